using System.Globalization;
using System.Numerics;
using Fractions;
using OaProofs.Core;
using OaProofs.Lp.Files;

namespace OaProofs.Lp.Writing;

/// <summary>Numbers with every digit, in forms that Cbc, GLPK, HiGHS and SCIP all read.</summary>
internal static class NumberText
{
    /// <summary>The width of a number's field in fixed MPS.</summary>
    public const int Width = 12;

    // In MPS, Cbc reads no more digits than these before and after the point.
    private const int MostBefore = 29, MostAfter = 23;

    /// <summary>Two such bounds and the longest name fit on a line of LP.</summary>
    private const int MostInLp = 128;

    /// <summary>Solvers hold numbers as doubles.</summary>
    private const int MaxExponent = 290;

    /// <summary>In plain digits if they fit the field, and else in the shorter of those and an exponent.</summary>
    /// <exception cref="InputException">It is no decimal fraction, or it is too long, large or small.</exception>
    public static string Of(Fraction value, bool inMps)
    {
        // A denominator 2^a 5^b divides 10 to the power of its length in bits.
        var places = value.Denominator.IsOne ? 0 : (int)value.Denominator.GetBitLength();
        var (scaled, rest) = BigInteger.DivRem(
            BigInteger.Abs(value.Numerator) * BigInteger.Pow(10, places), value.Denominator);
        if (!rest.IsZero)
        {
            throw new InputException($"a model file cannot hold {value}, whose decimals never end; scale it");
        }

        // The 0 before a point stays, or Cbc reads the number in LP as a name.
        var sign = value.IsNegative ? "-" : "";
        var all = scaled.ToString(CultureInfo.InvariantCulture);
        var padded = all.PadLeft(places + 1, '0');
        var (before, after) = (padded[..^places], padded[^places..].TrimEnd('0'));
        var plain = $"{sign}{before}.{after}".TrimEnd('.');
        if (plain.Length <= Width)
        {
            return plain;
        }

        var digits = all.TrimEnd('0');
        var point = digits.Length <= Width ? digits.Length : Math.Max(1, inMps ? digits.Length - MostAfter : 1);
        var exponent = all.Length - places - point;
        var scientific = $"{sign}{digits[..point]}.{digits[point..]}".TrimEnd('.') + $"e{exponent}";
        var problem = digits.Length switch
        {
            _ when Math.Max(exponent + point, -exponent) > MaxExponent => "is past the range that solvers read",
            > MostInLp => "has more digits than solvers read",
            > MostBefore + MostAfter when inMps => "has more digits than Cbc reads in MPS; write an .lp file",
            _ => null,
        };
        if (problem is not null)
        {
            throw new InputException($"the number {ModelBuilder.Quote(scientific)} {problem}");
        }

        var isPlainRead = !inMps || (before.Length <= MostBefore && after.Length <= MostAfter);
        return isPlainRead && plain.Length <= scientific.Length ? plain : scientific;
    }

    /// <summary>A bound, a right-hand side or a range.</summary>
    public static string OfLimit(Fraction value, bool inMps) => value.Abs() < ModelBuilder.InfiniteBound
        ? Of(value, inMps)
        : throw new InputException($"a model file cannot hold the limit {value}: solvers read it as infinite");
}
