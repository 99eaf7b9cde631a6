using System.Numerics;
using OaProofs.Arrays.Bounds;
using OaProofs.Existence.Algebra;
using OaProofs.Existence.Constructions;

namespace OaProofs.Existence.OrbitSearch;

/// <summary>
/// Looks for a regular fraction over GF(q) whose points are whole orbits of one random matrix. At strength 3 the points
/// form a cap, and the largest caps that are known have such a symmetry.
/// </summary>
internal static class CapSearch
{
    private const int GreatestOrder = 32;

    // For one matrix, in sums of two vectors.
    private const long MostWork = 2_000_000;

    public static bool Suits(Problem problem) =>
        problem is { Strength: >= 3, Levels.Groups: [var (q, _)] } && Primes.Exponent(problem.Runs, q) is not null;

    /// <summary>For one matrix, takes the orbits that fit in a few random orders. Null if none has enough.</summary>
    public static Packing? Try(Problem problem, Dice dice)
    {
        GaloisField field = new(problem.Levels.Groups[0].Levels);
        var orbits = RandomOrbits(problem.Runs, field, dice);
        for (var work = 0L; work < MostWork && orbits is not [];)
        {
            Packing packing = new(problem);
            var longestFirst = dice.Order(orbits.Count).Select(place => orbits[place]).OrderBy(orbit => -orbit.Length);
            foreach (var orbit in longestFirst.TakeWhile(_ => packing.Work < MostWork))
            {
                packing.TryAddAll(orbit);
            }

            if (packing.Complete())
            {
                return packing;
            }

            work += packing.Work;
        }

        return null;
    }

    /// <summary>Those of a power of a random matrix, with each point as a basis. None if it is singular.</summary>
    private static List<int[][]> RandomOrbits(int size, GaloisField field, Dice dice)
    {
        var (q, vectors) = (field.Order, new Symbols(size));
        var image = new int[size];
        for (var unit = 1; unit < size; unit *= q)
        {
            var column = dice.Next(size);
            for (var vector = unit; vector < unit * q; vector++)
            {
                image[vector] = vectors.Add(image[vector % unit], field.Scale(column, vector / unit));
            }
        }

        if (image.AsSpan(1).Contains(0))
        {
            return [];
        }

        // A point is named by the vector on it whose leading coordinate is 1.
        var pointOf = new int[size];
        int[] points = [.. Geometry.AllPoints(size, q)];
        foreach (var point in points)
        {
            for (var scalar = 1; scalar < q; scalar++)
            {
                pointOf[field.Scale(point, scalar)] = point;
            }
        }

        List<List<int>> cycles = [];
        HashSet<int> seen = [];
        foreach (var start in points.Where(point => !seen.Contains(point)))
        {
            cycles.Add([]);
            for (var point = start; seen.Add(point); point = pointOf[image[point]])
            {
                cycles[^1].Add(point);
            }
        }

        // The power (order / d) of the matrix cuts a cycle into gcd(length, power) orbits.
        var order = cycles.Aggregate(
            BigInteger.One, (lcm, cycle) => lcm * cycle.Count / BigInteger.GreatestCommonDivisor(lcm, cycle.Count));
        int[] divisors = [.. Enumerable.Range(2, GreatestOrder - 1).Where(d => order % d == 0)];
        var power = order / (divisors is [] ? 1 : dice.Pick(divisors));
        return
        [
            .. from cycle in cycles
               let count = (int)BigInteger.GreatestCommonDivisor(cycle.Count, power)
               from orbit in cycle.Index().GroupBy(each => each.Index % count, each => field.BasisOf(each.Item))
               select orbit.ToArray(),
        ];
    }
}
