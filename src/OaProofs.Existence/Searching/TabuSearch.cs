namespace OaProofs.Existence.Searching;

/// <summary>
/// Fills cells at random, and then keeps changing the cell that leaves the least cost. A cell that has
/// changed rests for a few steps, unless changing it again would give the least cost yet.
/// </summary>
internal sealed class TabuSearch(Starters starters, Dice dice)
{
    /// <summary>Leaves the cells filled if the cost comes down to the goal, and else empty.</summary>
    public bool Fill(Cell[] all, long goal, Effort effort)
    {
        foreach (var cell in all)
        {
            starters.Fill(cell, dice.Next(cell.Options.Length));
        }

        var cells = Array.FindAll(all, cell => cell.Options.Length > 1);
        var restsUntil = new int[cells.Length];
        var rest = 2 + Math.Min(cells.Length / 4, 4 << dice.Next(3));
        var record = starters.Cost;
        for (var step = 1; starters.Cost > goal && !effort.IsSpent && cells.Length > 0; step++)
        {
            var best = (Cost: long.MaxValue, Place: -1, Option: 0);
            var start = dice.Next(cells.Length);
            for (var count = 0; count < cells.Length; count++)
            {
                var place = (start + count) % cells.Length;
                var (cost, option) = BestChange(cells[place]);
                if (cost < best.Cost && (restsUntil[place] < step || cost < record))
                {
                    best = (cost, place, option);
                }
            }

            if (best.Place >= 0)
            {
                starters.Clear(cells[best.Place]);
                starters.Fill(cells[best.Place], best.Option);
                restsUntil[best.Place] = step + 1 + dice.Next(rest);
                record = Math.Min(record, best.Cost);
                effort.NoteCost();
            }
        }

        if (starters.Cost == goal)
        {
            return true;
        }

        Array.ForEach(all, starters.Clear);
        return false;
    }

    private (long Cost, int Option) BestChange(Cell cell)
    {
        var best = (Cost: long.MaxValue, Option: 0);
        var chosen = cell.Chosen;
        starters.Clear(cell);
        for (var step = 1; step < cell.Options.Length; step++)
        {
            var option = (chosen + step) % cell.Options.Length;
            starters.Fill(cell, option);
            best = starters.Cost < best.Cost ? (starters.Cost, option) : best;
            starters.Clear(cell);
        }

        starters.Fill(cell, chosen);
        return best;
    }
}
