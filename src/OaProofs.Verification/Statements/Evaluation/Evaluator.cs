using System.Numerics;
using Fractions;
using OaProofs.Verification.Statements.Language;

namespace OaProofs.Verification.Statements.Evaluation;

/// <summary>
/// What a statement means: its exact value on one object. The connectives and quantifiers go from left to right, and
/// stop once the answer is known.
/// </summary>
/// <remarks>A run is its number, and a set of factors is the number whose bit i stands for factor i + 1.</remarks>
/// <param name="variables">The values of the parameters. Bound variables are added to it.</param>
/// <param name="specimen">The object; null for a condition, which speaks of none.</param>
/// <param name="cancellation">Stops a long evaluation.</param>
internal sealed class Evaluator(
    Dictionary<string, Fraction> variables, Specimen? specimen = null, CancellationToken cancellation = default)
{
    private const int MostDigitsShown = 60;

    /// <summary>The work so far: a step for each number, and more for a long one.</summary>
    public long Steps { get; private set; }

    public long MostSteps { get; init; } = long.MaxValue;

    private Specimen Specimen => specimen ?? throw new InvalidOperationException("a condition speaks of no object");

    private int Factors => Specimen.Design.Factors;

    public static Evaluator On(Specimen specimen, CancellationToken cancellation) =>
        new(Parameters(specimen.Design, specimen.Runs), specimen, cancellation);

    public static Dictionary<string, Fraction> Parameters(Design design, Fraction? runs)
    {
        (string Name, Fraction? Value)[] all =
            [("k", design.Factors), ("s", design.Symbols), ("t", design.Strength), ("N", runs)];
        return all.Where(each => each.Value.HasValue).ToDictionary(each => each.Name, each => each.Value!.Value);
    }

    public bool Holds(Syntax formula) => formula switch
    {
        (Op.Not, [var a]) => !Holds(a),
        (Op.And, [var a, var b]) => Holds(a) && Holds(b),
        (Op.Or, [var a, var b]) => Holds(a) || Holds(b),
        (Op.Implies, [var a, var b]) => !Holds(a) || Holds(b),
        (Op.All, [_, var body]) => Bind(formula).All(_ => Holds(body)),
        (Op.Some, [_, var body]) => Bind(formula).Any(_ => Holds(body)),
        (Op.Equal, [var a, var b]) => Value(a) == Value(b),
        (Op.Unequal, [var a, var b]) => Value(a) != Value(b),
        (Op.Less, [var a, var b]) => Value(a) < Value(b),
        (Op.AtMost, [var a, var b]) => Value(a) <= Value(b),
        (Op.Greater, [var a, var b]) => Value(a) > Value(b),
        (Op.AtLeast, [var a, var b]) => Value(a) >= Value(b),
        (Op.In, [var a, (Op.List, var items)]) => items.Select(Value).Contains(Value(a)),
        (Op.In, [var a, (Op.Interval, [var low, var high])]) =>
            Value(a) is var x && Exact.IsWhole(x) && Value(low) <= x && x <= Value(high),
        (Op.Even, [var a]) => Exact.IsWhole(Value(a) / 2),
        (Op.Odd, [var a]) => Exact.IsWhole((Value(a) - 1) / 2),
        (Op.Divides, [var a, var b]) => Exact.IsWhole(Value(new(Op.Over, b, a) { Place = formula.Place })),
        (Op.Exists, _) => !Specimen.Read(Op.Exists, 0).IsZero,
        _ => throw new ArgumentException($"'{formula}' is not a formula", nameof(formula)),
    };

    public Fraction Value(Syntax number)
    {
        try
        {
            var value = Exact.WithinLimit(Compute(number));
            Spend(Exact.Cost(value), number);
            return value;
        }
        catch (UndefinedException undefined) when (undefined.Part is null)
        {
            undefined.Part = number;
            throw;
        }
    }

    /// <summary>For a formula that is false: where it fails, and the numbers that it compares there.</summary>
    public string WhyNot(Syntax formula)
    {
        switch (formula)
        {
            case (Op.Implies, [_, var conclusion]):
                return WhyNot(conclusion);
            case (Op.And, [var a, var b]):
                return WhyNot(Holds(a) ? b : a);
            case (Op.All, [var domain, var body]):
                var member = Bind(formula).First(_ => !Holds(body));
                var shown = domain.Op == Op.Sets ? $"{{{string.Join(", ", FactorsOf(member))}}}" : $"{member}";
                return $"at {formula.Name} = {shown}, {WhyNot(body)}";
            default:
                var numbers = formula.Parts.Where(part => Word.Of(part.Op).Gives == Sort.Number)
                    .Select(part => (Text: $"{part}", Value: Shortened(Value(part))))
                    .Where(number => number.Text != number.Value);
                var values = string.Join(" and ", numbers.Select(number => $"{number.Text} is {number.Value}"));
                return $"'{formula}' is false{(values == "" ? "" : $": {values}")}";
        }
    }

    private void Spend(long steps, Syntax part)
    {
        cancellation.ThrowIfCancellationRequested();
        Steps += steps;
        if (Steps > MostSteps)
        {
            throw new UndefinedException($"finding the range takes over {MostSteps} operations, the limit", part);
        }
    }

    private static string Shortened(Fraction value) => $"{value}" is { Length: > MostDigitsShown } text
        ? $"{text[..(MostDigitsShown / 2)]}…{text[^(MostDigitsShown / 2)..]}"
        : $"{value}";

    private Fraction Compute(Syntax number) => number switch
    {
        (Op.Numeral, _) => number.Value,
        (Op.Variable, _) => variables[number.Name],
        (Op.Plus, [var a, var b]) => Value(a) + Value(b),
        (Op.Minus, [var a, var b]) => Value(a) - Value(b),
        (Op.Times, [var a, var b]) => Value(a) * Value(b),
        (Op.Over, [var a, var b]) => Exact.Quotient(Value(a), Value(b)),
        (Op.Mod, [var a, var b]) => Exact.Remainder(Value(a), Value(b)),
        (Op.Power, [var a, var b]) => Exact.Power(Value(a), Whole(b, "an exponent")),
        (Op.Negative, [var a]) => -Value(a),
        (Op.Abs, [var a]) => Value(a).Abs(),
        (Op.Floor, [var a]) => Exact.Floor(Value(a)),
        (Op.Factorial, [var a]) => Exact.Factorial(Whole(a, "the n of n!")),
        (Op.Binomial, [var n, var r]) => Exact.Binomial(Whole(n, "the n of a binomial"), Whole(r, "its r")),
        (Op.Sum, [_, var body]) =>
            Bind(number).Aggregate(Fraction.Zero, (sum, _) => Exact.WithinLimit(sum + Value(body))),
        (Op.Count, [_, var body]) => Bind(number).Count(_ => Holds(body)),
        (Op.Set, var factors) => SetOf(factors),
        (Op.Size, [var set]) => FactorsOf(Value(set)).Count(),
        (Op.Distance, [var x, var z]) => Specimen.Factorial.Distance(Run(x), Run(z)),
        (Op.Frequency or Op.Entry, [var x]) => Specimen.Read(number.Op, Run(x)),
        (Op.J or Op.Coefficient, [var set]) => Specimen.Read(number.Op, Value(set).Numerator),
        (Op.WordLength, [var j]) => Specimen.Read(number.Op, Whole(j, "a word length")),
        (Op.Order or Op.Least or Op.Degree, _) => Specimen.Read(number.Op, 0),
        _ => throw new ArgumentException($"'{number}' is not a number", nameof(number)),
    };

    /// <summary>Gives a binder's variable each value of its domain in turn.</summary>
    private IEnumerable<Fraction> Bind(Syntax binder)
    {
        foreach (var member in Members(binder.Parts[0]))
        {
            Spend(1, binder);
            yield return variables[binder.Name] = member;
        }
    }

    private IEnumerable<Fraction> Members(Syntax domain)
    {
        IEnumerable<int> Below(BigInteger count) => count <= StatementLimits.Domain
            ? Enumerable.Range(0, (int)BigInteger.Max(count, 0))
            : throw new UndefinedException($"'{domain}' has over {StatementLimits.Domain} members, the limit", domain);

        switch (domain)
        {
            case (Op.List, var items):
                return [.. items.Select(Value).Distinct()];
            case (Op.Interval, [var low, var high]):
                var first = -Exact.Floor(-Value(low));
                return Below(Exact.Floor(Value(high)) - first + 1).Select(i => new Fraction(first + i));
            case (Op.Runs, _):
                return Below(Specimen.Design.Variables).Select(run => new Fraction(run));
            case (Op.Sets, [var n]):
                var size = (int)BigInteger.Clamp(Whole(n, "the size of a set"), -1, Factors + 1);
                var count = Below(Combinatorics.Binomial(Factors, size));
                return count.Zip(Combinatorics.Subsets(Factors, size), (_, set) => Mask(set));
            default:
                return Below(BigInteger.One << Factors).Select(set => new Fraction(set));
        }
    }

    private static Fraction Mask(IEnumerable<int> factors) =>
        factors.Aggregate(BigInteger.Zero, (mask, factor) => mask | BigInteger.One << factor);

    private IEnumerable<int> FactorsOf(Fraction set) =>
        Enumerable.Range(1, Factors).Where(factor => !(set.Numerator >> (factor - 1)).IsEven);

    private Fraction SetOf(Syntax[] written)
    {
        int[] factors = [.. written.Select(factor => Within(factor, "factor", 1, Factors) - 1)];
        return factors.Distinct().Count() == factors.Length
            ? Mask(factors)
            : throw new UndefinedException("a factor is named twice");
    }

    private int Run(Syntax x) => Within(x, "run", 0, Specimen.Factorial.Runs - 1);

    private int Within(Syntax number, string noun, int first, int last) =>
        Value(number) is var value && Exact.IsWhole(value) && value >= first && value <= last
            ? (int)value
            : throw new UndefinedException($"there is no {noun} {Shortened(value)}, only {first} to {last}", number);

    private BigInteger Whole(Syntax number, string role) => Value(number) is var value && Exact.IsWhole(value)
        ? value.Numerator
        : throw new UndefinedException($"{role} must be whole, not {Shortened(value)}", number);
}
