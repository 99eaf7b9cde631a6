using System.Collections.Immutable;
using System.Numerics;
using Fractions;
using OaProofs.Arrays;
using OaProofs.Arrays.Statistics;
using OaProofs.Verification.Statements.Language;

namespace OaProofs.Verification.Statements.Evaluation;

/// <summary>An orthogonal array or a point of the LP, by the runs that occur in it and how often each does.</summary>
internal sealed class Frequencies : Specimen
{
    private const int MostListed = 64;

    private readonly bool isArray;

    private Frequencies(Design design, (int[] Levels, Fraction Count)[] support, bool isArray)
        : base(design)
    {
        this.isArray = isArray;
        Support = support;
        Total = support.Aggregate(Fraction.Zero, (sum, run) => sum + run.Count);
    }

    public (int[] Levels, Fraction Count)[] Support { get; }

    public Fraction Total { get; }

    public override Fraction? Runs => Total;

    public override FactorialDesign? Array => field ??= isArray && Total <= StatementLimits.Runs ? Listed() : null;

    /// <summary>Equal just for the same frequencies.</summary>
    public string Key => string.Join(';', Support.Select(run => $"{string.Join(',', run.Levels)}:{run.Count}"));

    private Dictionary<int, Fraction> ByNumber =>
        field ??= Support.ToDictionary(run => Factorial.Run(factor => run.Levels[factor]), run => run.Count);

    private ImmutableArray<Fraction>? Pattern => field ??= Array is { } array
        ? Inspection.Of(array).WordLengthPattern
        : throw new InputException($"word lengths are worked out for at most {StatementLimits.Runs} runs");

    /// <param name="design">The array must have its levels, and its strength or more.</param>
    /// <param name="array">The array.</param>
    public static Frequencies Of(Design design, FactorialDesign array)
    {
        var rows = Enumerable.Range(0, array.Runs)
            .Select(row => Enumerable.Range(0, array.Factors).Select(factor => array[row, factor]).ToArray());
        var order = Comparer<int[]>.Create((a, b) => a.SequenceCompareTo(b));
        var alike = rows.Order(order).GroupBy(run => string.Join(',', run));
        return new(design, [.. alike.Select(copies => (copies.First(), new Fraction(copies.Count())))], isArray: true);
    }

    /// <summary>The object with a frequency for each run of the full factorial; null if they do not make one.</summary>
    public static Frequencies? IfFeasible(Design design, Fraction[] f, bool isArray)
    {
        Fraction Sum(IEnumerable<Fraction> values) => values.Aggregate(Fraction.Zero, (sum, value) => sum + value);
        var total = Sum(f);
        var isFlat = Margins.Of(design).All(margin => margin.Cells * Sum(margin.Runs.Select(run => f[run])) == total);
        if (total <= 0 || f.Any(count => count < 0) || !isFlat || (isArray && !f.All(Exact.IsWhole)))
        {
            return null;
        }

        var factorial = new FullFactorial(design.Levels);
        int[] LevelsOf(int run) => [.. Enumerable.Range(0, design.Factors).Select(i => factorial.Level(run, i))];
        var occurring = Enumerable.Range(0, f.Length).Where(run => f[run] > 0);
        return new(design, [.. occurring.Select(run => (LevelsOf(run), f[run]))], isArray);
    }

    /// <summary>The point of the LP that is the multiple of this one with that N.</summary>
    public Frequencies ScaledTo(Fraction runs) =>
        new(Design, [.. Support.Select(run => (run.Levels, run.Count * runs / Total))], isArray: false);

    public Frequencies Repeated(int copies) =>
        new(Design, [.. Support.Select(run => (run.Levels, run.Count * copies))], isArray);

    public override Fraction Read(Op word, BigInteger argument) => word switch
    {
        Op.Frequency => ByNumber.GetValueOrDefault((int)argument, Fraction.Zero),
        Op.J => J([.. Enumerable.Range(0, Design.Factors).Where(factor => !(argument >> factor).IsEven)]),
        _ when argument < 0 => throw new UndefinedException("a word length must not be negative"),
        _ => argument > Design.Factors ? 0 : Pattern!.Value[(int)argument],
    };

    public override string ToString()
    {
        if (Array is not null)
        {
            return $"an array with {Total} runs";
        }

        var entries = Design.Variables <= MostListed
            ? $"f = ({string.Join(", ", Enumerable.Range(0, Factorial.Runs).Select(run => Read(Op.Frequency, run)))})"
            : string.Join(", ", Support.Select(run => $"f = {run.Count} at ({string.Join(' ', run.Levels)})"));
        return $"the {(isArray ? "array" : "point")} with N = {Total} and {entries}";
    }

    /// <summary>The sum over the runs of the product of some factors, level 0 being +1.</summary>
    private Fraction J(int[] factors)
    {
        if (factors.Any(factor => Design.Levels[factor] != 2))
        {
            throw new UndefinedException("J needs factors with two levels");
        }

        bool IsPlus(int[] levels) => int.IsEvenInteger(factors.Sum(factor => levels[factor]));
        return Support.Aggregate(Fraction.Zero, (sum, run) => IsPlus(run.Levels) ? sum + run.Count : sum - run.Count);
    }

    private FactorialDesign Listed()
    {
        int[][] rows = [.. Support.SelectMany(run => Enumerable.Repeat(run.Levels, (int)run.Count))];
        return new(rows.Length, Design.Levels, (row, factor) => rows[row][factor]);
    }
}
