using OaProofs.Arrays;
using OaProofs.Arrays.Classification;

namespace OaProofs.Existence.Towers;

/// <summary>Finds columns by the classification's search, which has no code in common with the checker's.</summary>
internal sealed class ColumnFinder(ArrayFamily family, CancellationToken cancellation)
{
    private readonly long nodesBeforeSieve = new SearchSettings().NodesBeforeSieve;

    // A sieve is large, so each split hands its own on to the next one at the same place.
    private readonly Dictionary<(int Factors, int Level), Lazy<LiftSieve>> sieves = [];

    /// <summary>Visits the next factor's columns, but for those that make a finished class with an ancestor.</summary>
    /// <returns>False if the visitor stopped.</returns>
    public bool ForEach(Branch branch, Func<byte[], bool> visit) =>
        ForEach(branch, family.LevelsOf(branch.Array.Factors), visit);

    private bool ForEach(Branch branch, int symbols, Func<byte[], bool> visit)
    {
        if (branch.Parent is not { } parent)
        {
            return visit([.. Enumerable.Repeat((byte)(family.Runs / symbols), symbols)]);
        }

        if (LatinSquares.Suit(branch, symbols))
        {
            return LatinSquares.Columns(branch).All(visit);
        }

        LevelCombiner combiner = new(branch, [.. Splits(branch, parent, symbols)], symbols, visit, cancellation);
        var words = (symbols - 1) * RunSet.Words(family.Runs);
        return family.LevelsOf(parent.Array.Factors) == symbols
            ? parent.Orbits.TrueForAll(orbit => RunSet.ForEach(orbit.Sets, words, combiner.Lift))
            : ForEach(parent, symbols, column => combiner.Lift(parent.Pack([column])));
    }

    /// <summary>Each level of the last factor but one splits the cells in turn.</summary>
    private IEnumerable<CellSplit> Splits(Branch branch, Branch parent, int symbols)
    {
        var cells = parent.Cells;
        foreach (var (level, runs) in branch.LevelSets[^1].SkipLast(1).Index())
        {
            if (!sieves.TryGetValue((parent.Array.Factors, level), out var sieve))
            {
                sieves[(parent.Array.Factors, level)] = sieve = new(() => new(cancellation));
            }

            var margins = MarginShare.Within(runs, parent.LevelSets, family.Strength - 2);
            CellSplit split = new(cells, runs, margins, symbols, (sieve, nodesBeforeSieve), cancellation);
            cells = split.Cells;
            yield return split;
        }
    }
}
