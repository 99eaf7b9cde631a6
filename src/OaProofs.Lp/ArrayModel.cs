using System.Numerics;
using Fractions;
using OaProofs.Core;

namespace OaProofs.Lp;

/// <summary>The integer program whose solutions are the orthogonal arrays of a design.</summary>
/// <remarks>
/// The variable fR counts the copies of run R. Runs are numbered from 0, with the first factor changing slowest. The
/// variables are non-negative integers, and the objective is zero.
/// </remarks>
public static class ArrayModel
{
    private const string Legend = "fR counts run R; runs are numbered from 0, the first factor changing slowest.";

    /// <summary>Makes the program.</summary>
    /// <param name="design">The levels and the strength.</param>
    /// <param name="runs">N, a positive multiple of every product of t level counts.</param>
    /// <param name="formulation">Its rows.</param>
    /// <exception cref="InputException">These do not go together, or the program is past a limit.</exception>
    public static LinearProgram Of(Design design, long runs, Formulation formulation = Formulation.Margins)
    {
        ArgumentNullException.ThrowIfNull(design);
        Check(design, runs, formulation);
        var factorial = new FullFactorial(design.Levels);
        int[] all = [.. Enumerable.Range(0, factorial.Runs)];
        int[] kept = formulation == Formulation.Inequalities
            ? Array.FindAll(all, run => factorial.Distance(0, run) > design.Strength)
            : all;
        var rows = formulation switch
        {
            Formulation.Margins => MarginRows(design, runs),
            Formulation.JCharacteristics => EffectRows(design, runs, all),
            Formulation.Inequalities =>
                all.Except(kept).Select(run => NonNegativity(factorial, design.Strength, runs, run, kept)),
            _ => throw new ArgumentOutOfRangeException(nameof(formulation)),
        };
        return new(
            "OA",
            [.. kept.Select(run => new Variable($"f{run}", cost: 0, 0, Fraction.PositiveInfinity, isInteger: true))],
            [.. rows.Select((row, index) => row.Named($"r{index}"))]);
    }

    /// <summary>Makes the program as <see cref="Of"/> does, writes it, and returns it.</summary>
    /// <param name="path">Ends in .mps or .lp. A file of that name is replaced only once the new one is whole.</param>
    /// <param name="design">The levels and the strength.</param>
    /// <param name="runs">N.</param>
    /// <param name="formulation">Its rows.</param>
    /// <param name="cancellation">Leaves the old file in place.</param>
    /// <exception cref="InputException">The program cannot be made, or the file cannot be written.</exception>
    public static LinearProgram Write(
        string path,
        Design design,
        long runs,
        Formulation formulation = Formulation.Margins,
        CancellationToken cancellation = default)
    {
        ModelWriter.Check(path);
        var program = Of(design, runs, formulation);
        var kind = formulation switch
        {
            Formulation.Margins => "margins",
            Formulation.JCharacteristics => "j-characteristics",
            _ => "inequalities",
        };
        string[] comments = [$"Orthogonal arrays: N={runs}, levels {design}, {kind}.", Legend];
        ModelWriter.Save(path, program, comments, cancellation);
        return program;
    }

    /// <summary>The least N that every margin divides. Every N is a multiple of it.</summary>
    internal static BigInteger LeastRuns(Design design) =>
        Combinatorics.Lcm(Combinatorics.Subsets(design.Factors, design.Strength)
            .Select(factors => factors.Aggregate(BigInteger.One, (cells, factor) => cells * design.Levels[factor])));

    private static IEnumerable<StandardRow> MarginRows(Design design, long runs) =>
        from margin in Margins.Of(design)
        let terms = margin.Runs.Select(run => new LinearTerm(run, Fraction.One))
        select new StandardRow([.. terms], runs / margin.Cells, IsEquation: true);

    private static IEnumerable<StandardRow> EffectRows(Design design, long runs, int[] all) =>
        from effect in Effect.Basis(design.Factors, design.Strength)
        let terms = all.Select(run => new LinearTerm(run, effect.At(design.Factors, run)))
        select new StandardRow([.. terms], effect.Order == 0 ? runs : 0, IsEquation: true);

    /// <summary>
    /// f_u ≥ 0 for an eliminated run u of weight w. By inclusion and exclusion over the margins, f_u is a constant
    /// minus Σ (−1)^(t−w) C(|x| − w − 1, t − w) f_x over the kept runs x that share u's non-zero levels.
    /// </summary>
    private static StandardRow NonNegativity(FullFactorial factorial, int strength, long runs, int run, int[] kept)
    {
        var weight = factorial.Distance(0, run);
        var spare = strength - weight;
        var coefficientAtWeight = Enumerable.Range(0, factorial.Factors + 1)
            .Select(other => BigInteger.Pow(-1, spare) * Combinatorics.Binomial(other - weight - 1, spare))
            .ToArray();

        // Only a run that keeps all of u's non-zero levels is no further from u than their weights differ.
        LinearTerm[] terms =
        [
            .. from other in kept.Index()
               let otherWeight = factorial.Distance(0, other.Item)
               where factorial.Distance(run, other.Item) == otherWeight - weight
               select new LinearTerm(other.Index, coefficientAtWeight[otherWeight]),
        ];

        // The uniform point solves the margins, which gives the constant.
        var total = terms.Aggregate(Fraction.One, (sum, term) => sum + term.Coefficient);
        return new(terms, total * runs / factorial.Runs, IsEquation: false);
    }

    private static void Check(Design design, long runs, Formulation formulation)
    {
        var (k, t) = (design.Factors, design.Strength);
        if (design.Variables > ModelLimits.Variables)
        {
            throw new InputException($"the model of {design} is past the limit of {ModelLimits.Variables} variables");
        }

        // Each set of factors that the rows speak of gives every run at most one coefficient.
        var smallestSet = formulation == Formulation.Margins ? t : 0;
        var sizes = Enumerable.Range(smallestSet, t - smallestSet + 1);
        var sets = sizes.Sum(size => (long)Combinatorics.Binomial(k, size));
        var problem = formulation switch
        {
            Formulation.JCharacteristics when design.Symbols != 2 => "J-characteristics need two-level factors",
            Formulation.Inequalities when t == k => "at t = k the formulation in inequalities has no variable left",
            _ when sets * design.Variables > ModelLimits.Coefficients =>
                $"the model of {design} is past the limit of {ModelLimits.Coefficients} coefficients",
            _ when runs <= 0 || runs % LeastRuns(design) != 0 =>
                $"N must be a positive multiple of {LeastRuns(design)} for {design}, not {runs}",
            _ => null,
        };
        if (problem is not null)
        {
            throw new InputException(problem);
        }
    }
}
