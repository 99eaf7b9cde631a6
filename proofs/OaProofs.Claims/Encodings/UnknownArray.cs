using Fractions;

namespace OaProofs.Claims.Encodings;

/// <summary>
/// An unknown array with a case's levels, by how often each run of the full factorial occurs. With real frequencies it
/// is a point of the LP relaxation.
/// </summary>
/// <remarks>
/// What holds for real frequencies holds for every array, and the solver decides it far sooner. Take integers only for
/// a statement that needs them.
/// </remarks>
public sealed class UnknownArray
{
    private const int MaxRuns = 1 << 12;

    private readonly Design design;
    private readonly int? runs;
    private readonly Number[] frequencies;

    private UnknownArray(Case at, Logic logic, string name, UnknownArray? beside)
    {
        design = at.S is { } s ? Design.Of(at.Factors, s, at.T ?? 0) : at.Design;
        runs = at.N;
        Factorial = design.Variables <= MaxRuns
            ? new(design.Levels)
            : throw new InputException($"the full factorial for {at} has more than {MaxRuns} runs, the limit");
        Script = at.Bind(beside?.Script ?? new(logic));
        Func<string, Number> declare = logic == Logic.Reals ? Script.Real : Script.Integer;
        frequencies = [.. Enumerable.Range(0, Factorial.Runs).Select(run => declare($"{name}_{run}"))];
        Total = Script.Define($"{name}_total", Number.Sum(frequencies));
    }

    /// <summary>The script for an <see cref="Obligation"/> about the array.</summary>
    public Script Script { get; }

    /// <summary>The runs that the frequencies count.</summary>
    public FullFactorial Factorial { get; }

    /// <summary>The number of runs of the array, N.</summary>
    public Number Total { get; }

    /// <summary>No frequency is negative, and N is that of the case or, if it has none, is positive.</summary>
    public Formula AreFrequencies =>
        Formula.All(frequencies.Select(f => f >= 0)) & (runs is { } n ? Total.Is(n) : !(Total <= 0));

    /// <summary>That, and the strength of the case if it has one: it is an orthogonal array.</summary>
    public Formula Hypotheses => AreFrequencies & HasStrength(design.Strength);

    /// <summary>How often a run occurs.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such run.</exception>
    public Number this[int run] => frequencies.ElementAtOrDefault(run) ?? throw new ArgumentOutOfRangeException(
        nameof(run), $"{Factorial.Runs} runs count from 0, so there is no run {run}");

    /// <summary>Declares real frequencies.</summary>
    /// <param name="at">A case that fixes the levels. It may fix t and N.</param>
    /// <param name="name">What the unknowns' names start with. Each array in a script needs its own.</param>
    /// <param name="beside">An array whose script this one shares, to speak of both at once.</param>
    /// <exception cref="InputException">The full factorial has more than 4096 runs.</exception>
    public static UnknownArray OfReals(Case at, string name = "f", UnknownArray? beside = null) =>
        new(at, Logic.Reals, name, beside);

    /// <summary>Declares whole frequencies. The parameters are those of <see cref="OfReals"/>.</summary>
    /// <exception cref="InputException">The full factorial has more than 4096 runs.</exception>
    public static UnknownArray OfIntegers(Case at, string name = "f", UnknownArray? beside = null) =>
        new(at, Logic.Integers, name, beside);

    /// <summary>The margins of t factors, for any t from 0 to k.</summary>
    /// <exception cref="InputException">There are no such margins.</exception>
    public IEnumerable<Margin> MarginsOf(int t) => Margins.Of(new Design(design.Levels, t));

    /// <summary>How many runs of the array have a margin's levels.</summary>
    /// <exception cref="ArgumentException">It is a margin of other levels.</exception>
    public Number Count(Margin margin)
    {
        bool HasItsLevels(int run) =>
            margin.Factors.Select(factor => Factorial.Level(run, factor)).SequenceEqual(margin.Levels);
        var cells = margin.Factors.Aggregate(1, (product, i) => product * design.Levels.ElementAtOrDefault(i));
        return cells == margin.Cells && cells * margin.Runs.Count == Factorial.Runs && margin.Runs.All(HasItsLevels)
            ? Number.Sum(margin.Runs.Select(run => frequencies[run]))
            : throw new ArgumentException($"the margin is not one of the levels {design}", nameof(margin));
    }

    /// <summary>Whether every margin of t factors is flat.</summary>
    public Formula HasStrength(int t) =>
        Formula.All(MarginsOf(t).Select(margin => (margin.Cells * Count(margin)).Is(Total)));

    /// <summary>The J-characteristic of some two-level factors: the sum of their product over the runs.</summary>
    /// <exception cref="ArgumentException">A factor is out of range, or has more than two levels.</exception>
    public Number J(Effect x)
    {
        if (TwoLevel.Within(design.Factors, x).Factors.Any(factor => design.Levels[factor] != 2))
        {
            throw new ArgumentException($"{x} has a factor with more than two levels", nameof(x));
        }

        bool IsPlus(int run) => int.IsEvenInteger(x.Factors.Sum(factor => Factorial.Level(run, factor)));
        return Number.Sum(frequencies.Select((f, run) => IsPlus(run) ? f : -f));
    }

    /// <summary>The frequencies in a model, for a replay under hypotheses of your own.</summary>
    public Fraction[] Frequencies(Model model) => Array.ConvertAll(frequencies, f => model[f]);

    /// <summary>A conclusion for a model that is an orthogonal array of the case; null for any other.</summary>
    /// <param name="model">
    /// The model. If the case has no N, fractions are first scaled to whole numbers, and the array that this gives is a
    /// counterexample only if it still meets the obligation's hypotheses.
    /// </param>
    /// <param name="conclusion">Whether the conclusion holds of that array's frequencies.</param>
    public Fact? Replay(Model model, Func<long[], bool> conclusion)
    {
        var point = Frequencies(model);
        var scale = point.Aggregate(Fraction.One, (multiple, f) => multiple * (multiple * f).Reduce().Denominator);
        var array = Array.ConvertAll(point, f => (long)(scale * f));
        var hasItsRuns = runs is null || (scale == 1 && array.Sum() == runs);
        return hasItsRuns && Margins.Feasible(Margins.Of(design), array)
            ? new("the conclusion holds", conclusion(array))
            {
                Counterexample = $"the array with N = {array.Sum()} and f = ({string.Join(", ", array)})",
                InPlaceOfModel = scale == 1 ? null : Formula.All(frequencies.Select((f, run) => f.Is(array[run]))),
            }
            : null;
    }
}
