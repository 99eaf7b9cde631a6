using System.Collections.Immutable;
using System.Numerics;
using Fractions;
using OaProofs.Arrays.Bounds;
using OaProofs.Core;

namespace OaProofs.Existence.Aberration;

/// <summary>Two reasons why no array with the same levels and N has a lesser word-length pattern.</summary>
internal static class AberrationBounds
{
    /// <param name="problem">The levels and N.</param>
    /// <param name="pattern">That of an array with them.</param>
    public static bool IsMet(Problem problem, ImmutableArray<Fraction> pattern) =>
        IsSaturated(problem, pattern) || HasEvenProjections(problem, pattern);

    /// <summary>
    /// With equal levels, strength 2 and N − 1 degrees of freedom, any two runs are at the same distance. So all such
    /// arrays have one pattern, and an array without that strength has a greater one.
    /// </summary>
    private static bool IsSaturated(Problem problem, ImmutableArray<Fraction> pattern) =>
        problem.Levels.Groups.Length == 1 && problem.Levels.Freedom == problem.Runs - 1
        && pattern is [_, { IsZero: true }, { IsZero: true }, ..];

    /// <summary>
    /// For a set of j factors, count the runs at each of its n level combinations, and take n times the sum of the
    /// squares. Over all such sets this adds up to E_j = N² Σ C(k − i, j − i) A_i, for i ≤ j. So patterns are in the
    /// same order as the lists E_1, E_2, …, and E_j is least when the counts of each set differ by at most 1.
    /// </summary>
    private static bool HasEvenProjections(Problem problem, ImmutableArray<Fraction> pattern)
    {
        var (runs, levels, _) = problem;

        // So many factors have at least N combinations. If no two runs agree in those, none do in more.
        var enough = Math.Min(int.Log2(runs) + 1, levels.Factors);
        return Enumerable.Range(1, enough).All(size => Actual(size) == Least(size));

        Fraction Actual(int size) => (long)runs * runs * Enumerable.Range(0, size + 1).Aggregate(
            Fraction.Zero, (sum, i) => sum + (Combinatorics.Binomial(levels.Factors - i, size - i) * pattern[i]));

        BigInteger Least(int size) => Sets(levels.Groups, size).Aggregate(BigInteger.Zero, (sum, sets) =>
        {
            var (least, fuller) = BigInteger.DivRem(runs, sets.Combinations);
            var squares = (sets.Combinations * least * least) + (fuller * ((2 * least) + 1));
            return sum + (sets.Count * sets.Combinations * squares);
        });
    }

    /// <summary>The sets of so many factors, by how many they take from each group.</summary>
    private static IEnumerable<(BigInteger Count, BigInteger Combinations)> Sets(
        ImmutableArray<(int Levels, int Factors)> groups, int size) => groups switch
        {
            [] => size == 0 ? [(1, 1)] : [],
            [var (levels, factors), .. var others] =>
                from taken in Enumerable.Range(0, Math.Min(size, factors) + 1)
                from rest in Sets(others, size - taken)
                let count = Combinatorics.Binomial(factors, taken) * rest.Count
                select (count, BigInteger.Pow(levels, taken) * rest.Combinations),
        };
}
