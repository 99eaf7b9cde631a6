using OaProofs.Arrays.Bounds;
using OaProofs.Existence.Algebra;

namespace OaProofs.Existence.Constructions;

/// <summary>
/// The arrays that need no theory: full factorials, zero-sum arrays and strength 1 (Hedayat, Sloane and Stufken,
/// Orthogonal Arrays, 1999).
/// </summary>
internal static class Factorials
{
    // At strength 1 any balanced columns will do, so offer this many more to choose from.
    private const int SpareColumns = 64;

    public static IEnumerable<RuleUse> Steps(Problem problem)
    {
        var (runs, levels, strength) = problem;
        if (levels.Factors <= int.Log2(runs) && runs % LevelCounts.Product(levels.Each) == 0)
        {
            var copies = runs / LevelCounts.Product(levels.Each);
            var method = copies == 1 ? "the full factorial" : $"{copies} replicates of the full factorial";
            yield return RuleUse.Direct(() => new(Full(runs, levels.Each), method));
        }
        else if (levels.Factors == strength + 1 && levels.Each.All(count => count % levels.Groups[^1].Levels == 0))
        {
            yield return RuleUse.Direct(() => ZeroSum(runs, [.. levels.Each]));
        }
        else if (strength == 1)
        {
            yield return RuleUse.Direct(() => Balanced(runs, levels));
        }
    }

    /// <summary>The first factor changes slowest.</summary>
    public static List<Column> Full(int runs, IEnumerable<int> levels)
    {
        List<Column> columns = [];
        foreach (var count in levels)
        {
            var runsPerLevel = runs /= count;
            columns.Add(new(count, run => run / runsPerLevel % count));
        }

        return columns;
    }

    private static Construction ZeroSum(int runs, int[] levels)
    {
        var free = Full(runs, levels[..^1]);
        Column sum = new(levels[^1], run => free.Sum(column => column.At(run)) % levels[^1]);
        return new([.. free, sum], $"a full factorial, and the sum of its factors modulo {levels[^1]}");
    }

    private static Construction Balanced(int runs, LevelCounts levels)
    {
        Dice dice = new(seed: 1);
        var columns =
            from kind in levels.Groups
            from _ in Enumerable.Range(0, kind.Factors + SpareColumns)
            let order = dice.Order(runs)
            select new Column(kind.Levels, run => order[run] % kind.Levels);
        return new([.. columns], "balanced columns, each in its own order");
    }
}
