using System.Numerics;

namespace OaProofs.Lp;

/// <summary>Exact sums and multiples that rows of fractions and rows of integers both need.</summary>
internal static class Arithmetic
{
    public static BigInteger Lcm(IEnumerable<BigInteger> values) =>
        values.Aggregate(BigInteger.One, (lcm, value) => lcm / BigInteger.GreatestCommonDivisor(lcm, value) * value);

    /// <summary>By halves, which is far faster than one factor at a time when there are many.</summary>
    public static BigInteger Product(IEnumerable<BigInteger> factors)
    {
        static BigInteger Of(ReadOnlySpan<BigInteger> some) => some switch
        {
            [] => 1,
            [var only] => only,
            _ => Of(some[..(some.Length / 2)]) * Of(some[(some.Length / 2)..]),
        };

        return Of([.. factors]);
    }

    /// <summary>
    /// Wang's rational reconstruction: Euclid's algorithm, stopped at the first remainder within the bound. The
    /// denominator is positive, and times the residue it is congruent to the numerator.
    /// </summary>
    public static (BigInteger Numerator, BigInteger Denominator) SmallRatio(
        BigInteger residue, BigInteger modulus, BigInteger bound)
    {
        var (previous, remainder) = (modulus, residue);
        (BigInteger previousFactor, BigInteger factor) = (0, 1);
        while (remainder > bound)
        {
            var (quotient, next) = BigInteger.DivRem(previous, remainder);
            (previous, remainder) = (remainder, next);
            (previousFactor, factor) = (factor, previousFactor - quotient * factor);
        }

        return factor.Sign < 0 ? (-remainder, -factor) : (remainder, factor);
    }

    /// <summary>Sorts the entries by index, adds up those of each index, and drops the zeros.</summary>
    public static List<(int Index, T Value)> Collect<T>(
        IEnumerable<(int Index, T Value)> entries, Func<T, T, T> add, Func<T, bool> isZero)
    {
        var sorted = entries.ToArray();
        Array.Sort(Array.ConvertAll(sorted, entry => entry.Index), sorted);
        var sums = new List<(int Index, T Value)>();
        foreach (var (index, value) in sorted)
        {
            if (sums.Count > 0 && sums[^1].Index == index)
            {
                sums[^1] = (index, add(sums[^1].Value, value));
            }
            else
            {
                sums.Add((index, value));
            }
        }

        sums.RemoveAll(sum => isZero(sum.Value));
        return sums;
    }
}
