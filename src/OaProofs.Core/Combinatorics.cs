using System.Numerics;

namespace OaProofs.Core;

/// <summary>Exact counts, and the subsets that they count.</summary>
public static class Combinatorics
{
    /// <summary>n!, for n ≥ 0.</summary>
    public static BigInteger Factorial(int n)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(n);
        return Product(1, n);
    }

    /// <summary>The number of subsets with r of n things; 0 unless 0 ≤ r ≤ n.</summary>
    public static BigInteger Binomial(int n, int r) => r < 0 || r > n ? 0 : Product(n - r + 1, n) / Factorial(r);

    /// <summary>The order of S_m wr S_copies.</summary>
    public static BigInteger WreathOrder(int m, int copies) => BigInteger.Pow(Factorial(m), copies) * Factorial(copies);

    /// <summary>
    /// The subsets of 0, …, n − 1 with <paramref name="size"/> members, ascending, in dictionary order.
    /// </summary>
    public static IEnumerable<int[]> Subsets(int n, int size) =>
        SubsetsInPlace(n, size).Select(subset => (int[])[.. subset]);

    /// <summary>Each two items, the earlier one first.</summary>
    public static IEnumerable<(T First, T Second)> Pairs<T>(IReadOnlyList<T> items) =>
        Subsets(items.Count, 2).Select(pair => (items[pair[0]], items[pair[1]]));

    /// <summary>The least common multiple of positive integers; 1 if there are none.</summary>
    internal static BigInteger Lcm(IEnumerable<BigInteger> values) =>
        values.Aggregate(BigInteger.One, (lcm, value) => lcm / BigInteger.GreatestCommonDivisor(lcm, value) * value);

    /// <summary><see cref="Subsets"/> for loops over millions of them: each step overwrites one array.</summary>
    internal static IEnumerable<int[]> SubsetsInPlace(int n, int size)
    {
        if (size < 0 || size > n)
        {
            yield break;
        }

        var subset = Enumerable.Range(0, size).ToArray();
        do
        {
            yield return subset;
        }
        while (Advance(subset, n));
    }

    // Raises the last member that has room to rise, and packs the later ones behind it.
    private static bool Advance(int[] subset, int n)
    {
        var place = subset.Length - 1;
        while (place >= 0 && subset[place] == n - subset.Length + place)
        {
            place--;
        }

        if (place < 0)
        {
            return false;
        }

        subset[place]++;
        for (var later = place + 1; later < subset.Length; later++)
        {
            subset[later] = subset[later - 1] + 1;
        }

        return true;
    }

    // Splitting keeps the two operands of each product alike in size, which is what makes large factorials fast.
    private static BigInteger Product(int first, int last)
    {
        if (first >= last)
        {
            return first == last ? first : 1;
        }

        var middle = (first + last) / 2;
        return Product(first, middle) * Product(middle + 1, last);
    }
}
