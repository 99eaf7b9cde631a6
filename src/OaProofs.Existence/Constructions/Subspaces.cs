using OaProofs.Arrays.Bounds;
using OaProofs.Existence.Algebra;

namespace OaProofs.Existence.Constructions;

/// <summary>
/// Regular fractions with N = p^m runs, whose level counts are powers of p. A factor with p^d levels is a subspace of
/// dimension d in GF(p)^m, and the strength is t if any t of the subspaces are independent (Dey and
/// Mukerjee, Fractional Factorial Plans, 1999).
/// </summary>
internal static class Subspaces
{
    // A few milliseconds' worth. The search walks for longer.
    private const long BriefWalk = 300_000;

    public static bool Suits(Problem problem) => Primes.IsPower(problem.Runs) && problem.Strength >= 2;

    public static IEnumerable<RuleUse> Steps(Problem problem, CancellationToken cancellation)
    {
        if (!Suits(problem))
        {
            yield break;
        }

        if ((Cyclic(problem, cancellation) ?? Greedy(problem)) is { } found)
        {
            yield return RuleUse.Direct(found);
        }
    }

    /// <summary>Takes the first subspace that fits each time, and then briefly drops and adds others.</summary>
    private static Func<Construction>? Greedy(Problem problem)
    {
        Packing packing = new(problem);
        return packing.Complete() || packing.Walk(new(seed: 0), BriefWalk) ? () => packing.ToArray() : null;
    }

    /// <summary>
    /// The points 1, x, x², … modulo a polynomial of degree m over GF(q), which are the columns of a parity-check
    /// matrix of a constacyclic code. The BCH and Golay codes and the ovoids are among these (MacWilliams and
    /// Sloane, The Theory of Error-Correcting Codes, 1977). All polynomials whose period is about right are tried, and
    /// the first points that fit are added to each.
    /// </summary>
    private static Func<Construction>? Cyclic(Problem problem, CancellationToken cancellation)
    {
        if (problem.Strength == 2 || problem.Levels.Groups is not [var (q, factors)]
            || Primes.Exponent(problem.Runs, q) is null)
        {
            return null;
        }

        GaloisField field = new(q);
        Symbols vectors = new(problem.Runs);
        for (var reduced = 1; reduced < problem.Runs; reduced++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (reduced % q == 0 || Period(field, vectors, reduced, most: 3 * factors) is not { } points
                || points.Count < factors - 1)
            {
                continue;
            }

            Packing packing = new(problem);
            if (points.Select(field.BasisOf).All(packing.TryAdd) && packing.Complete())
            {
                var length = points.Count < factors ? $"{points.Count}, extended" : $"{points.Count}";
                return () => packing.ToArray($"the dual of a constacyclic code over GF({q}) of length {length}");
            }
        }

        return null;
    }

    /// <summary>
    /// The powers of x before the first that is a scalar again, where x^m is as given; null if too many.
    /// </summary>
    private static List<int>? Period(GaloisField field, Symbols vectors, int reduced, int most)
    {
        List<int> powers = [];
        var power = 1;
        do
        {
            powers.Add(power);
            var (overflow, shifted) = int.DivRem(power * field.Order, vectors.Order);
            power = vectors.Add(shifted, overflow <= 1 ? overflow * reduced : field.Scale(reduced, overflow));
        }
        while (power >= field.Order && powers.Count <= most);
        return powers.Count <= most ? powers : null;
    }
}
