using Fractions;

namespace OaProofs.Smt;

/// <summary>A linear term: in real numbers, or in integers. It is exact.</summary>
public sealed class Number : Term
{
    internal Number(Expression expression)
        : base(expression)
    {
    }

    /// <summary>A constant.</summary>
    public static implicit operator Number(long value) => Of(value);

    /// <summary>The negative.</summary>
    public static Number operator -(Number a) => new(Apply("-", a));

    /// <summary>The sum.</summary>
    public static Number operator +(Number a, Number b) => Sum(a, b);

    /// <summary>The difference.</summary>
    public static Number operator -(Number a, Number b) => new(Apply("-", a, b));

    /// <summary>A whole multiple.</summary>
    public static Number operator *(long a, Number b) => new Fraction(a) * b;

    /// <summary>A rational multiple.</summary>
    /// <exception cref="ArgumentException">The factor is infinite or not a number.</exception>
    public static Number operator *(Fraction a, Number b)
    {
        if (a == Fraction.One)
        {
            return b;
        }

        return a == Fraction.MinusOne ? -b : new(Apply("*", Of(a), b));
    }

    /// <summary>At most.</summary>
    public static Formula operator <=(Number a, Number b) => new(Apply("<=", a, b));

    /// <summary>At least.</summary>
    public static Formula operator >=(Number a, Number b) => b <= a;

    /// <summary>A constant. Only a script in <see cref="Logic.Reals"/> takes one that is not whole.</summary>
    /// <exception cref="ArgumentException">The value is infinite or not a number.</exception>
    public static Number Of(Fraction value)
    {
        // SMT-LIB lets a division by zero stand for any number.
        if (value.Denominator.IsZero)
        {
            throw new ArgumentException("a constant must be finite", nameof(value));
        }

        var size = value.Reduce().Abs();
        var text = size.Denominator.IsOne ? $"{size.Numerator}" : $"(/ {size.Numerator} {size.Denominator})";
        return value.IsNegative ? -new Number(text) : new(text);
    }

    /// <summary>The sum of these, which is 0 if there are none.</summary>
    public static Number Sum(params IEnumerable<Number> parts) => new(Fold("+", "0", parts));

    /// <summary>The remainder of an integer, from 0 to <paramref name="modulus"/> − 1 whatever its sign.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The modulus is not positive.</exception>
    public Number Mod(long modulus)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(modulus);
        return new(Apply("mod", this, Of(modulus)));
    }

    /// <summary>Whether the two are equal.</summary>
    public Formula Is(Number other) => new(Apply("=", this, other));

    /// <summary>Whether this equals one of the values.</summary>
    public Formula IsOneOf(params IEnumerable<Fraction> values) => Formula.Any(values.Select(value => Is(Of(value))));

    /// <summary>Whether a term has a constant that is not whole, which is all that <c>/</c> is written for.</summary>
    internal static bool HasFraction(string text) => text.Contains('/');

    internal static bool HasRemainder(string text) => text.Contains("(mod ", StringComparison.Ordinal);

    internal override Term With(Expression expression) => new Number(expression);
}
