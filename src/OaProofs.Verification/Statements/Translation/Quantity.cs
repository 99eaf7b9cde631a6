using System.Numerics;
using Fractions;

namespace OaProofs.Verification.Statements.Translation;

/// <summary>A part of a statement is more than linear arithmetic can say, or is too large to write out.</summary>
internal sealed class UntranslatableException(string cause) : Exception(cause);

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

    public static Quantity Of(Fraction value) => new(Number.Of(value.Numerator), value.Denominator) { Constant = value };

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

    private static BigInteger Common(Quantity[] parts) => parts.Aggregate(
        BigInteger.One, (lcm, part) => lcm / BigInteger.GreatestCommonDivisor(lcm, part.Denominator) * part.Denominator);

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

/// <summary>Connectives that keep track of which formulas have no unknown, and read no further than they must.</summary>
internal static class Truth
{
    private static readonly Formula False = !Smt.Formula.True;

    public static Formula Formula(bool value) => value ? Smt.Formula.True : False;

    /// <summary>The value of a formula, if it has no unknown.</summary>
    public static bool? Of(Formula formula) => formula == Smt.Formula.True ? true : formula == False ? false : null;

    public static Formula Not(Formula formula) => Of(formula) is { } known ? Formula(!known) : !formula;

    public static Formula All(params IEnumerable<Formula> parts) => Join(parts, decisive: false, Smt.Formula.All);

    public static Formula Any(params IEnumerable<Formula> parts) => Join(parts, decisive: true, Smt.Formula.Any);

    private static Formula Join(IEnumerable<Formula> parts, bool decisive, Func<IEnumerable<Formula>, Formula> join)
    {
        List<Formula> open = [];
        foreach (var part in parts.Where(part => Of(part) != !decisive))
        {
            if (Of(part) == decisive)
            {
                return part;
            }

            open.Add(part);
        }

        return open is [] ? Formula(!decisive) : join(open);
    }
}
