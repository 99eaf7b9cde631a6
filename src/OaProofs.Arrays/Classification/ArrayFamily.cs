using System.Collections.Immutable;
using OaProofs.Arrays.Bounds;
using OaProofs.Arrays.Equivalence;
using OaProofs.Core;

namespace OaProofs.Arrays.Classification;

/// <summary>
/// The orthogonal arrays with N runs and strength t for every k, and the relation that defines their classes. Either
/// every factor has s levels, or the factors are the first k of a list.
/// </summary>
public sealed record ArrayFamily
{
    /// <summary>The most runs that can be classified.</summary>
    public const int MaxRuns = 1024;

    /// <summary>Names the family OA(N, k, s, t), which may be empty.</summary>
    /// <exception cref="InputException">A number is out of range, or the relation does not suit s and t.</exception>
    public ArrayFamily(int runs, int symbols, int strength, Relation under = Relation.Isomorphism)
        : this(runs, symbols, [], strength, under)
    {
    }

    private ArrayFamily(int runs, int symbols, ImmutableArray<int> levels, int strength, Relation under)
    {
        Runs = runs;
        Symbols = symbols;
        Levels = levels;
        Strength = strength;
        Under = under;
        if (Fault() is { } fault)
        {
            throw new InputException(fault);
        }
    }

    /// <summary>The number of runs, N.</summary>
    public int Runs { get; }

    /// <summary>The number of levels of every factor, s. With mixed levels it is the greatest.</summary>
    public int Symbols { get; }

    /// <summary>Each factor's number of levels, in the order in which they are added; empty without a list.</summary>
    public ImmutableArray<int> Levels { get; }

    /// <summary>Whether the factors differ in their numbers of levels.</summary>
    public bool IsMixed => Levels.AsSpan().ContainsAnyExcept(Symbols);

    /// <summary>The strength, t.</summary>
    public int Strength { get; }

    /// <summary>When two arrays are in the same class.</summary>
    public Relation Under { get; }

    /// <summary>Whether each product of t level counts divides N, without which no array has all the factors.</summary>
    public bool HasWholeIndex => Obstacle(MostFactors) is null;

    internal int MostFactors => Levels.IsEmpty ? int.MaxValue : Levels.Length;

    /// <summary>Names the family whose arrays with k factors have the first k of these level counts.</summary>
    /// <exception cref="InputException">A number is out of range, or the relation does not suit the rest.</exception>
    public static ArrayFamily OfLevels(
        int runs, IEnumerable<int> levels, int strength, Relation under = Relation.Isomorphism)
    {
        ArgumentNullException.ThrowIfNull(levels);
        ImmutableArray<int> list = [.. levels.Take(MaxRuns + 1)];
        return list.Length is > 0 and <= MaxRuns
            ? new(runs, list.Max(), list, strength, under)
            : throw new InputException($"classification takes a list of 1 to {MaxRuns} level counts");
    }

    /// <summary>
    /// One array from each class, for k = t + 1, t + 2, … up to the end of the list or the first k that has none; at
    /// strength 1 there is no such k. A list of just t level counts gives k = t. The classes are found on all cores
    /// when they are asked for, and do not depend on their number. To store them, share the work out or follow its
    /// progress, use a <see cref="ClassificationRun"/>.
    /// </summary>
    public IEnumerable<IReadOnlyList<FactorialDesign>> Classify(CancellationToken cancellation = default)
    {
        var classes = Root();
        do
        {
            classes = MostFactors == Strength ? classes : new ParallelExtension(classes, cancellation).Run();
            yield return classes;
        }
        while (classes.Count > 0 && classes.Factors < MostFactors);
    }

    /// <summary>Whether both have the same parameters, list of levels and relation.</summary>
    public bool Equals(ArrayFamily? other) =>
        other is not null
        && (Runs, Symbols, Strength, Under) == (other.Runs, other.Symbols, other.Strength, other.Under)
        && Levels.SequenceEqual(other.Levels);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Runs, Symbols, Strength, Under, Levels.Length);

    /// <summary>The number of levels of a factor, numbered from 0.</summary>
    internal int LevelsOf(int factor) => Levels.IsEmpty ? Symbols : Levels[factor];

    internal ImmutableArray<int> FirstLevels(int factors) => [.. Enumerable.Range(0, factors).Select(LevelsOf)];

    /// <summary>In words, a product of t of the first so many level counts that does not divide N, or null.</summary>
    internal string? Obstacle(int factors) =>
        ProblemFor(IsMixed ? factors : Strength).Indivisibility(areLevelsEqual: !IsMixed);

    /// <summary>In words, why divisibility or a bound rules out any array with so many factors, or null.</summary>
    internal string? Impossibility(int factors, CancellationToken cancellation)
    {
        if (Obstacle(factors) is { } obstacle)
        {
            return obstacle;
        }

        // No array has more factors than runs, except at strength 1, and then there is no bound.
        var evidence = new BoundFinder(cancellation).Against(ProblemFor(Math.Min(factors, MaxRuns)));
        return evidence is null ? null : $"k = {factors} is ruled out by {evidence.Words}";
    }

    /// <summary>The arrays with t factors: the replicated full factorial, if there is one.</summary>
    internal DesignList Root()
    {
        DesignList root = new(this, Strength);
        if (Obstacle(Strength) is null)
        {
            root.Add(new(Runs, FirstLevels(Strength), Level));
        }

        return root;

        int Level(int run, int factor)
        {
            var runsBetweenChanges = FirstLevels(factor + 1).Aggregate(Runs, (runs, levels) => runs / levels);
            return run / runsBetweenChanges % LevelsOf(factor);
        }
    }

    private Problem ProblemFor(int factors) =>
        new(Runs, LevelCounts.Of(Levels.IsEmpty ? FirstLevels(factors) : Levels.Take(factors)), Strength);

    private string? Fault() => this switch
    {
        { Runs: < 1 or > MaxRuns } => $"N is {Runs}, but classification takes 1 to {MaxRuns} runs",
        { Symbols: < 2 or > FactorialDesign.MaxLevels } =>
            $"s is {Symbols}, but a factor takes 2 to {FactorialDesign.MaxLevels} levels",
        _ when Levels.Any(levels => levels < 2) =>
            $"a level count is {Levels.Min()}, but a factor takes 2 to {FactorialDesign.MaxLevels} levels",
        { Strength: < 1 or > MaxRuns } => $"t is {Strength}, but classification takes a strength of 1 to {MaxRuns}",
        _ when MostFactors < Strength =>
            $"strength {Strength} needs {Strength} factors, but the list of levels ends at k = {Levels.Length}",
        { Under: Relation.OD, IsMixed: true } =>
            "OD-equivalence multiplies columns of signs, so it needs two levels, but the levels are mixed",
        { Under: Relation.OD, Symbols: > 2 } =>
            $"OD-equivalence multiplies columns of signs, so it needs two levels, but s is {Symbols}",
        { Under: Relation.OD } when Strength % 2 == 1 =>
            $"OD-equivalence needs an even strength: multiplying by a column can lower strength {Strength} to "
            + $"{Strength - 1}",
        _ => null,
    };
}
