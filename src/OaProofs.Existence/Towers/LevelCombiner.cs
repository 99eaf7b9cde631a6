using OaProofs.Arrays;
using OaProofs.Arrays.Classification;
using OaProofs.Existence.Checking;

namespace OaProofs.Existence.Towers;

/// <summary>
/// Lifts whole columns from an array's parent to the array. The classification's splits lift one level at a time, and
/// this puts together the lifts that fit. The last level takes what is left.
/// </summary>
internal sealed class LevelCombiner
{
    private readonly Branch branch;
    private readonly CellSplit[] splits;
    private readonly Func<byte[], bool> visit;
    private readonly CancellationToken cancellation;
    private readonly RunSetVisitor combineFirst;
    private readonly int cells, words;
    private readonly byte[] column;
    private readonly int[] sizes;

    // A split cannot be used from inside itself, so the lifts of the levels after the first are listed beforehand.
    private readonly List<int[]>[] laterLifts;
    private readonly bool[] isLikePrevious;

    public LevelCombiner(
        Branch branch, CellSplit[] splits, int symbols, Func<byte[], bool> visit, CancellationToken cancellation)
    {
        (this.branch, this.splits, this.visit, this.cancellation) = (branch, splits, visit, cancellation);
        (cells, words) = (branch.Cells.Length - 1, RunSet.Words(branch.Array.Runs));
        sizes = [.. branch.Cells.Zip(branch.Cells[1..], (start, end) => end - start)];
        column = new byte[symbols * cells];
        laterLifts = new List<int[]>[symbols - 2];
        isLikePrevious = new bool[symbols];
        combineFirst = set => Place(0, branch.Count(set), sizes, laterLifts);
    }

    /// <summary>Visits the lifts of a column, given as its sets of runs; false if the visitor stopped.</summary>
    public bool Lift(ReadOnlySpan<ulong> sets)
    {
        cancellation.ThrowIfCancellationRequested();
        for (var level = 1; level <= laterLifts.Length; level++)
        {
            var set = sets.Slice(level * words, words);
            isLikePrevious[level] = set.SequenceEqual(sets.Slice((level - 1) * words, words));
            laterLifts[level - 1] = LiftsOf(set);
            if (laterLifts[level - 1].Count == 0)
            {
                return true;
            }
        }

        return Split(0, sets[..words], combineFirst);
    }

    private List<int[]> LiftsOf(ReadOnlySpan<ulong> set)
    {
        List<int[]> lifts = [];
        var maxLifts = TowerChecker.MaxBytes / (sizeof(int) * (column.Length + 64));
        var isWhole = Split(0, set, lift =>
        {
            lifts.Add(branch.Count(lift));
            return lifts.Count <= maxLifts;
        });
        RejectionException.UnlessWithinLimit(isWhole, TowerChecker.TooLarge);
        return lifts;
    }

    private bool Split(int index, ReadOnlySpan<ulong> set, RunSetVisitor next) =>
        splits[index].Lift(set, index + 1 == splits.Length ? next : SplitFrom(index + 1, next));

    private RunSetVisitor SplitFrom(int index, RunSetVisitor next) => set => Split(index, set, next);

    /// <summary>Gives a level these counts, and tries every way to go on with the later levels' lifts.</summary>
    private bool Place(int level, int[] counts, int[] left, List<int[]>[] later)
    {
        cancellation.ThrowIfCancellationRequested();
        var rest = new int[cells];
        for (var cell = 0; cell < cells; cell++)
        {
            rest[cell] = left[cell] - counts[cell];
            column[(level * cells) + cell] = (byte)counts[cell];
        }

        if (later.Length == 0)
        {
            for (var cell = 0; cell < cells; cell++)
            {
                column[((level + 1) * cells) + cell] = (byte)rest[cell];
            }

            return visit([.. column]);
        }

        // Levels that were alike can be exchanged, so their lifts may be taken in ascending order.
        var fitting = Array.ConvertAll(later, lifts => lifts.FindAll(lift => CellCounts.Fits(lift, rest)));
        var ordered = fitting[0].Where(lift => !isLikePrevious[level + 1] || lift.SequenceCompareTo(counts) >= 0);
        return ordered.All(lift => Place(level + 1, lift, rest, fitting[1..]));
    }
}
