using OaProofs.Arrays.Bounds;

namespace OaProofs.Existence.Searching;

/// <summary>
/// One short search for an array under a random <see cref="Symmetry"/>. Its number decides all that it does, on any
/// machine. Most trials are brief, and those whose numbers hold a high power of 2 go on for longer.
/// </summary>
internal sealed class Trial
{
    private const long LeastWork = 60_000;
    private const int MostDoublings = 8;

    // Past this many moves, a tabu search does better with one orbit of factors at a time.
    private const int MaxMovesAtOnce = 130;

    private readonly Starters starters;
    private readonly Dice dice;
    private readonly long work;

    private Trial(Starters starters, Dice dice, long work)
    {
        this.starters = starters;
        this.dice = dice;
        this.work = work;
    }

    /// <summary>The starter runs of an array, or null.</summary>
    /// <param name="problem">One that <see cref="Equations.Suits"/>.</param>
    /// <param name="isScheme">Whether the array must be a developed difference scheme.</param>
    /// <param name="number">From 1.</param>
    public static Starters? Run(Problem problem, bool isScheme, int number)
    {
        Dice dice = new(number);
        if (Symmetry.Choose(problem, isScheme, dice) is not { } symmetry)
        {
            return null;
        }

        Starters starters = new(symmetry);
        var doublings = Math.Min(int.TrailingZeroCount(number) * 2 / 3, MostDoublings);
        return starters.IsPlausible && new Trial(starters, dice, LeastWork << doublings).Succeeds() ? starters : null;
    }

    private bool Succeeds()
    {
        Effort effort = new(starters, work, growth: 2);
        Cell[] cells = [.. starters.Columns.SelectMany(column => column)];
        if (cells.Sum(cell => cell.Options.Length - 1) <= MaxMovesAtOnce && dice.OneIn(3))
        {
            return new TabuSearch(starters, dice).Fill(cells, goal: 0, effort);
        }

        var patience = work >> dice.Next(3);
        var mostListed = 16 << dice.Next(8);
        return dice.Next(3) switch
        {
            0 => ColumnByColumn(orbit => FillByTabu(orbit, patience), effort),
            1 => ColumnByColumn(orbit => FillDepthFirst(orbit, patience), effort),
            _ => ColumnByColumn(orbit => FillAlike(orbit, patience, mostListed), effort),
        };
    }

    /// <summary>Fills the orbits of factors in turn. Where one will not go in, a few of the latest come out.</summary>
    /// <param name="fill">Fills an orbit and perhaps some after it, and returns their number.</param>
    /// <param name="effort">When to give up.</param>
    private bool ColumnByColumn(Func<int, int> fill, Effort effort)
    {
        var retreat = 2 + dice.Next(3);
        var filled = 0;
        while (filled < starters.Columns.Length && !effort.IsSpent)
        {
            if (fill(filled) is > 0 and var count)
            {
                filled += count;
                effort.NoteCost();
                continue;
            }

            if (filled == 0)
            {
                return false;
            }

            do
            {
                Array.ForEach(starters.Columns[--filled], starters.Clear);
            }
            while (filled > 0 && !dice.OneIn(retreat));
        }

        return filled == starters.Columns.Length;
    }

    private int FillByTabu(int orbit, long patience)
    {
        Effort effort = new(starters, patience, growth: 1);
        return new TabuSearch(starters, dice).Fill(starters.Columns[orbit], starters.CostAfter(orbit), effort) ? 1 : 0;
    }

    private int FillDepthFirst(int orbit, long patience) =>
        new DepthFirst(starters, dice, patience, accept: () => true).Fill(starters.Columns[orbit]) ? 1 : 0;

    /// <summary>
    /// Where an orbit can be filled in few ways, fills all those of its shape at once, from one list.
    /// </summary>
    private int FillAlike(int orbit, long patience, int mostListed)
    {
        var shapes = starters.Symmetry.FactorOrbits;
        var alike = shapes.Skip(orbit).TakeWhile(shapes[orbit].HasShapeOf).Count();
        if (alike == 1 || starters.Symmetry.Problem.Strength != 2)
        {
            return FillDepthFirst(orbit, patience);
        }

        Clique clique = new(starters, orbit);
        DepthFirst listing = new(starters, dice, patience, IsListFull);
        if (listing.Fill(starters.Columns[orbit]))
        {
            return 1;
        }

        var found = clique.Find(alike, patience);
        var isUnsettled = clique.Count > 0 && (listing.IsCutShort || clique.IsCutShort);
        found ??= isUnsettled ? [clique.Any(dice)] : [];
        foreach (var (options, cells) in found.Zip(starters.Columns[orbit..]))
        {
            foreach (var (cell, option) in cells.Zip(options))
            {
                starters.Fill(cell, option);
            }
        }

        return found.Count;

        bool IsListFull()
        {
            clique.Add();
            return clique.Count > mostListed;
        }
    }
}
