namespace OaProofs.Arrays.Classification;

/// <summary>A union of the front parts of cells, and how many of its runs a lift must take.</summary>
internal readonly record struct MarginShare(ulong[] Runs, int Share)
{
    /// <summary>How many of a candidate's runs must leave.</summary>
    public int Excess(ReadOnlySpan<ulong> candidate) => RunSet.CountCommon(candidate, Runs) - Share;

    /// <summary>Divides a set of runs by the levels of each choice of so many columns, or of all if fewer.</summary>
    /// <param name="runs">The set.</param>
    /// <param name="levelSets">For each column and level, the runs that take it.</param>
    /// <param name="count">The number of columns to choose.</param>
    public static List<ulong[]> Within(ulong[] runs, ulong[][][] levelSets, int count)
    {
        List<ulong[]> margins = [];
        Divide(runs, from: 0, Math.Min(count, levelSets.Length));
        return margins;

        void Divide(ulong[] part, int from, int columns)
        {
            if (columns == 0)
            {
                margins.Add(part);
                return;
            }

            for (var column = from; column + columns <= levelSets.Length; column++)
            {
                foreach (var level in levelSets[column])
                {
                    Divide(RunSet.Intersect(part, level), column + 1, columns - 1);
                }
            }
        }
    }
}
