using System.Numerics;
using Fractions;
using OaProofs.Verification.Statements.Language;

namespace OaProofs.Verification.Statements.Translation;

/// <summary>
/// Turns a statement into a solver's formula about an unknown object. Quantifiers and sums are written out, and what
/// has no unknown is worked out. It shares no code with the evaluator, so that each is a check on the other.
/// </summary>
/// <remarks>A run is its number, and a set of factors is the number whose bit i stands for factor i + 1.</remarks>
/// <param name="unknown">The object.</param>
/// <param name="narrowed">A domain of which one member of each size is enough, by <see cref="Invariance"/>.</param>
/// <param name="cancellation">Stops a long translation.</param>
internal sealed class Translator(
    UnknownObject unknown, Syntax? narrowed = null, CancellationToken cancellation = default)
{
    private const int MostSteps = 1 << 20, MostBits = 1 << 12;

    private readonly Dictionary<string, Quantity> bound = [];
    private readonly Design design = unknown.Design;
    private int steps;

    public Formula Formula(Syntax formula) => formula switch
    {
        (Op.Not, [var a]) => Truth.Not(Formula(a)),
        (Op.And, var parts) => Truth.All(parts.Select(Formula)),
        (Op.Or, var parts) => Truth.Any(parts.Select(Formula)),
        (Op.Implies, [var a, var b]) => Formula(new(Op.Or, new(Op.Not, a), b)),
        (Op.All, _) => Truth.All(ForEach(formula, Formula)),
        (Op.Some, _) => Truth.Any(ForEach(formula, Formula)),
        (Op.Equal, [var a, var b]) => Amount(a).Is(Amount(b)),
        (Op.Unequal, [var a, var b]) => Truth.Not(Amount(a).Is(Amount(b))),
        (Op.AtMost, [var a, var b]) => Amount(a).IsAtMost(Amount(b)),
        (Op.AtLeast, [var a, var b]) => Amount(b).IsAtMost(Amount(a)),
        (Op.Less, [var a, var b]) => Truth.Not(Amount(b).IsAtMost(Amount(a))),
        (Op.Greater, [var a, var b]) => Truth.Not(Amount(a).IsAtMost(Amount(b))),
        (Op.In, [var a, (Op.List, var items)]) when Named(a) is var x => Truth.Any(items.Select(Amount).Select(x.Is)),
        (Op.In, [var a, (Op.Interval, [var low, var high])]) when Named(a) is var x =>
            Truth.All(IsWhole(x), Amount(low).IsAtMost(x), x.IsAtMost(Amount(high))),
        (Op.Even, [var a]) => IsWhole(new Fraction(1, 2) * Amount(a)),
        (Op.Odd, [var a]) => IsWhole(new Fraction(1, 2) * (Amount(a) + Quantity.Of(1))),
        (Op.Divides, [var a, var b]) => IsWhole(Inverse(a) * Amount(b)),
        _ => throw Beyond(formula),
    };

    private Quantity Amount(Syntax number)
    {
        Spend();
        var amount = number switch
        {
            (Op.Numeral, _) => Quantity.Of(number.Value),
            (Op.Variable, _) => Variable(number.Name),
            (Op.Plus, [var a, var b]) => Amount(a) + Amount(b),
            (Op.Minus, [var a, var b]) => Amount(a) - Amount(b),
            (Op.Negative, [var a]) => -1 * Amount(a),
            (Op.Times, [var a, var b]) => (Amount(a), Amount(b)) switch
            {
                ({ Constant: { } factor }, var other) => factor * other,
                (var other, { Constant: { } factor }) => factor * other,
                _ => throw Beyond(number),
            },
            (Op.Over, [var a, var b]) => Inverse(b) * Amount(a),
            (Op.Mod, [var a, var m]) when (Named(a), Inverse(m)) is var (x, inverse) =>
                x - 1 / inverse * Floor(inverse * x),
            (Op.Floor, [var a]) => Floor(Named(a)),
            (Op.Abs, [var a]) when Named(a) is var x => Quantity.Choose(Quantity.Of(0).IsAtMost(x), x, -1 * x),
            (Op.Sum, _) => Quantity.Sum([.. ForEach(number, Amount)]),
            (Op.Count, _) => Quantity.Sum([.. ForEach(number, Formula).Select(OneIf)]),
            (Op.Power, _) => Quantity.Of(Power(number)),
            (Op.Factorial, [var n]) => Quantity.Of(Combinatorics.Factorial(Whole(n, 0, MostBits))),
            (Op.Binomial, [var n, var r]) =>
                Quantity.Of(Combinatorics.Binomial(Whole(n, 0, MostBits), Whole(r, -MostBits, MostBits))),
            (Op.Size, [var set]) => Quantity.Of(Factors(set).Length),
            (Op.Distance, [var x, var z]) => Quantity.Of(unknown.Factorial.Distance(Run(x), Run(z))),
            (Op.Frequency or Op.Entry, [var x]) => unknown.AtRun(Run(x)),
            (Op.J or Op.Coefficient, [var set]) => unknown.AtSet(Factors(set)),
            (Op.WordLength, [var j]) => unknown.WordLength(Whole(j, 0, MostBits)),
            (Op.Degree, _) => unknown.Degree,
            _ => throw Beyond(number),
        };
        var bits = Math.Max(amount.Denominator.GetBitLength(), amount.Constant?.Numerator.GetBitLength() ?? 0);
        return bits <= MostBits ? amount : throw Beyond(number);
    }

    private static Quantity OneIf(Formula formula) => Quantity.Choose(formula, Quantity.Of(1), Quantity.Of(0));

    private static UntranslatableException Beyond(Syntax part) =>
        new($"'{part}' is beyond the solver, which takes only linear terms of a modest size");

    private static UntranslatableException Unfit(Syntax part) =>
        new($"'{part}' is out of range where it stands, or is too large for the solver");

    private Quantity Variable(string name) => name switch
    {
        "k" => Quantity.Of(design.Factors),
        "s" => Quantity.Of(design.Levels[0]),
        "t" => Quantity.Of(design.Strength),
        "N" => unknown.Runs,
        _ => bound[name],
    };

    /// <summary>An amount under a name, for one that is used more than once.</summary>
    private Quantity Named(Syntax number) => Amount(number) is var amount && amount.Constant is null
        ? new(unknown.Define(amount.Numerator), amount.Denominator)
        : amount;

    private Formula IsWhole(Quantity x) =>
        x.Constant is { } value ? Truth.Formula(value.Denominator.IsOne) : Remainder(x).Is(0);

    private Quantity Floor(Quantity x)
    {
        if (x.Constant is not { } value)
        {
            return new(x.Numerator - Remainder(x), x.Denominator);
        }

        var (p, q) = (value.Numerator, value.Denominator);
        return Quantity.Of(new(p - (p % q + q) % q, q));
    }

    /// <summary>The numerator modulo the denominator, from 0 up. Only integers have one.</summary>
    private Number Remainder(Quantity x) => unknown.Logic == Logic.Integers && x.Denominator <= long.MaxValue
        ? x.Numerator.Mod((long)x.Denominator)
        : throw new UntranslatableException("the solver cannot say of a real number that it is whole");

    private Fraction Known(Syntax number) => Amount(number).Constant
        ?? throw new UntranslatableException($"the solver needs a fixed number where '{number}' stands");

    private Fraction Inverse(Syntax number) =>
        Known(number) is { IsZero: false } value ? 1 / value : throw Unfit(number);

    private Fraction Power(Syntax power)
    {
        var exponent = Whole(power.Parts[1], -MostBits, MostBits);
        var known = Amount(power.Parts[0]).Constant ?? throw Beyond(power);
        var (a, times) = exponent < 0 ? (Inverse(power.Parts[0]), -exponent) : (known, exponent);
        var bits = Math.Max(a.Numerator.GetBitLength(), a.Denominator.GetBitLength());
        return (bits - 1) * times <= MostBits
            ? new(BigInteger.Pow(a.Numerator, times), BigInteger.Pow(a.Denominator, times))
            : throw Beyond(power);
    }

    private int Whole(Syntax number, int least, int greatest) =>
        Known(number) is { Denominator.IsOne: true } value && value >= least && value <= greatest
            ? (int)value
            : throw Unfit(number);

    private int Run(Syntax x) => Whole(x, 0, unknown.Factorial.Runs - 1);

    /// <summary>The factors of a set, from 0.</summary>
    private int[] Factors(Syntax set)
    {
        if (set.Op == Op.Variable)
        {
            var mask = Known(set).Numerator;
            return [.. Enumerable.Range(0, design.Factors).Where(factor => (mask >> factor) % 2 == 1)];
        }

        int[] written = [.. set.Parts.Select(factor => Whole(factor, 1, design.Factors) - 1)];
        return written.Distinct().Count() == written.Length ? written : throw Unfit(set);
    }

    /// <summary>The body of a binder, for each value of its variable.</summary>
    private IEnumerable<T> ForEach<T>(Syntax binder, Func<Syntax, T> translate)
    {
        foreach (var member in Members(binder.Parts[0]))
        {
            Spend();
            bound[binder.Name] = Quantity.Of(member);
            yield return translate(binder.Parts[1]);
        }
    }

    private IEnumerable<Fraction> Members(Syntax domain)
    {
        var most = ReferenceEquals(domain, narrowed) ? 1 : int.MaxValue;
        IEnumerable<Fraction> SetsOfSize(int size) => Combinatorics.Subsets(design.Factors, size).Take(most)
            .Select(set => new Fraction(set.Aggregate(BigInteger.Zero, (mask, i) => mask + BigInteger.Pow(2, i))));
        return domain switch
        {
            (Op.List, var items) => [.. items.Select(Known).Distinct()],
            (Op.Interval, [var low, var high]) => Between(Known(low), Known(high)),
            (Op.Runs, _) => Between(0, unknown.Factorial.Runs - 1).Take(most),
            (Op.Sets, [var size]) => SetsOfSize(Whole(size, -MostBits, MostBits)),
            _ => Enumerable.Range(0, design.Factors + 1).SelectMany(SetsOfSize),
        };
    }

    private IEnumerable<Fraction> Between(Fraction low, Fraction high)
    {
        for (var member = Floor(Quantity.Of(low)).Constant.GetValueOrDefault(); member <= high; member += 1)
        {
            if (member >= low)
            {
                yield return member;
            }
        }
    }

    private void Spend()
    {
        cancellation.ThrowIfCancellationRequested();
        if (++steps > MostSteps)
        {
            throw new UntranslatableException("the statement is too long to write out for the solver");
        }
    }
}
