using System.Numerics;
using OaProofs.Claims.Encodings;
using OaProofs.Search;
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
        "By projector-entries each g in G^LP commutes with P, which is also where the proof by distances starts. "
        + "Now n² T is the quadratic form of the entrywise square of nP, so g preserves T. That is tried on "
        + "generators that a search finds for the group of P. The effects must be an orthogonal basis, and the "
        + "square must multiply each effect of order d by n m(d).";

    public override IReadOnlyList<string> Premises => ["projector-entries"];

    /// <summary>m(0), …, m(k).</summary>
    public static long[] Counts(Design design) =>
        [.. Enumerable.Range(0, design.Factors + 1).Select(d => Count(design, d))];

    public override IEnumerable<Case> Cases(Scope scope) =>
        scope.Designs.Where(design => design.Strength >= 1 && design.Strength < design.Factors).Select(Case.Of);

    public override IEnumerable<Step> Steps(Case at) =>
        [IsPreservedBy(new DesignSearch(at.Design).Generators, at.Design), .. HoldsWith(Counts(at.Design), at.Design)];

    /// <summary>A quadratic form is preserved exactly when its symmetric matrix is.</summary>
    public static Fact IsPreservedBy(IEnumerable<Permutation> generators, Design design)
    {
        var square = Square(design);
        bool Preserves(Permutation g) =>
            square.Index().All(row => g.Apply(row.Item).SequenceEqual(square[g[row.Index]]));
        return Fact.ForAll("each g in G^LP preserves T", generators, Preserves);
    }

    public static IEnumerable<Step> HoldsWith(long[] m, Design design)
    {
        var basis = new Contrasts(design);
        var (effects, n) = (basis.Effects, (long)design.Variables);
        var columns = Array.ConvertAll(effects, basis.Column);
        bool MeetsOnlyItself(int x) =>
            basis.Products(columns[x]).Index().All(product => (product.Item != 0) == (product.Index == x));
        yield return SideCondition.ForAll("the n effects are not 0, and are orthogonal", effects, MeetsOnlyItself);

        // Entry r of the square times the effect x is the product of row r with x.
        var products = Array.ConvertAll(Square(design), basis.Products);
        bool IsScaled(int x) =>
            products.Index().All(row => row.Item[x] == n * m[basis.Order(x)] * columns[x][row.Index]);
        yield return Fact.ForAll(
            "the entrywise square of nP multiplies an effect of order d by n m(d)",
            effects,
            IsScaled,
            counterexample: x => $"m({basis.Order(x)}) is not {m[basis.Order(x)]}, as {basis.Name(x)} shows");
    }

    /// <summary>The entrywise square of the matrix that projector-entries shows to be nP.</summary>
    private static long[][] Square(Design design)
    {
        var factorial = new FullFactorial(design.Levels);
        var entries = Projector.Entries(design.Factors, design.Levels[0], design.Strength);
        var squares = Vectors.Hadamard(entries, entries);
        int[] runs = [.. Enumerable.Range(0, factorial.Runs)];
        return Array.ConvertAll(runs, x => Array.ConvertAll(runs, y => squares[factorial.Distance(x, y)]));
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
