using OaProofs.Existence.Algebra;

namespace OaProofs.Existence.OrbitSearch;

/// <summary>Lists the ways to fill the cells of one orbit of factors, by backtracking from a random start.</summary>
internal sealed class DepthFirst(Starters starters, Dice dice, long work, Func<bool> accept)
{
    private readonly List<Point> points = starters.Symmetry.Points;
    private readonly long limit = starters.Work + work;

    // How many filled cells use each orbit of points.
    private readonly int[] uses = new int[starters.Symmetry.Points.Count];

    public bool IsCutShort => starters.Work >= limit;

    /// <summary>Leaves the cells filled in the first way that is accepted, or else empty.</summary>
    public bool Fill(ReadOnlySpan<Slot> cells)
    {
        if (cells is not [var cell, .. var later])
        {
            return accept();
        }

        var count = cell.Options.Length;
        var start = dice.Next(count);
        var unusedKind = 0UL;
        for (var step = 0; step < count && !IsCutShort; step++)
        {
            var option = start + step < count ? start + step : start + step - count;
            var point = points[cell.Options[option][0]];
            if (uses[point.Orbit] == 0)
            {
                // Two levels in unused orbits, with one stabiliser, differ only in name.
                if (point.Stabiliser == unusedKind)
                {
                    continue;
                }

                unusedKind = point.Stabiliser;
            }

            if (starters.MayFit(cell, option))
            {
                uses[point.Orbit]++;
                if (starters.Fill(cell, option) && Fill(later))
                {
                    return true;
                }

                starters.Clear(cell);
                uses[point.Orbit]--;
            }
        }

        return false;
    }
}
