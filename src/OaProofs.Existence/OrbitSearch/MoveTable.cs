using System.Numerics;
using System.Runtime.InteropServices;
using OaProofs.Existence.Algebra;

namespace OaProofs.Existence.OrbitSearch;

/// <summary>
/// For the cells of one orbit of factors, what each option would take from each equation, given the rest of its starter
/// run. A move changes only a few of these figures, and then the cost of any other move is one product of vectors.
/// </summary>
internal sealed class MoveTable
{
    private readonly Starters starters;
    private readonly int[] equations, placeOf, others;
    private readonly int blocks;

    // A vector has an entry for each of the equations, and zeros to fill its last block.
    private readonly Vector<int>[] weights, twiceSlack, takes;
    private readonly int[] firstRow;

    /// <param name="starters">With the cells filled.</param>
    /// <param name="orbit">The orbit of factors.</param>
    /// <param name="first">The orbits before this one will not change.</param>
    /// <param name="end">Those from this one on are empty, and their equations are left out.</param>
    public MoveTable(Starters starters, int orbit, int first, int end)
    {
        this.starters = starters;
        Cells = Array.FindAll(starters.Columns[orbit], cell => cell.Options.Length > 1);
        (equations, placeOf) = starters.Equations.Touching(orbit, end);
        blocks = (equations.Length + Vector<int>.Count - 1) / Vector<int>.Count;
        firstRow = new int[Cells.Length + 1];
        for (var cell = 0; cell < Cells.Length; cell++)
        {
            firstRow[cell + 1] = firstRow[cell] + Cells[cell].Options.Length;
        }

        (weights, twiceSlack) = (new Vector<int>[blocks], new Vector<int>[blocks]);
        takes = new Vector<int>[blocks * firstRow[^1]];
        foreach (var (place, equation) in equations.Index())
        {
            Entries(weights)[place] = starters.Equations.All[equation].Weight;
        }

        others = new int[starters.Symmetry.Problem.Levels.Factors + starters.Symmetry.Problem.Strength];
        for (var cell = 0; cell < Cells.Length; cell++)
        {
            Add(cell, combination: 0, starters.Symmetry.Problem.Strength - 1, Cells[cell].Run.Length);
        }

        var hasWideFirst = first > 0 && starters.Symmetry.FactorOrbits[0] is { Factors: 1, Levels: > 2 };
        var widePoints = hasWideFirst ? starters.Equations.FirstPoint(orbit: 1) : 0;
        Exchanges = starters.Symmetry.FactorOrbits[orbit].Levels == 2 ? ExchangesWithin(widePoints) : [];
    }

    /// <summary>Those that have a choice.</summary>
    public Slot[] Cells { get; }

    /// <summary>
    /// Pairs of two-level cells whose changes cancel within each level of a wide first factor, when their options are
    /// opposite, or else when they are the same. A change of one cell alone would always unbalance that factor.
    /// </summary>
    public (int Cell, int Other, bool AreOpposite)[] Exchanges { get; }

    /// <summary>Gives a cell another option, and keeps some tables true.</summary>
    public static void Make(MoveTable[] tables, Starters starters, Slot cell, int option)
    {
        foreach (var point in cell.Options[cell.Chosen])
        {
            starters.Remove(cell.Run, point);
            Array.ForEach(tables, table => table.Note(cell, point, sign: -1));
        }

        cell.Chosen = option;
        foreach (var point in cell.Options[option])
        {
            Array.ForEach(tables, table => table.Note(cell, point, sign: 1));
            starters.Add(cell.Run, point);
        }
    }

    /// <summary>Must be called after a move, before <see cref="Change"/>.</summary>
    public void ReadSlack()
    {
        var entries = Entries(twiceSlack);
        for (var place = 0; place < equations.Length; place++)
        {
            entries[place] = 2 * starters.Slack[equations[place]];
        }

        starters.Work += equations.Length + ((firstRow[^1] + Exchanges.Length) * (4 + blocks) / 2);
    }

    /// <summary>By how much the cost would change if a cell took another option.</summary>
    public int Change(int cell, int option)
    {
        // If an equation gives d more, the square of its slack changes by d(d − 2·slack).
        var before = Row(cell, Cells[cell].Chosen);
        var after = Row(cell, option);
        var sum = Vector<int>.Zero;
        for (var block = 0; block < before.Length; block++)
        {
            var more = after[block] - before[block];
            sum += weights[block] * more * (more - twiceSlack[block]);
        }

        return Vector.Sum(sum);
    }

    /// <summary>The same if two cells both changed. Within one run it is a little off, and no worse.</summary>
    public int Exchange(int cell, int other)
    {
        var before = Row(cell, Cells[cell].Chosen);
        var after = Row(cell, 1 - Cells[cell].Chosen);
        var otherBefore = Row(other, Cells[other].Chosen);
        var otherAfter = Row(other, 1 - Cells[other].Chosen);
        var sum = Vector<int>.Zero;
        for (var block = 0; block < before.Length; block++)
        {
            var more = after[block] - before[block] + otherAfter[block] - otherBefore[block];
            sum += weights[block] * more * (more - twiceSlack[block]);
        }

        return Vector.Sum(sum);
    }

    /// <summary>Notes that a point is about to join its run, or has just left it.</summary>
    /// <param name="moved">The cell that it belongs to.</param>
    /// <param name="point">The point.</param>
    /// <param name="sign">1 if it joins, and −1 if it has left.</param>
    private void Note(Slot moved, int point, int sign)
    {
        for (var cell = 0; cell < Cells.Length; cell++)
        {
            if (ReferenceEquals(Cells[cell].Run, moved.Run) && Cells[cell] != moved)
            {
                Add(cell, point, starters.Symmetry.Problem.Strength - 2, sign * moved.Run.Length);
            }
        }
    }

    private static Span<int> Entries(Span<Vector<int>> vector) => MemoryMarshal.Cast<Vector<int>, int>(vector);

    private Span<Vector<int>> Row(int cell, int option) => takes.AsSpan((firstRow[cell] + option) * blocks, blocks);

    /// <summary>Two cells match if they change a random sum of the balance equations by as much, up to sign.</summary>
    /// <param name="widePoints">The number of levels of the wide first factor, or 0 if there is none.</param>
    private (int, int, bool)[] ExchangesWithin(int widePoints)
    {
        int[] places = [.. Enumerable.Range(0, equations.Length).Where(place =>
            starters.Equations.All[equations[place]].Points.SkipLast(1).All(point => point < widePoints))];
        long[] changes = [.. Enumerable.Range(0, Cells.Length).Select(cell => places.Sum(place =>
            (Entries(Row(cell, 1))[place] - Entries(Row(cell, 0))[place]) * (long)(Dice.Mix((ulong)place + 1) >> 32)))];
        starters.Work += 8 * Cells.Length * places.Length;
        return
        [
            .. from alike in Enumerable.Range(0, Cells.Length).GroupBy(cell => Math.Abs(changes[cell]))
               where alike.Key != 0
               from cell in alike
               from other in alike
               where cell < other
               select (cell, other, changes[cell] == changes[other]),
        ];
    }

    /// <summary>For each option, counts each combination of a start, one of its points and so many others.</summary>
    private void Add(int place, int combination, int more, int runs)
    {
        var cell = Cells[place];
        var count = 0;
        foreach (var point in more == 0 ? [] : cell.Run.Points.AsSpan(0, cell.Run.Filled))
        {
            others[count] = point;
            count += cell.Options[cell.Chosen].Contains(point) ? 0 : 1;
        }

        for (var option = 0; option < cell.Options.Length; option++)
        {
            var row = Entries(Row(place, option));
            var known = count;
            foreach (var point in cell.Options[option])
            {
                Add(row, (combination * starters.Equations.Radix) + point, others.AsSpan(0, known), more, runs);
                others[known++] = point;
            }
        }
    }

    private void Add(Span<int> row, int combination, ReadOnlySpan<int> points, int more, int runs)
    {
        starters.Work += 3;
        if (more == 0)
        {
            row[placeOf[starters.Equations.Table[combination]]] += runs;
            return;
        }

        for (var last = more - 1; last < points.Length; last++)
        {
            Add(row, (combination * starters.Equations.Radix) + points[last], points[..last], more - 1, runs);
        }
    }
}
