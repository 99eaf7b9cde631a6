using OaProofs.Arrays.Bounds;
using OaProofs.Existence.Algebra;

namespace OaProofs.Existence.Constructions;

/// <summary>
/// Linear arrays from points of a projective space over GF(q), any t of which are independent. The runs are the
/// vectors, and a point's column holds their inner products with it. At strength 2 all the points will do, which gives
/// the Rao–Hamming arrays (Rao, Journal of the Royal Statistical Society, Supplement 9, 1947).
/// </summary>
internal static class Geometry
{
    public static IEnumerable<RuleUse> Steps(Problem problem)
    {
        if (problem.Levels.Groups is not [var (q, factors)] || Primes.Exponent(problem.Runs, q) is not { } dimension)
        {
            yield break;
        }

        if (problem.Strength == 2)
        {
            // Rao's bound has made sure that there are enough.
            yield return RuleUse.Direct(
                () => Linear(new(q), AllPoints(problem.Runs, q), $"the Rao–Hamming array over GF({q})"));
        }
        else if (dimension == problem.Strength && factors <= q + (HasNucleus(q, dimension) ? 2 : 1))
        {
            yield return RuleUse.Direct(() => Bush(new(q), dimension));
        }
    }

    /// <summary>Those off a hyperplane come first, since few of their triples are dependent.</summary>
    public static IEnumerable<int> AllPoints(int runs, int q) =>
        runs == 1 ? [] : Enumerable.Range(runs / q, runs / q).Concat(AllPoints(runs / q, q));

    private static bool HasNucleus(int q, int dimension) => dimension == 3 && q % 2 == 0;

    /// <summary>
    /// Bush's arrays (Annals of Mathematical Statistics 23, 1952), which are Reed–Solomon codes. A run is a polynomial
    /// of degree below t, and has its values and its leading coefficient.
    /// </summary>
    private static Construction Bush(GaloisField field, int dimension)
    {
        var q = field.Order;
        int[] nucleus = HasNucleus(q, dimension) ? [q] : [];
        int[] points = [.. Enumerable.Range(0, q).Select(x => Powers(x, dimension)), Unit(dimension), .. nucleus];
        return Linear(field, points, $"Bush's array over GF({q})");

        int Powers(int x, int count) => count == 0 ? 0 : 1 + (q * field.Scale(Powers(x, count - 1), x));

        int Unit(int place) => place == 1 ? 1 : q * Unit(place - 1);
    }

    private static Construction Linear(GaloisField field, IEnumerable<int> points, string method) =>
        new([.. points.Select(point => new Column(field.Order, run => field.Inner(run, point)))], method);
}
