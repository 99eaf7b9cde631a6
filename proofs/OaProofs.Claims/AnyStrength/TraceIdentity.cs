using System.Numerics;
using OaProofs.Claims.Encodings;
using static OaProofs.Core.Combinatorics;

namespace OaProofs.Claims.AnyStrength;

internal sealed class TraceIdentity : Proposition
{
    public override string Id => "trace-identity";

    public override string Statement =>
        "Let P project onto Row(M), and T(y) = tr(PYPY) for Y = diag(y). Each g in G^LP preserves T. If y has the "
        + "part y_S in the interaction of the factors S, then n T(y) = Σ m(|S|) ‖y_S‖². Here m(d) counts the words b "
        + "of Z_s^k such that b and a + b have at most t entries that are not 0, for a word a that has d.";

    public override string Method =>
        "The effects must be an orthogonal basis, of which those of order at most t span the Bulutoglu–Margot row "
        + "space. The core's matrix nP must multiply those by n and the others by 0. By Lemma 4 g preserves that "
        + "space, and being orthogonal it commutes with P, so it preserves T. Now n² T is the quadratic form of the "
        + "entrywise square of nP, and that matrix must multiply each effect of order d by n m(d).";

    public override IReadOnlyList<string> Premises => ["lemma-4"];

    /// <summary>m(0), …, m(k).</summary>
    public static long[] Counts(Design design) =>
        [.. Enumerable.Range(0, design.Factors + 1).Select(d => Count(design, d))];

    public override IEnumerable<Case> Cases(Scope scope) =>
        scope.Designs.Where(design => design.Strength >= 1 && design.Strength < design.Factors).Select(Case.Of);

    public override IEnumerable<Step> Steps(Case at) => HoldsWith(Counts(at.Design), at.Design);

    public static IEnumerable<Step> HoldsWith(long[] m, Design design)
    {
        var basis = new Contrasts(design);
        var (effects, n) = (basis.Effects, (long)design.Variables);
        var columns = Array.ConvertAll(effects, basis.Column);
        yield return SideCondition.ForAll(
            "the n effects are not 0, and are orthogonal",
            effects,
            x => columns[x].ContainsAnyExcept(0) && columns[..x].All(earlier => Vectors.Dot(earlier, columns[x]) == 0));

        var rows = RowSpace.Of(design);
        var low = Array.FindAll(effects, x => basis.Order(x) <= design.Strength);
        yield return SideCondition.ForAll("those up to order t lie in Row(M)", low, x => rows.Contains(columns[x]));
        yield return new SideCondition("they span it", low.Length == rows.Rank);

        // Both matrices are symmetric, so their columns serve as their rows.
        var projector = Array.ConvertAll(effects, run => Projector.Column(design, run));
        var square = Array.ConvertAll(projector, row => Vectors.Hadamard(row, row));
        bool Scales(long[][] matrix, int x, long factor) =>
            matrix.Zip(columns[x], (row, entry) => Vectors.Dot(row, columns[x]) == factor * entry).All(holds => holds);
        yield return SideCondition.ForAll(
            "the core's matrix is nP", effects, x => Scales(projector, x, low.Contains(x) ? n : 0));
        yield return Fact.ForAll(
            "its entrywise square multiplies an effect of order d by n m(d)",
            effects,
            x => Scales(square, x, n * m[basis.Order(x)]),
            counterexample: x => $"m({basis.Order(x)}) is not {m[basis.Order(x)]}, as {basis.Name(x)} shows");
    }

    // Among the d places where a is not 0, b is 0 in some, −a in some, and one of s − 2 other values in the rest.
    private static long Count(Design design, int d)
    {
        var (k, s, t) = (design.Factors, design.Levels[0], design.Strength);
        var words =
            from zeros in Enumerable.Range(0, d + 1)
            from opposites in Enumerable.Range(0, d - zeros + 1)
            from elsewhere in Enumerable.Range(0, k - d + 1)
            where d - zeros + elsewhere <= t && d - opposites + elsewhere <= t
            let others = d - zeros - opposites
            let within = Binomial(d, zeros) * Binomial(d - zeros, opposites) * BigInteger.Pow(s - 2, others)
            select (long)(within * Binomial(k - d, elsewhere) * BigInteger.Pow(s - 1, elsewhere));
        return words.Sum();
    }
}
