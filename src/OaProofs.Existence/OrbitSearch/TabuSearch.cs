using OaProofs.Existence.Algebra;

namespace OaProofs.Existence.OrbitSearch;

/// <summary>
/// Glover's tabu search. It fills the cells of some orbits of factors at random, and then keeps making the move that
/// leaves the least cost. A move changes one cell, or exchanges the levels of two. A cell that has changed rests for a
/// few steps, unless changing it again would set a record.
/// </summary>
internal sealed class TabuSearch(Starters starters, Dice dice)
{
    private MoveTable[] tables = [];

    // The best move so far in this step, how much it changes the cost, and how many have tied with it.
    private (Slot Cell, int Option, Slot? Partner)? best;
    private int leastChange, ties;
    private long step, record;

    /// <summary>Leaves the cells filled if they meet their equations, and else empty.</summary>
    /// <param name="first">The first orbit to fill. Those before it are filled.</param>
    /// <param name="end">The orbits from this one on are empty, and stay so.</param>
    /// <param name="work">When to give up.</param>
    public bool Fill(int first, int end, long work)
    {
        var (goal, limit) = (starters.CostAfter(end - 1), starters.Work + work);
        Slot[] cells = [.. starters.Columns[first..end].SelectMany(column => column)];
        foreach (var cell in cells)
        {
            starters.Fill(cell, dice.Next(cell.Options.Length));
            cell.RestsUntil = 0;
        }

        tables = [.. Enumerable.Range(first, end - first).Select(orbit => new MoveTable(starters, orbit, first, end))];
        var choices = tables.Sum(table => table.Cells.Length);
        var longestRest = 2 + Math.Min(choices / 4, 4 << dice.Next(3));
        for ((step, record) = (1, starters.Cost); starters.Cost > goal && starters.Work < limit && choices > 0; step++)
        {
            (best, leastChange) = (null, int.MaxValue);
            Array.ForEach(tables, ConsiderMoves);
            if (best is var (cell, option, partner))
            {
                Change(cell, option, longestRest);
                if (partner is not null)
                {
                    Change(partner, 1 - partner.Chosen, longestRest);
                }

                record = Math.Min(record, starters.Cost);
            }
        }

        if (starters.Cost == goal)
        {
            return true;
        }

        Array.ForEach(cells, starters.Clear);
        return false;
    }

    private void ConsiderMoves(MoveTable table)
    {
        table.ReadSlack();
        for (var place = 0; place < table.Cells.Length; place++)
        {
            var cell = table.Cells[place];
            for (var option = 0; option < cell.Options.Length; option++)
            {
                if (option != cell.Chosen && table.Change(place, option) is var change && change <= leastChange)
                {
                    Consider(change, cell, option, partner: null);
                }
            }
        }

        foreach (var (place, other, areOpposite) in table.Exchanges)
        {
            var (cell, partner) = (table.Cells[place], table.Cells[other]);
            if (cell.Chosen != partner.Chosen == areOpposite
                && table.Exchange(place, other) is var change && change <= leastChange)
            {
                Consider(change, cell, 1 - cell.Chosen, partner);
            }
        }
    }

    /// <summary>Each of the moves that tie is as likely to be kept.</summary>
    private void Consider(int change, Slot cell, int option, Slot? partner)
    {
        var isRested = cell.RestsUntil < step && (partner?.RestsUntil ?? 0) < step;
        if (isRested || starters.Cost + change < record)
        {
            (leastChange, ties) = (change, change < leastChange ? 1 : ties + 1);
            best = dice.OneIn(ties) ? (cell, option, partner) : best;
        }
    }

    private void Change(Slot cell, int option, int longestRest)
    {
        MoveTable.Make(tables, starters, cell, option);
        cell.RestsUntil = step + 1 + dice.Next(longestRest);
    }
}
