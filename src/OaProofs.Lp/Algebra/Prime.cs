using System.Numerics;
using Fractions;

namespace OaProofs.Lp.Algebra;

/// <summary>A prime just below 2^61, which makes <see cref="Residue"/>s.</summary>
internal readonly record struct Prime(ulong Value)
{
    public const int Bits = 61;

    private static readonly int[] Witnesses = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];

    public static Prime First => new((1UL << Bits) - 1);

    /// <summary>The next prime below this one that is 3 modulo 4.</summary>
    public Prime Next()
    {
        var candidate = Value - 4;
        while (!IsPrime(candidate))
        {
            candidate -= 4;
        }

        return new(candidate);
    }

    public Residue Of(BigInteger value) =>
        value.Sign < 0 ? default(Residue) - Of(-value) : new((ulong)(value < Value ? value : value % Value), Value);

    /// <summary>The prime must not divide its denominator.</summary>
    public Residue Of(Fraction value) => Of(value.Numerator) * Of(value.Denominator).Inverse();

    public bool Divides(BigInteger value) => Of(value).IsZero;

    public Residue Scatter(long value, int salt) => new(SplitMix.Of(value, salt) % Value, Value);

    /// <summary>Miller–Rabin for n ≡ 3 (mod 4). The first twelve primes decide every 64-bit number.</summary>
    private static bool IsPrime(ulong n) =>
        Witnesses.Select(witness => BigInteger.ModPow(witness, n / 2, n)).All(power => power.IsOne || power == n - 1);
}
