namespace OaProofs.Arrays.Statistics;

/// <summary>The contrasts of main effects and interactions, each as its value in every run.</summary>
internal static class EffectContrasts
{
    /// <summary>
    /// Helmert's: each level against all those before it. They are weighted by how often the levels occur, so they are
    /// orthogonal to the mean and to each other even where the levels are unequally common.
    /// </summary>
    public static IEnumerable<long[]> OfFactor(int[] column)
    {
        long before = 0;
        foreach (var (level, count) in column.CountBy(level => level).OrderBy(each => each.Key))
        {
            if (before > 0)
            {
                yield return Array.ConvertAll(column, each => each < level ? count : each == level ? -before : 0);
            }

            before += count;
        }
    }

    /// <summary>The products of a contrast of one factor and a contrast of the other.</summary>
    public static IEnumerable<long[]> OfInteraction(int[] first, int[] second) =>
        from left in OfFactor(first)
        from right in OfFactor(second)
        select Multiply(left, right);

    private static long[] Multiply(long[] left, long[] right)
    {
        var product = new long[left.Length];
        for (var run = 0; run < product.Length; run++)
        {
            product[run] = left[run] * right[run];
        }

        return product;
    }
}
