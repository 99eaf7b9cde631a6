using OaProofs.Arrays.Bounds;

namespace OaProofs.Existence.Constructions;

/// <summary>
/// Splitting and collapsing (Addelman, Technometrics 4, 1962). At any strength, a column may be replaced by a full
/// factorial whose size divides its number of levels. So mixed levels that all divide the greatest come from an array
/// in which every column has that many.
/// </summary>
internal static class Splitting
{
    public static IEnumerable<RuleUse> Steps(Problem problem)
    {
        if (problem is not { Strength: >= 3, Levels.Groups: [var (most, _), _, ..] }
            || problem.Levels.Groups.Any(group => most % group.Levels != 0))
        {
            yield break;
        }

        // The factors that each column is split into.
        List<List<int>> splits = [];
        foreach (var levels in problem.Levels.Each)
        {
            if (splits.Find(split => most % (levels * LevelCounts.Product(split)) == 0) is { } roomy)
            {
                roomy.Add(levels);
            }
            else
            {
                splits.Add([levels]);
            }
        }

        yield return new([problem with { Levels = LevelCounts.Of(most, splits.Count) }], arrays =>
        {
            Stock stock = new(arrays[0]);
            var columns =
                from split in splits
                let whole = stock.Take(most)
                from part in Factorials.Full(most, split)
                select new Column(part.Levels, run => part.At(whole.At(run)));
            return new([.. columns, .. stock.Rest], $"{arrays[0].Method}, with columns split or collapsed");
        });
    }
}
