using System.Numerics;
using Fractions;

namespace OaProofs.Verification.Statements.Translation;

/// <summary>
/// A number for the solver: a linear term with whole coefficients, over a positive denominator. So among integer
/// unknowns its numerator is an integer, and no fraction is ever rounded.
/// </summary>
internal sealed record Quantity(Number Numerator, BigInteger Denominator)
{
    /// <summary>Its value, if it has no unknown.</summary>
    public Fraction? Constant { get; private init; }

    public static implicit operator Quantity(Number term) => new(term, 1);

    public static Quantity operator +(Quantity a, Quantity b) => Sum([a, b]);

    public static Quantity operator -(Quantity a, Quantity b) => Sum([a, -1 * b]);

    public static Quantity operator *(Fraction factor, Quantity a) => a.Constant is { } value
        ? Of(factor * value)
        : new(new Fraction(factor.Numerator) * a.Numerator, factor.Denominator * a.Denominator);

    public static Quantity Of(Fraction value) =>
        new(Number.Of(value.Numerator), value.Denominator) { Constant = value };

    public static Quantity Sum(Quantity[] parts)
    {
        if (parts.All(part => part.Constant is not null))
        {
            return Of(parts.Aggregate(Fraction.Zero, (sum, part) => sum + part.Constant.GetValueOrDefault()));
        }

        var common = Common(parts);
        return new(Number.Sum(parts.Select(part => part.Over(common))), common);
    }

    public static Quantity Choose(Formula condition, Quantity then, Quantity otherwise)
    {
        var common = Common([then, otherwise]);
        return Truth.Of(condition) is { } known
            ? known ? then : otherwise
            : new(condition.Choose(then.Over(common), otherwise.Over(common)), common);
    }

    public Formula IsAtMost(Quantity other) => Compare(other, (a, b) => a <= b, (a, b) => a <= b);

    public Formula Is(Quantity other) => Compare(other, (a, b) => a == b, (a, b) => a.Is(b));

    private static BigInteger Common(Quantity[] parts) => parts.Select(part => part.Denominator)
        .Aggregate(BigInteger.One, (lcm, next) => lcm / BigInteger.GreatestCommonDivisor(lcm, next) * next);

    /// <summary>The numerator that it has over a multiple of its denominator.</summary>
    private Number Over(BigInteger common) =>
        Constant is { } value ? Number.Of(value * common) : new Fraction(common / Denominator) * Numerator;

    private Formula Compare(Quantity other, Func<Fraction, Fraction, bool> known, Func<Number, Number, Formula> unknown)
    {
        var common = Common([this, other]);
        return (Constant, other.Constant) is ({ } a, { } b)
            ? Truth.Formula(known(a, b))
            : unknown(Over(common), other.Over(common));
    }
}
