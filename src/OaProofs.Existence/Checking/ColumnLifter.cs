using System.Numerics;

namespace OaProofs.Existence.Checking;

/// <summary>
/// Lists a child's columns from its parent's. The child is the parent and a column c. A column x for the parent says
/// how many runs of each cell have x = b. A lift of x also says how many of those have c = a: that is the part (a, b).
/// The parts are chosen in turn, and for strength t each must have an equal share of each margin of t − 2 factors.
/// </summary>
internal sealed class ColumnLifter
{
    private readonly int cells, symbols, childSymbols;
    private readonly (int Level, int Cell)[] childCells;
    private readonly MarginSolver[,] parts;
    private readonly Action<byte[]> visit;

    // In each of the parent's cells, the runs with c = a, and those with x = b, that are in no part yet.
    private readonly Counts[] leftOfC, leftOfX;
    private byte[] x = [];

    public ColumnLifter(
        Node parent, Node child, int symbols, int strength, Action<byte[]> visit, CancellationToken cancellation)
    {
        // If c lacks its last level, the child is dead whatever is listed.
        var c = child.Columns[^1];
        (cells, this.symbols, childSymbols, this.visit) = (parent.Sizes.Count, symbols, c.Max() + 1, visit);
        childCells = [.. child.FirstRuns.Select(run => ((int)c[run], parent.CellOfRun[run]))];
        leftOfC = [.. Enumerable.Range(0, childSymbols).Select(_ => new Counts(cells))];
        leftOfX = [.. Enumerable.Range(0, symbols).Select(_ => new Counts(cells))];
        for (var run = 0; run < c.Length; run++)
        {
            leftOfC[c[run]].Entries[parent.CellOfRun[run]]++;
        }

        var margins = parent.Margins ??= new(parent, strength - 2);
        parts = new MarginSolver[childSymbols, symbols];
        foreach (var a in Enumerable.Range(0, childSymbols))
        {
            foreach (var b in Enumerable.Range(0, symbols))
            {
                parts[a, b] = new(margins, childSymbols * symbols, () => GoOnFrom(a, b), cancellation);
            }
        }
    }

    /// <summary>Visits every lift of a column, up to the names of its levels.</summary>
    public void Lift(byte[] table)
    {
        x = table;
        for (var b = 0; b < symbols; b++)
        {
            Row(b).CopyTo(leftOfX[b].Entries);
        }

        Choose(0, 0);
    }

    private void Choose(int a, int b)
    {
        // The runs with c = a for which the later levels of x have no room must be in this part.
        var part = parts[a, b];
        for (var block = 0; block < part.Most.Blocks.Length; block++)
        {
            var least = leftOfC[a].Blocks[block];
            part.Most.Blocks[block] = Vector.Min(least, leftOfX[b].Blocks[block]);
            for (var later = b + 1; later < symbols; later++)
            {
                least = Vector.SubtractSaturate(least, leftOfX[later].Blocks[block]);
            }

            part.Least.Blocks[block] = least;
        }

        // The last level of c or of x takes all that is left.
        if (a + 1 == childSymbols || b + 1 == symbols)
        {
            part.Most.Entries.CopyTo(part.Taken.Entries);
            GoOnFrom(a, b);
        }
        else
        {
            part.Solve();
        }
    }

    private void GoOnFrom(int a, int b)
    {
        if (b > 0 && IsOutOfOrder(a, b))
        {
            return;
        }

        Shift(a, b, Vector.Subtract);
        if (b + 1 < symbols)
        {
            Choose(a, b + 1);
        }
        else if (a + 1 < childSymbols)
        {
            Choose(a + 1, 0);
        }
        else
        {
            visit(Table());
        }

        Shift(a, b, Vector.Add);
    }

    /// <summary>Levels with equal rows in x can be exchanged, so their parts may be taken in ascending order.</summary>
    private bool IsOutOfOrder(int a, int b)
    {
        var order = 0;
        for (var level = 0; level <= a && order == 0; level++)
        {
            order = parts[level, b - 1].Taken.Entries.SequenceCompareTo(parts[level, b].Taken.Entries);
        }

        return order > 0 && Row(b - 1).SequenceEqual(Row(b));
    }

    /// <summary>Takes a part from what is left, or gives it back.</summary>
    private void Shift(int a, int b, Func<Vector<byte>, Vector<byte>, Vector<byte>> change)
    {
        var part = parts[a, b].Taken.Blocks;
        for (var block = 0; block < part.Length; block++)
        {
            leftOfC[a].Blocks[block] = change(leftOfC[a].Blocks[block], part[block]);
            leftOfX[b].Blocks[block] = change(leftOfX[b].Blocks[block], part[block]);
        }
    }

    private byte[] Table()
    {
        var table = new byte[symbols * childCells.Length];
        for (var b = 0; b < symbols; b++)
        {
            for (var childCell = 0; childCell < childCells.Length; childCell++)
            {
                var (a, cell) = childCells[childCell];
                table[(b * childCells.Length) + childCell] = parts[a, b].Taken.Entries[cell];
            }
        }

        return table;
    }

    private Span<byte> Row(int b) => x.AsSpan(b * cells, cells);
}
