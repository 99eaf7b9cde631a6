using OaProofs.Existence.Algebra;

namespace OaProofs.Existence.OrbitSearch;

/// <summary>
/// One short search for an array under one <see cref="Symmetry"/>. It fills the orbits of factors in turn, and where
/// one will not go in, a few of the latest come out. No method of filling is the best for all, so it draws one.
/// </summary>
/// <param name="starters">Empty at first, and an array's if every orbit gets filled.</param>
/// <param name="dice">Makes its choices.</param>
/// <param name="work">About how long it is to be.</param>
internal sealed class Attempt(Starters starters, Dice dice, long work)
{
    // Past this many moves, a tabu search does better with one orbit at a time.
    private const int MaxMovesAtOnce = 200;

    // The work for one go at an orbit.
    private readonly long patience = work >> dice.Next(5);
    private readonly int mostListed = 16 << dice.Next(8);

    /// <param name="start">The option of each cell, for the orbits to begin with.</param>
    /// <returns>The same for the most orbits that were filled at once.</returns>
    public int[][] Run(int[][] start)
    {
        foreach (var (orbit, options) in start.Index())
        {
            starters.FillOrbit(orbit, options);
        }

        // Each tries to fill an orbit and perhaps some after it, and returns their number.
        var fill = dice.Pick<Func<int, int>>([FillByTabu, FillRestByTabu, FillDepthFirst, FillAlike]);
        var meanRetreat = 2 + dice.Next(3);
        var (best, filled, limit) = (start, start.Length, starters.Work + work);
        while (filled < starters.Columns.Length && starters.Work < limit)
        {
            if (fill(filled) is > 0 and var added)
            {
                // Getting further than before earns more work.
                filled += added;
                limit = filled > best.Length ? Math.Max(limit, starters.Work + (work / 2)) : limit;
                best = filled >= best.Length ? Choices(filled) : best;
                continue;
            }

            if (filled == 0)
            {
                break;
            }

            do
            {
                Array.ForEach(starters.Columns[--filled], starters.Clear);
            }
            while (filled > 0 && !dice.OneIn(meanRetreat));
        }

        return best;
    }

    private int[][] Choices(int orbits) =>
        Array.ConvertAll(starters.Columns[..orbits], cells => Array.ConvertAll(cells, cell => cell.Chosen));

    private int FillByTabu(int orbit) => new TabuSearch(starters, dice).Fill(orbit, orbit + 1, patience) ? 1 : 0;

    private int FillRestByTabu(int orbit)
    {
        var rest = starters.Columns[orbit..];
        return rest.Sum(cells => cells.Sum(cell => cell.Options.Length - 1)) > MaxMovesAtOnce ? FillByTabu(orbit)
            : new TabuSearch(starters, dice).Fill(orbit, starters.Columns.Length, patience) ? rest.Length
            : 0;
    }

    private int FillDepthFirst(int orbit) =>
        new DepthFirst(starters, dice, patience, accept: () => true).Fill(starters.Columns[orbit]) ? 1 : 0;

    /// <summary>
    /// Where an orbit can be filled in few ways, fills all those of its shape at once, from one list.
    /// </summary>
    private int FillAlike(int orbit)
    {
        var shapes = starters.Symmetry.FactorOrbits;
        var alike = shapes.Skip(orbit).TakeWhile(shapes[orbit].HasShapeOf).Count();
        if (alike == 1 || starters.Symmetry.Problem.Strength != 2)
        {
            return FillDepthFirst(orbit);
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
        foreach (var (place, options) in found.Index())
        {
            starters.FillOrbit(orbit + place, options);
        }

        return found.Count;

        bool IsListFull()
        {
            clique.Add();
            return clique.Count > mostListed;
        }
    }
}
