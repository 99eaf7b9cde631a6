using System.Collections.Immutable;
using System.Numerics;
using Fractions;
using OaProofs.Arrays.Equivalence;
using OaProofs.Core;

namespace OaProofs.Arrays.Statistics;

/// <summary>
/// The generalised word-length pattern of Xu and Wu. N² A_j is the coefficient of z^j in the sum, over all ordered
/// pairs of runs, of Π (1 + (s − 1)z) over the factors where the two agree times Π (1 − z) over the others. A pair
/// counts only through its distance in each group of factors with the same number of levels.
/// </summary>
internal static class WordLengths
{
    private const long MaxComparisons = 1L << 32;
    private const int MaxDistanceVectors = 1 << 20;

    // Up to so many, it is not worth asking whether the array is regular.
    private const long FewComparisons = 1L << 20;

    /// <summary>The lexicographic order, in which the lesser pattern has less aberration.</summary>
    public static Comparer<ImmutableArray<Fraction>> ByAberration { get; } =
        Comparer<ImmutableArray<Fraction>>.Create((a, b) => a.AsSpan().SequenceCompareTo(b.AsSpan()));

    public static bool IsWithinLimit(FactorialDesign design) => IsWithinLimit(design, RunOrder.Distinct(design).Count);

    /// <summary>The work that the pattern takes, in comparisons of 64-bit words.</summary>
    public static long Comparisons(FactorialDesign design) => Comparisons(design, RunOrder.Distinct(design).Count);

    /// <summary>A_0 to A_k.</summary>
    /// <exception cref="InputException">That is past the limit on work.</exception>
    public static ImmutableArray<Fraction> Of(FactorialDesign design, CancellationToken cancellation = default) =>
        TryOf(design, cancellation) is [_, ..] pattern ? pattern : throw InputException.Of(
            $"the word-length pattern of {RunOrder.Distinct(design).Count} different runs of these {design.Factors} "
            + $"factors is past the limit",
            $"choose fewer factors with {Settings.Columns}");

    /// <summary>A_0 to A_k, or empty if that is past the limit on work.</summary>
    public static ImmutableArray<Fraction> TryOf(FactorialDesign design, CancellationToken cancellation)
    {
        var runs = RunOrder.Distinct(design).ToArray();
        if (!IsWithinLimit(design, runs.Length))
        {
            return [];
        }

        FactorGroup[] groups = [.. Enumerable.Range(0, design.Factors).GroupBy(
            factor => design.Levels[factor], (levels, factors) => new FactorGroup(design, levels, [.. factors]))];
        var comparisons = Comparisons(design, runs.Length);
        var isRegular = comparisons > FewComparisons && RegularFraction.Of(design, cancellation) is not null;
        var sums = isRegular ? Transform(groups, RegularDistribution(groups, design.Runs), cancellation)
            : MarginSquares.IsQuicker(design, comparisons) ? MarginSquares.Sums(design, cancellation)
            : Transform(groups, DistanceDistribution(groups, runs, cancellation), cancellation);
        var pairs = (long)design.Runs * design.Runs;
        return [.. sums.Select(sum => new Fraction(sum, pairs))];
    }

    private static bool IsWithinLimit(FactorialDesign design, long distinctRuns)
    {
        var distanceVectors = design.Levels.CountBy(levels => levels)
            .Aggregate(BigInteger.One, (product, group) => product * (group.Value + 1));
        return Comparisons(design, distinctRuns) <= MaxComparisons && distanceVectors <= MaxDistanceVectors;
    }

    private static long Comparisons(FactorialDesign design, long distinctRuns)
    {
        var pairs = distinctRuns * distinctRuns / 2;
        var groups = design.Levels.CountBy(levels => levels);
        return pairs * groups.Sum(group => FactorGroup.WordsPerRun(group.Key, group.Value));
    }

    /// <summary>How many ordered pairs of runs have each vector of distances, the first changing slowest.</summary>
    private static long[] DistanceDistribution(
        FactorGroup[] groups, (int Run, int Copies)[] runs, CancellationToken cancellation)
    {
        var distribution = EmptyDistribution(groups);
        foreach (var (index, x) in runs.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            distribution[0] += (long)x.Copies * x.Copies;
            foreach (var y in runs.AsSpan(0, index))
            {
                distribution[Distances(groups, x.Run, y.Run)] += 2L * x.Copies * y.Copies;
            }
        }

        return distribution;
    }

    /// <summary>
    /// A regular fraction is a coset of a group, so all its runs have the distances that the first has.
    /// </summary>
    private static long[] RegularDistribution(FactorGroup[] groups, int runs)
    {
        var distribution = EmptyDistribution(groups);
        for (var run = 0; run < runs; run++)
        {
            distribution[Distances(groups, 0, run)] += runs;
        }

        return distribution;
    }

    private static long[] EmptyDistribution(FactorGroup[] groups) =>
        new long[groups.Aggregate(1, (product, group) => product * (group.Size + 1))];

    private static int Distances(FactorGroup[] groups, int x, int y)
    {
        var vector = 0;
        foreach (var group in groups)
        {
            vector = (vector * (group.Size + 1)) + group.Distance(x, y);
        }

        return vector;
    }

    /// <summary>The MacWilliams transform of a distance distribution, one group at a time.</summary>
    private static BigInteger[] Transform(
        ReadOnlySpan<FactorGroup> groups, ReadOnlySpan<long> distribution, CancellationToken cancellation)
    {
        if (groups is not [var group, .. var others])
        {
            return [distribution[0]];
        }

        BigInteger[]? sum = null;
        var stride = distribution.Length / (group.Size + 1);
        for (var distance = 0; distance <= group.Size; distance++)
        {
            var slice = distribution.Slice(distance * stride, stride);
            if (slice.ContainsAnyExcept(0))
            {
                // Adds the product of this group's polynomial and that of the others.
                cancellation.ThrowIfCancellationRequested();
                var left = group.Krawtchouk(distance);
                var right = Transform(others, slice, cancellation);
                sum ??= new BigInteger[left.Length + right.Length - 1];
                for (var i = 0; i < left.Length; i++)
                {
                    for (var j = 0; j < right.Length; j++)
                    {
                        sum[i + j] += left[i] * right[j];
                    }
                }
            }
        }

        return sum ?? [];
    }
}
