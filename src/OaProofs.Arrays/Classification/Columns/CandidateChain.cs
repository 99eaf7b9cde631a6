using OaProofs.Arrays.Equivalence;

namespace OaProofs.Arrays.Classification;

/// <summary>
/// Finds an array's candidates by lifting them through its columns one at a time. Neighbouring parents share most of
/// their columns, so the lists of the last parent are kept, and most parents cost a single lift.
/// </summary>
internal sealed class CandidateChain(
    ArrayFamily family, int parentFactors, SearchSettings settings, CancellationToken cancellation)
{
    // The new column's number of levels.
    private readonly int symbols = family.LevelsOf(parentFactors);
    private readonly CandidateList first = new(family.Runs, family.LevelsOf(parentFactors));
    private readonly Dictionary<int, ColumnScores> scoresByColumns = [];
    private readonly DesignGraph graph = new(family.Under, cancellation);
    private readonly List<Link> links = [];

    // A sieve is large, so each split hands its own on to the next one at the same place in the chain.
    private readonly Dictionary<(int Column, int Level), Lazy<LiftSieve>> sieves = [];

    /// <summary>The candidates that could give a child of this parent, whose runs are in lexicographic order.</summary>
    public CandidateList Of(FactorialDesign parent)
    {
        var last = parent.Factors - 1;
        var shared = 0;
        while (shared < Math.Min(links.Count, last) && parent.Column(shared).SequenceEqual(links[shared].Column))
        {
            shared++;
        }

        links.RemoveRange(shared, links.Count - shared);
        while (links.Count < last)
        {
            links.Add(Lift(parent.Column(links.Count).ToArray(), isLast: false));
        }

        return Lift(parent.Column(last).ToArray(), isLast: true).Candidates;
    }

    private Link Lift(byte[] column, bool isLast)
    {
        var levelCount = family.LevelsOf(links.Count);
        ulong[][] levels = [.. Enumerable.Range(0, levelCount).Select(level => RunSet.Where(column, level))];
        var candidates = links.Count == 0 ? first : links[^1].Candidates;
        var areTwoLevel = symbols == 2 && levelCount == 2;
        var bound = isLast && areTwoLevel && settings.BoundsRepeats
            ? new RepeatBound(candidates.Cells, levels[0])
            : null;
        ulong[][][] earlier = [.. links.Select(link => link.Levels)];

        // The last level gets what is left, and so has its share of every margin too.
        foreach (var (index, level) in levels.SkipLast(1).Index())
        {
            // With the splitting column and the new one, t − 2 others make a margin of t.
            var margins = family.Strength > 1 ? MarginShare.Within(level, earlier, family.Strength - 2) : [];
            if (!sieves.TryGetValue((links.Count, index), out var sieve))
            {
                sieves[(links.Count, index)] = sieve = new(() => new(cancellation));
            }

            CellSplit split = new(
                candidates.Cells, level, margins, symbols, (sieve, settings.NodesBeforeSieve), cancellation);
            var orbits = areTwoLevel ? Orbits(column, candidates, split) : null;
            candidates = new(candidates, split, orbits, bound, settings.ListCapacity);
        }

        return new(column, levels, candidates);
    }

    /// <summary>The symmetries of a split, if it has any and its search is long enough to repay them.</summary>
    private OrbitLift? Orbits(byte[] column, CandidateList coarser, CellSplit split)
    {
        var cuts = split.Cells.Length - coarser.Cells.Length;
        if (family.Strength <= 2 || cuts < settings.MinCutsForOrbits)
        {
            return null;
        }

        byte[] cells = [.. links.SelectMany(link => link.Column), .. column];
        FactorialDesign columns = new(family.Runs, family.FirstLevels(links.Count + 1), cells);
        if (!scoresByColumns.TryGetValue(links.Count, out var scores))
        {
            scoresByColumns[links.Count] = scores = new(family, links.Count);
        }

        if (scores.Of(columns).KindsOfRun == split.Cells.Length - 1)
        {
            return null;
        }

        // The splitting column gets a colour of its own. The last place is for the constant column of OD-equivalence.
        var colours = new long[links.Count + 2];
        colours[links.Count] = 1;
        graph.Load(columns, scores.Runs, colours).FindGroup();
        return graph.GroupOrder > 1 ? new(coarser, split, graph.RunGenerators()) : null;
    }

    private sealed record Link(byte[] Column, ulong[][] Levels, CandidateList Candidates);
}
