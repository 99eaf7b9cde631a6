using System.Numerics;

namespace OaProofs.Lp.Algebra;

/// <summary>An integer modulo a <see cref="Prime"/>. The default is the zero of every prime.</summary>
internal readonly record struct Residue(ulong Value, ulong Modulus)
    : IAdditionOperators<Residue, Residue, Residue>,
        ISubtractionOperators<Residue, Residue, Residue>,
        IMultiplyOperators<Residue, Residue, Residue>
{
    private const ulong Power = 1UL << Prime.Bits;

    public bool IsZero => Value == 0;

    public static Residue operator +(Residue left, Residue right) =>
        Reduced(left.Value + right.Value, left.Modulus | right.Modulus);

    public static Residue operator -(Residue left, Residue right) =>
        Reduced(left.Value + (right.Modulus - right.Value), left.Modulus | right.Modulus);

    public static Residue operator *(Residue left, Residue right)
    {
        // 2^61 is congruent to a small gap, so the bits from the 61st on are folded onto those below, twice.
        var modulus = left.Modulus | right.Modulus;
        var gap = Power - modulus;
        var (high, low) = Split(left.Value, right.Value);
        var (higher, middle) = Split(high, gap);
        return Reduced(low, modulus) + Reduced(middle + higher * gap, modulus);
    }

    /// <summary>A sparse row times a vector. The products are summed as integers, and seldom reduced.</summary>
    public static Residue Dot(int[] indexes, Residue[] values, Residue[] vector, Prime prime)
    {
        var sum = UInt128.Zero;
        for (var k = 0; k < indexes.Length; k++)
        {
            sum += Math.BigMul(values[k].Value, vector[indexes[k]].Value);

            // A product is below 2^122, so the next one cannot overflow.
            if (sum >> 127 != UInt128.Zero)
            {
                sum %= prime.Value;
            }
        }

        return new((ulong)(sum % prime.Value), prime.Value);
    }

    /// <summary>By Fermat's little theorem.</summary>
    public Residue Inverse()
    {
        if (Value <= 1)
        {
            return IsZero ? throw new DivideByZeroException() : this;
        }

        var power = this with { Value = 1 };
        var square = this;
        for (var exponent = Modulus - 2; exponent > 0; exponent /= 2)
        {
            power = ulong.IsOddInteger(exponent) ? power * square : power;
            square *= square;
        }

        return power;
    }

    public bool Equals(Residue other) => Value == other.Value;

    public override int GetHashCode() => Value.GetHashCode();

    /// <summary>A product, as its quotient and remainder by 2^61.</summary>
    private static (ulong High, ulong Low) Split(ulong left, ulong right)
    {
        var high = Math.BigMul(left, right, out var low);
        return ((high << (64 - Prime.Bits)) | (low >> Prime.Bits), low % Power);
    }

    /// <summary>For a value below twice the modulus. A branch would often be mispredicted.</summary>
    private static Residue Reduced(ulong value, ulong modulus)
    {
        unchecked
        {
            var difference = value - modulus;
            var allOnesIfNegative = (ulong)((long)difference >> 63);
            return new(difference + (modulus & allOnesIfNegative), modulus);
        }
    }
}
