namespace OaProofs.Arrays.Classification;

/// <summary>
/// A child descends from a subarray with the most pairs of equal runs. So a two-level candidate is of no use to a
/// parent whose last column has two levels if, in place of that column, it would leave more such pairs.
/// </summary>
internal sealed class RepeatBound
{
    // Taking one more run of a cell parts it from the runs after it, and joins it to those before: the difference is
    // its gain. The pairs that a candidate parts are the sum of its runs' gains, so runs are grouped by gain.
    private readonly List<(int Gain, ulong[] Runs)> groups = [];
    private readonly int parted;

    /// <param name="cells">The cells of the parent without its last column.</param>
    /// <param name="last">The runs that take level 0 in its last column.</param>
    public RepeatBound(int[] cells, ulong[] last)
    {
        for (var cell = 1; cell < cells.Length; cell++)
        {
            for (var run = cells[cell - 1]; run < cells[cell]; run++)
            {
                var (before, after) = (run - cells[cell - 1], cells[cell] - 1 - run);
                if (before != after)
                {
                    RunSet.Toggle(RunsWith(after - before, last.Length), run, run + 1);
                }
            }
        }

        parted = PairsParted(last);
    }

    public bool Allows(ReadOnlySpan<ulong> candidate) => parted == 0 || PairsParted(candidate) >= parted;

    private int PairsParted(ReadOnlySpan<ulong> candidate)
    {
        var pairs = 0;
        foreach (var (gain, runs) in groups)
        {
            pairs += gain * RunSet.CountCommon(candidate, runs);
        }

        return pairs;
    }

    private ulong[] RunsWith(int gain, int words)
    {
        foreach (var group in groups)
        {
            if (group.Gain == gain)
            {
                return group.Runs;
            }
        }

        groups.Add((gain, new ulong[words]));
        return groups[^1].Runs;
    }
}
