using OaProofs.Claims.Classification;

namespace OaProofs.Claims.Mixed;

/// <summary>A design with mixed levels and 1 ≤ t ≤ k − 1, in the terms of its proof.</summary>
/// <remarks>A set of factors is written as the <see cref="Effect"/> that is their product.</remarks>
internal sealed class MixedDesign
{
    public const int MaxSymbols = 6;
    public const int MaxRuns = 300;

    private readonly int[][] levelsOfRun;
    private readonly long[] entryOfSet;

    public MixedDesign(Design design)
    {
        Design = design;
        Factorial = new(design.Levels);
        Sets = Effect.Basis(K, K);
        levelsOfRun = [.. Runs.Select(run => Factors.Select(factor => Factorial.Level(run, factor)).ToArray())];
        entryOfSet = [.. Sets.OrderBy(set => set.Mask).Select(set => (long)Projector.Entry(design, set.Factors))];
    }

    public Design Design { get; }

    public FullFactorial Factorial { get; }

    /// <summary>Every set of factors.</summary>
    public Effect[] Sets { get; }

    public int K => Design.Factors;

    public int T => Design.Strength;

    public IEnumerable<int> Factors => Enumerable.Range(0, K);

    public IEnumerable<int> Runs => Enumerable.Range(0, Factorial.Runs);

    /// <summary>The level counts that occur, in rising order.</summary>
    public IEnumerable<int> LevelCounts => Design.Levels.Distinct().Order();

    /// <summary>The first exception: t = k − 1, and two factors or more have two levels.</summary>
    public static bool HasParityClasses(Design design) =>
        design.Strength == design.Factors - 1 && design.Levels.Count(s => s == 2) >= 2;

    /// <summary>The second exception: t ≤ k − 2 is even, and every factor but one has two levels.</summary>
    public static bool HasTwistedCubes(Design design) =>
        design.Strength % 2 == 0
        && design.Strength <= design.Factors - 2
        && design.Levels.Count(s => s == 2) == design.Factors - 1;

    /// <summary>Level counts are taken in rising order, since reordering the factors only renames the runs.</summary>
    public static IEnumerable<Design> In(Scope scope) =>
        from levels in Ascending(2, MaxRuns)
        where levels.Length <= scope.MaxK && levels.Distinct().Count() > 1
        from t in Enumerable.Range(1, levels.Length - 1)
        select new Design(levels, t);

    /// <summary>The set of factors in which two runs differ.</summary>
    public Effect Differing(int a, int b)
    {
        var (levelsOfA, levelsOfB) = (levelsOfRun[a], levelsOfRun[b]);
        var mask = 0;
        for (var factor = 0; factor < levelsOfA.Length; factor++)
        {
            mask |= levelsOfA[factor] == levelsOfB[factor] ? 0 : 1 << factor;
        }

        return new(mask);
    }

    /// <summary>Ψ(D): the entry of nP at two runs that differ in just this set.</summary>
    public long Psi(Effect differing) => entryOfSet[differing.Mask];

    public long Entry(int a, int b) => Psi(Differing(a, b));

    /// <summary>The graph of the pairs of runs that differ in one of these sets.</summary>
    public RunGraph Graph(IEnumerable<Effect> sets)
    {
        var joined = sets.ToHashSet();
        return new(Factorial, (a, b) => joined.Contains(Differing(a, b)));
    }

    /// <summary>The ascending lists of level counts, from the least on, whose product is at most the runs.</summary>
    private static IEnumerable<int[]> Ascending(int least, int runs)
    {
        var longer =
            from s in Enumerable.Range(least, MaxSymbols - least + 1)
            where s <= runs
            from rest in Ascending(s, runs / s)
            select (int[])[s, .. rest];
        return longer.Prepend([]);
    }
}
