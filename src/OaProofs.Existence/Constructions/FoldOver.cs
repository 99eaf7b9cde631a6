using OaProofs.Arrays.Bounds;

namespace OaProofs.Existence.Constructions;

/// <summary>
/// The fold-over (Seiden and Zemach, Annals of Mathematical Statistics 37, 1966). A two-level array of even strength,
/// with its mirror image below it, has one more. A new factor may tell the copies apart, and may have any even number
/// of levels if there are so many copies, mirrored in turn.
/// </summary>
internal static class FoldOver
{
    public static IEnumerable<RuleUse> Steps(Problem problem)
    {
        if (problem is not { Strength: >= 3, Levels.Groups: [var (copies, _), ..] }
            || problem.Strength % 2 == 0 || copies % 2 == 1
            || problem.Fix(copies) is not { Levels.Groups: [(2, _)] } half)
        {
            yield break;
        }

        yield return new([half], arrays =>
        {
            var mirrored = arrays[0].Columns.Where(column => column.Levels == 2)
                .Select(column => new Column(2, run => column.At(run % half.Runs) ^ (run / half.Runs % 2)));
            var method = copies == 2 ? "the fold-over" : $"{copies / 2} copies of the fold-over";
            return new([new(copies, run => run / half.Runs), .. mirrored], $"{method} of {arrays[0].Method}");
        });
    }
}
