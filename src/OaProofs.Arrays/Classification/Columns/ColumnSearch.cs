using System.Runtime.InteropServices;
using OaProofs.Arrays.Equivalence;

namespace OaProofs.Arrays.Classification;

/// <summary>
/// Puts candidates together into whole columns, one candidate a level, and visits at least one column from each orbit
/// under the parent's automorphisms and the renamings of the new levels. The levels go in descending order of their
/// counts over the cells, and level 0 is the greatest that any automorphism makes of any of them.
/// </summary>
internal sealed class ColumnSearch(
    ArrayFamily family,
    int symbols,
    CandidateList candidates,
    OrbitFilter filter,
    Action<ReadOnlySpan<byte>> visit,
    CancellationToken cancellation)
{
    private readonly int[] starts = candidates.Cells;
    private readonly int cells = candidates.Cells.Length - 1;
    private readonly int words = RunSet.Words(family.Runs);
    private readonly byte[] column = new byte[family.Runs];

    // A row for each level: how many runs of each cell take it. The last row holds the runs that are left.
    private readonly int[] counts = new int[symbols * (candidates.Cells.Length - 1)];

    private Span<int> Left => Row(symbols - 1);

    public void Run()
    {
        for (var cell = 0; cell < cells; cell++)
        {
            Left[cell] = starts[cell + 1] - starts[cell];
        }

        if (symbols == 2)
        {
            candidates.ForEach(OfferWithComplement);
            return;
        }

        // A search that is not stored cannot be read from inside itself, so the first levels are listed beforehand.
        foreach (var first in Select(candidates.ForEach, IsFirstLevel).Chunk(words))
        {
            Count(first, Row(0));
            Place(0, candidates.ForEach);
        }
    }

    private bool OfferWithComplement(ReadOnlySpan<ulong> candidate)
    {
        cancellation.ThrowIfCancellationRequested();
        CellCounts.CountBothSides(candidate, starts, counts);
        CellCounts.PutGreaterSideFirst(counts);
        var first = Row(0);
        var second = Row(1);

        // Under OD-equivalence the group acts on the foldover, whose second half has the complementary counts.
        var isExceeded = filter.Exceeds(counts, first)
            || (family.Under != Relation.OD && filter.Exceeds(second, first));
        if (!isExceeded)
        {
            Emit();
        }

        return true;
    }

    private bool IsFirstLevel(ReadOnlySpan<ulong> candidate)
    {
        Count(candidate, Row(0));
        return Row(0)[0] > 0 && !filter.Exceeds(Row(0), Row(0));
    }

    /// <summary>Takes the runs that a level's row asks for, and tries every way to go on.</summary>
    private void Place(int level, Func<RunSetVisitor, bool> source)
    {
        AddToLeft(level, times: -1);
        if (level < symbols - 2)
        {
            Branch(level + 1, source);
        }
        else if (MayFollow(level + 1))
        {
            Emit();
        }

        AddToLeft(level, times: 1);
    }

    private void Branch(int level, Func<RunSetVisitor, bool> source)
    {
        var room = new ulong[words];
        CellCounts.Pack(Left, starts, room);

        // No later level is greater, so this one must take from the first cell that has runs left.
        var firstLeft = starts[Left.IndexOfAnyExcept(0)];
        var fitting = Select(source, candidate => RunSet.IsSubset(candidate, room));
        Func<RunSetVisitor, bool> fits = visitor => RunSet.ForEach(CollectionsMarshal.AsSpan(fitting), words, visitor);
        fits(candidate =>
        {
            if (RunSet.Contains(candidate, firstLeft))
            {
                Count(candidate, Row(level));
                if (MayFollow(level))
                {
                    Place(level, fits);
                }
            }

            return true;
        });
    }

    /// <summary>Whether a level is no greater than the one before it, and no image of it exceeds level 0.</summary>
    private bool MayFollow(int level) =>
        Row(level).SequenceCompareTo(Row(level - 1)) <= 0 && !filter.Exceeds(Row(level), Row(0));

    private static List<ulong> Select(Func<RunSetVisitor, bool> source, Func<ReadOnlySpan<ulong>, bool> keep)
    {
        List<ulong> kept = [];
        source(candidate =>
        {
            if (keep(candidate))
            {
                kept.AddRange(candidate);
            }

            return true;
        });
        return kept;
    }

    private void AddToLeft(int level, int times)
    {
        var left = Left;
        var row = Row(level);
        for (var cell = 0; cell < cells; cell++)
        {
            left[cell] += times * row[cell];
        }
    }

    private void Count(ReadOnlySpan<ulong> candidate, Span<int> row)
    {
        cancellation.ThrowIfCancellationRequested();
        for (var cell = 0; cell < cells; cell++)
        {
            row[cell] = RunSet.Streak(candidate, starts[cell], starts[cell + 1] - starts[cell]);
        }
    }

    /// <summary>Levels ascend within each cell, so the child's runs are in lexicographic order too.</summary>
    private void Emit()
    {
        var run = 0;
        for (var cell = 0; cell < cells; cell++)
        {
            for (var level = 0; level < symbols; level++)
            {
                for (var end = run + counts[(level * cells) + cell]; run < end; run++)
                {
                    column[run] = (byte)level;
                }
            }
        }

        visit(column);
    }

    private Span<int> Row(int level) => counts.AsSpan(level * cells, cells);
}
