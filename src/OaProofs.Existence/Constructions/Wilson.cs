using OaProofs.Arrays.Bounds;

namespace OaProofs.Existence.Constructions;

/// <summary>
/// Wilson's construction (Discrete Mathematics 9, 1974) of k factors with n = mq + u levels in n² runs, that is, of
/// k − 2 mutually orthogonal Latin squares. It needs such arrays of orders m, m + 1 and u ≤ q, and a master array of
/// order q with one more factor. Each level of the master becomes m levels, and u new levels follow those.
/// </summary>
internal static class Wilson
{
    public static IEnumerable<RuleUse> Steps(Problem problem)
    {
        if (problem is not { Strength: 2, Levels.Groups: [var (n, k)] } || problem.Runs != n * n)
        {
            yield break;
        }

        // An array of order m has at most m + 1 factors, and so q is at least k.
        for (var q = k; q * (k - 1) < n; q++)
        {
            var (m, u) = ((n - 1) / q, ((n - 1) % q) + 1);
            Sizes sizes = new(k, m, q, u);
            yield return new(
                [Squares(q, k + 1), Squares(m, k), Squares(m + 1, k), Squares(u, k)], arrays => Make(sizes, arrays));
        }
    }

    private static Problem Squares(int order, int factors) => new(order * order, LevelCounts.Of(order, factors), 2);

    private static Construction Make(Sizes sizes, Construction[] arrays)
    {
        var (k, m, q, u) = sizes;
        var master = Runs(arrays[0], q, k + 1);
        var (plain, wider, last) = (Runs(arrays[1], m, k), Runs(arrays[2], m + 1, k), Runs(arrays[3], u, k));

        // Rename the levels of order m + 1 so that one run is m throughout, and leave that run out.
        int[][] holed = [.. wider.Skip(1).Select(run => run.Zip(wider[0], Renamed).ToArray())];

        // The master's last factor says which new level, if any, stands for m in the runs that one of its own gives.
        List<int[]> runs = [];
        foreach (var coarse in master)
        {
            var fines = coarse[k] < u ? holed : plain;
            runs.AddRange(fines.Select(fine => fine.Select((level, factor) =>
                level < m ? (coarse[factor] * m) + level : (m * q) + coarse[k]).ToArray()));
        }

        // No run so far has two new levels.
        runs.AddRange(last.Select(run => Array.ConvertAll(run, level => (m * q) + level)));
        var n = (m * q) + u;
        return new(
            [.. Enumerable.Range(0, k).Select(factor => new Column(n, run => runs[run][factor]))],
            $"Wilson's construction, with {n} = {m}·{q} + {u}");

        int Renamed(int level, int inFirstRun) => (level - inFirstRun + m) % (m + 1);
    }

    private static int[][] Runs(Construction array, int order, int factors)
    {
        Stock stock = new(array);
        Column[] columns = [.. Enumerable.Range(0, factors).Select(_ => stock.Take(order))];
        return [.. Enumerable.Range(0, order * order).Select(run => Array.ConvertAll(columns, each => each.At(run)))];
    }

    private sealed record Sizes(int K, int M, int Q, int U);
}
