using Fractions;
using OaProofs.Verification.Statements.Evaluation;
using OaProofs.Verification.Statements.Language;

namespace OaProofs.Verification.Statements.Translation;

/// <summary>
/// An unknown ±1 vector y of bounded degree, as (1 − y)/2 = Σ c_T z_T. Here z_T is 1 in the runs that have all of T at
/// −1, and 0 elsewhere. The entries are a triangular system in the c_T, which are therefore integers.
/// </summary>
/// <remarks>A set T is written as the run that has just T at −1, so its subsets are the runs within its bits.</remarks>
internal sealed class UnknownSigns : UnknownObject
{
    private readonly Dictionary<int, Number> c = [];
    private readonly Number[] isMinus;
    private readonly int? imageOrder;

    /// <param name="design">Two levels.</param>
    /// <param name="atEveryRun">Whether ±1 is assumed in every run, or just in those that fix the coefficients.</param>
    /// <param name="imageOrder">
    /// For the image of an effect, its order d ≥ 1. G^LP fixes the constant and preserves Row(M) and its complement, so
    /// the image has no constant term, and lies where the effect does.
    /// </param>
    public UnknownSigns(Design design, bool atEveryRun, int? imageOrder = null)
        : base(design, Logic.Integers)
    {
        this.imageOrder = imageOrder;
        var (k, t) = (design.Factors, design.Strength);
        var degree = imageOrder > t ? k : t;
        int[] runs = [.. Enumerable.Range(0, 1 << k)];
        foreach (var set in runs.Where(set => int.PopCount(set) <= degree))
        {
            c[set] = Declare($"c_{Effect.LowIn(k, set)}", y => Moebius(y, set));
        }

        isMinus = [.. runs.Select(run => Define(Number.Sum(SetsWithin(run).Select(set => c[set])), $"minus_{run}"))];
        var signed = runs.Where(run => atEveryRun || c.ContainsKey(run));
        Assume(Formula.All(signed.Select(run => isMinus[run] >= 0 & isMinus[run] <= 1)));

        var absent = imageOrder is null ? [] : Effect.Basis(k, imageOrder > t ? t : 0);
        Assume(Formula.All(absent.Select(x => AtSet([.. x.Factors]).Is(Quantity.Of(0)))));
    }

    /// <summary>The degree is the same in the z_T as in the effects.</summary>
    public override Quantity Degree => field ??= Define(
        c.GroupBy(term => int.PopCount(term.Key), term => !term.Value.Is(0)).OrderBy(terms => terms.Key)
            .Aggregate((Number)0, (lower, terms) => Formula.Any(terms).Choose(terms.Key, lower)),
        "degree");

    public override Quantity AtRun(int run) => 1 - 2 * isMinus[run];

    /// <summary>For each T ⊇ S, the effect x_S has the coefficient (−1)^|S| / 2^|T| in z_T.</summary>
    public override Quantity AtSet(int[] factors)
    {
        var set = Factorial.Run(factor => factors.Contains(factor) ? 1 : 0);
        var sign = factors.Length % 2 == 0 ? 1 : -1;
        Quantity Share(int above) => new Fraction(sign, 1 << int.PopCount(above)) * (Quantity)c[above];
        var inHalf = Quantity.Sum([.. c.Keys.Where(above => (above & set) == set).Select(Share)]);
        return Quantity.Of(set == 0 ? 1 : 0) - 2 * inHalf;
    }

    // Not every vector that lies where an image does is one, so no model counts as an image.
    public override Specimen? Decode(Model model)
    {
        Fraction Entry(int run) => SetsWithin(run).Aggregate(Fraction.One, (y, set) => y - 2 * model[c[set]]);
        Fraction[] entries = [.. Enumerable.Range(0, Factorial.Runs).Select(Entry)];
        if (imageOrder is not null || entries.Any(entry => entry.Abs() != 1))
        {
            return null;
        }

        var signs = Array.ConvertAll(entries, entry => (long)entry);
        return Interactions.Degree(Factorial, signs) <= Design.Strength ? new SignVector(Design, signs) : null;
    }

    private IEnumerable<int> SetsWithin(int run) => c.Keys.Where(set => (set & run) == set);

    /// <summary>The c_T of a concrete vector: the alternating sum of (1 − y)/2 over the subsets of T.</summary>
    private Fraction Moebius(Specimen y, int set)
    {
        Fraction Term(int run) => (int.PopCount(set ^ run) % 2 == 0 ? 1 : -1) * (1 - y.Read(Op.Entry, run)) / 2;
        return SetsWithin(set).Select(Term).Aggregate((a, b) => a + b);
    }
}
