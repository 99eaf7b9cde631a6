namespace OaProofs.Existence.Checking;

/// <summary>
/// Lists the columns that can be added to Latin squares of a small order s, with no help from their parent. In an array
/// with s² runs, each level of a column is a transversal: s runs, one with each level of each factor. There are far
/// fewer transversals than columns, so they are listed once, and a column is s of them that use up the runs.
/// </summary>
internal sealed class Transversals(Node node, int order, CancellationToken cancellation)
{
    // There may be s! transversals.
    private const int MaxOrder = 7;

    /// <param name="runs">The number of runs.</param>
    /// <param name="levels">The level counts of an array's factors, and of the one that is to be added.</param>
    public static bool Suit(int runs, int[] levels) =>
        levels is [> 2 and <= MaxOrder and var s, _, _, ..] && runs == s * s && levels.All(count => count == s);

    /// <summary>
    /// Every column, with its levels in ascending order, but for those that an automorphism plainly makes less: if it
    /// takes the first level of a column to a lesser transversal, it takes the column to a lesser column.
    /// </summary>
    public IEnumerable<byte[]> Columns(Extensions extensions)
    {
        var all = Ascending();
        byte[] sizes = [.. node.Sizes.Select(size => (byte)size)];
        return
            from place in Enumerable.Range(0, all.Count)
            where !extensions.HasLesserImage(row: all[place])
            from column in Complete([], sizes, all[place..])
            select column;
    }

    private List<byte[]> Ascending()
    {
        List<byte[]> all = [];
        MarginSolver? solver = null;
        solver = new(new(node, order: 1), parts: order, () => all.Add(Taken()), cancellation);
        foreach (var (cell, size) in node.Sizes.Index())
        {
            solver.Most.Entries[cell] = (byte)size;
        }

        solver.Solve();
        all.Sort((first, second) => first.SequenceCompareTo(second));
        return all;

        byte[] Taken() => [.. solver!.Taken.Entries[..node.Sizes.Count]];
    }

    /// <summary>The columns that go on from some levels with the first candidate, and then with later ones.</summary>
    /// <param name="table">The levels so far.</param>
    /// <param name="left">How many runs of each cell they leave.</param>
    /// <param name="candidates">Transversals within those runs, ascending.</param>
    private IEnumerable<byte[]> Complete(byte[] table, byte[] left, List<byte[]> candidates)
    {
        cancellation.ThrowIfCancellationRequested();
        byte[] longer = [.. table, .. candidates[0]];
        if (longer.Length == order * left.Length)
        {
            return [longer];
        }

        byte[] rest = [.. left.Zip(candidates[0], (runs, taken) => (byte)(runs - taken))];
        var fitting = candidates.FindAll(candidate => Fits(candidate, rest));
        return Enumerable.Range(0, fitting.Count).SelectMany(place => Complete(longer, rest, fitting[place..]));
    }

    private static bool Fits(byte[] transversal, byte[] left)
    {
        for (var cell = 0; cell < left.Length; cell++)
        {
            if (transversal[cell] > left[cell])
            {
                return false;
            }
        }

        return true;
    }
}
