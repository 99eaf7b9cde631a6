using OaProofs.Arrays;
using OaProofs.Arrays.Classification;
using OaProofs.Arrays.Equivalence;

namespace OaProofs.Existence.Towers;

/// <summary>
/// An array whose runs are in order, with the way to it from the root. A column for it has a count for each level and
/// cell. The search takes a level as a set of runs, the first ones of each cell, and has no need of the last level.
/// </summary>
internal sealed class Branch
{
    public Branch(FactorialDesign array, Branch? parent)
    {
        (Array, Parent) = (array, parent);
        Cells = [.. RunOrder.Distinct(array).Select(cell => cell.Run), array.Runs];
        LevelSets = parent is null ? [] : [.. parent.LevelSets, SetsOf(array.Factors - 1)];

        ulong[][] SetsOf(int factor) =>
            [.. Enumerable.Range(0, array.Levels[factor]).Select(level => RunSet.Where(array.Column(factor), level))];
    }

    public FactorialDesign Array { get; }

    public Branch? Parent { get; }

    /// <summary>Where each cell of equal runs starts, and then the number of runs.</summary>
    public int[] Cells { get; }

    /// <summary>For each factor and level, the runs that take it.</summary>
    public ulong[][][] LevelSets { get; }

    /// <summary>The orbits of columns that lead to no finished class, each with the number of its class.</summary>
    public List<(int Target, ulong[] Sets)> Orbits { get; } = [];

    /// <summary>How many runs of each cell a set takes.</summary>
    public int[] Count(ReadOnlySpan<ulong> set)
    {
        var counts = new int[Cells.Length - 1];
        for (var cell = 0; cell < counts.Length; cell++)
        {
            counts[cell] = RunSet.Streak(set, Cells[cell], Cells[cell + 1] - Cells[cell]);
        }

        return counts;
    }

    /// <summary>The sets of some columns, end to end.</summary>
    public ulong[] Pack(List<byte[]> columns)
    {
        var words = RunSet.Words(Array.Runs);
        var counts = new int[Cells.Length - 1];
        var setsPerColumn = (columns[0].Length / counts.Length) - 1;
        var sets = new ulong[columns.Count * setsPerColumn * words];
        for (var index = 0; index * words < sets.Length; index++)
        {
            var (column, level) = Math.DivRem(index, setsPerColumn);
            for (var cell = 0; cell < counts.Length; cell++)
            {
                counts[cell] = columns[column][(level * counts.Length) + cell];
            }

            CellCounts.Pack(counts, Cells, sets.AsSpan(index * words, words));
        }

        return sets;
    }

    /// <summary>The array with a column added. Its levels ascend within each cell, so the runs stay in order.</summary>
    public FactorialDesign With(byte[] column)
    {
        var cells = Cells.Length - 1;
        var symbols = column.Length / cells;
        var entries = new byte[Array.Runs];
        var run = 0;
        for (var cell = 0; cell < cells; cell++)
        {
            for (var level = 0; level < symbols; level++)
            {
                var count = column[(level * cells) + cell];
                entries.AsSpan(run, count).Fill((byte)level);
                run += count;
            }
        }

        return new(Array.Runs, Array.Levels.Add(symbols), [.. Array.Cells, .. entries]);
    }
}
