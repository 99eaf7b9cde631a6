namespace OaProofs.Core;

/// <summary>Which interactions a vector on the runs has, for any levels, in about nk steps.</summary>
public static class Interactions
{
    /// <summary>The greatest t for which every margin of t factors of these frequencies is flat.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is not one frequency for each run.</exception>
    public static int Strength(FullFactorial factorial, long[] frequencies) =>
        UnevenContrasts(factorial, frequencies).Select(run => factorial.Distance(0, run) - 1)
            .DefaultIfEmpty(factorial.Factors).Min();

    /// <summary>The least t for which a vector lies in Row(M), as a sum of vectors that depend on t factors.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is not one entry for each run.</exception>
    public static int Degree(FullFactorial factorial, long[] vector) =>
        NonZero(Transform(factorial, vector, sums: false)).Select(run => factorial.Distance(0, run))
            .DefaultIfEmpty(0).Max();

    /// <summary>Runs whose factors away from level 0 have an uneven margin. Each least such set has one.</summary>
    internal static IEnumerable<int> UnevenContrasts(FullFactorial factorial, long[] frequencies) =>
        NonZero(Transform(factorial, frequencies, sums: true)).Where(run => run != 0);

    private static IEnumerable<int> NonZero(long[] vector) =>
        Enumerable.Range(0, vector.Length).Where(run => vector[run] != 0);

    // Along each factor, each level but 0 becomes its difference from level 0, and level 0 the total or itself. A run
    // then holds a contrast in the factors that it has away from level 0, with the others summed or held at level 0.
    private static long[] Transform(FullFactorial factorial, long[] vector, bool sums)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(vector.Length, factorial.Runs);
        long[] contrasts = [.. vector];
        var block = factorial.Runs;
        foreach (var s in factorial.Levels)
        {
            // Within a block the earlier factors are fixed, and this one changes level after each stride.
            var stride = block / s;
            for (var start = 0; start < contrasts.Length; start += block)
            {
                for (var origin = start; origin < start + stride; origin++)
                {
                    var atLevelZero = contrasts[origin];
                    for (var run = origin + stride; run < start + block; run += stride)
                    {
                        contrasts[origin] += sums ? contrasts[run] : 0;
                        contrasts[run] -= atLevelZero;
                    }
                }
            }

            block = stride;
        }

        return contrasts;
    }
}
