using OaProofs.Core;
using static OaProofs.Existence.Checking.RejectionException;

namespace OaProofs.Existence.Checking;

/// <summary>An array's margins of one order. A margin is the runs with given levels of so many factors.</summary>
internal sealed class MarginTable
{
    private const int MaxMargins = 1 << 12;

    /// <param name="node">The array.</param>
    /// <param name="order">The number of factors. If the array has fewer, it is all of them.</param>
    public MarginTable(Node node, int order)
    {
        List<int[]> margins = [];
        var cells = Enumerable.Range(0, node.Sizes.Count);
        foreach (var factors in Combinatorics.Subsets(node.Columns.Length, Math.Min(order, node.Columns.Length)))
        {
            byte[][] columns = [.. factors.Select(factor => node.Columns[factor])];
            var byLevels = cells.GroupBy(cell => Node.Text(columns, node.FirstRuns[cell]));
            margins.AddRange(byLevels.Select(margin => margin.ToArray()));
            UnlessWithinLimit(margins.Count <= MaxMargins, $"an array has more than {MaxMargins} margins, the limit");
        }

        Sizes = [.. margins.Select(margin => margin.Sum(cell => node.Sizes[cell]))];
        Incidence = [.. cells.Select(_ => new Counts(margins.Count))];
        Sums = new ulong[node.Sizes.Count];
        foreach (var (index, margin) in margins.Index())
        {
            foreach (var cell in margin)
            {
                Incidence[cell].Entries[index] = byte.MaxValue;
                Sums[cell] ^= SumOf(index);
            }
        }
    }

    /// <summary>The number of runs in each margin.</summary>
    public int[] Sizes { get; }

    /// <summary>For each cell and margin, all bits if the cell is in the margin, and else none.</summary>
    public Counts[] Incidence { get; }

    /// <summary>For each cell, the sums in which it has an odd coefficient, as bits.</summary>
    public ulong[] Sums { get; }

    /// <summary>The margins' equations are added up in 64 sums, so that a bit of a word can stand for each.</summary>
    public static ulong SumOf(int margin) => 1UL << (margin % 64);
}
