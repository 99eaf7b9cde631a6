using System.Numerics;

namespace OaProofs.Lp;

/// <summary>Exact sums and divisors that rows of fractions and rows of integers both need.</summary>
internal static class Arithmetic
{
    /// <summary>Zero if they all are. It stops at 1, which is usually soon.</summary>
    public static BigInteger Gcd(IEnumerable<BigInteger> values)
    {
        var gcd = BigInteger.Zero;
        foreach (var value in values)
        {
            if ((gcd = BigInteger.GreatestCommonDivisor(gcd, value)).IsOne)
            {
                break;
            }
        }

        return gcd;
    }

    /// <summary>
    /// Divides the values by their gcd, and returns it, or 1 if they are all zero. The gcd of the first few is usually
    /// that of all, so most values cost one division and no gcd.
    /// </summary>
    public static BigInteger DivideByGcd(Span<BigInteger> values)
    {
        var gcd = BigInteger.Zero;
        for (var i = 0; i < values.Length && !gcd.IsOne; i++)
        {
            if (values[i].IsZero)
            {
                continue;
            }

            var (quotient, remainder) = gcd.IsZero ? (0, values[i]) : BigInteger.DivRem(values[i], gcd);
            if (!remainder.IsZero)
            {
                var smaller = BigInteger.GreatestCommonDivisor(gcd, remainder);
                Multiply(values[..i], gcd / smaller);
                (quotient, gcd) = (values[i] / smaller, smaller);
            }

            values[i] = quotient;
        }

        return BigInteger.Max(gcd, 1);
    }

    public static void Multiply(Span<BigInteger> values, BigInteger factor)
    {
        for (var i = 0; i < values.Length && !factor.IsOne; i++)
        {
            values[i] *= factor;
        }
    }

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

    /// <summary>Sorts the entries by index, adds up those of each index, and drops the zeros.</summary>
    public static List<(int Index, T Value)> Collect<T>(
        IEnumerable<(int Index, T Value)> entries, Func<T, T, T> add, Func<T, bool> isZero)
    {
        // Plain numbers sort far faster than entries do. Each holds an index, and below it the entry's place.
        var given = entries.ToArray();
        var keys = new long[given.Length];
        for (var place = 0; place < keys.Length; place++)
        {
            keys[place] = ((long)given[place].Index << 32) + place;
        }

        Array.Sort(keys);
        var sums = new List<(int Index, T Value)>(given.Length);
        foreach (var key in keys)
        {
            var (index, value) = given[key & uint.MaxValue];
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
