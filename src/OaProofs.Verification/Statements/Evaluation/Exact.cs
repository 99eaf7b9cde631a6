using System.Numerics;
using Fractions;
using OaProofs.Verification.Statements.Language;

namespace OaProofs.Verification.Statements.Evaluation;

/// <summary>Arithmetic on fractions in lowest terms. It refuses a huge number before working it out.</summary>
internal static class Exact
{
    // The bits of 10^Digits, to the nearest one, since log2(10) is 3.321928….
    private const long MostBits = StatementLimits.Digits * 3_321_928L / 1_000_000 + 1;

    // Its factorial has more digits than the limit.
    private const int PastFactorials = 26_000;

    private const int MostChosen = 10_000;

    public static bool IsWhole(Fraction value) => value.Denominator.IsOne;

    public static Fraction WithinLimit(Fraction value) => Bits(value) <= MostBits ? value : throw TooLong();

    /// <summary>Roughly what working a number out takes, where one of up to 500 bits takes 1.</summary>
    public static long Cost(Fraction value) => 1 + Bits(value) / 512 * (Bits(value) / 512);

    public static BigInteger Floor(Fraction value)
    {
        var (quotient, remainder) = BigInteger.DivRem(value.Numerator, value.Denominator);
        return remainder < 0 ? quotient - 1 : quotient;
    }

    public static Fraction Quotient(Fraction a, Fraction b) =>
        b.IsZero ? throw new UndefinedException("this divides by 0") : a / b;

    /// <summary>It has the sign of m.</summary>
    public static Fraction Remainder(Fraction a, Fraction m) => a - m * Floor(Quotient(a, m));

    /// <summary>0^0 is 1.</summary>
    public static Fraction Power(Fraction a, BigInteger exponent)
    {
        if (exponent < 0)
        {
            return Quotient(1, Power(a, -exponent));
        }

        // The powers of 0, 1 and −1 repeat from the first on.
        var isTrivial = a.IsZero || a.Abs() == 1;
        var times = isTrivial && exponent > 2 ? 2 - exponent % 2 : exponent;
        return isTrivial || (Bits(a) - 1) * times <= MostBits
            ? new(BigInteger.Pow(a.Numerator, (int)times), BigInteger.Pow(a.Denominator, (int)times))
            : throw TooLong();
    }

    public static BigInteger Factorial(BigInteger n) => n switch
    {
        _ when n < 0 => throw new UndefinedException("a negative number has no factorial"),
        _ when n >= PastFactorials => throw TooLong(),
        _ => Combinatorics.Factorial((int)n),
    };

    /// <summary>0 unless 0 ≤ r ≤ n.</summary>
    public static BigInteger Binomial(BigInteger n, BigInteger r)
    {
        if (n < 0)
        {
            throw new UndefinedException("the n of a binomial must not be negative");
        }

        // After i steps it is C(n, i), which grows all the way. So none is longer than the answer.
        var fewer = BigInteger.Min(r, n - r);
        BigInteger binomial = fewer < 0 ? 0 : 1;
        for (var i = 0; i < fewer; i++)
        {
            binomial = i < MostChosen
                ? WithinLimit(binomial * (n - i) / (i + 1)).Numerator
                : throw new UndefinedException($"both r and n − r of a binomial are over {MostChosen}, the limit");
        }

        return binomial;
    }

    private static long Bits(Fraction value) =>
        Math.Max(BigInteger.Abs(value.Numerator).GetBitLength(), value.Denominator.GetBitLength());

    private static UndefinedException TooLong() =>
        new($"this needs a number of more than {StatementLimits.Digits} digits, the limit");
}
