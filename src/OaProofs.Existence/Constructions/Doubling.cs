using OaProofs.Arrays.Bounds;

namespace OaProofs.Existence.Constructions;

/// <summary>
/// At strength 3, twice the factors in s times the runs, as caps are doubled (Mukhopadhyay, Journal of Combinatorial
/// Theory A 24, 1978). Each run is taken once with each level x. A column a gives the two columns a and a + x.
/// </summary>
internal static class Doubling
{
    public static IEnumerable<RuleUse> Steps(Problem problem)
    {
        // With two levels, the fold-over gives at least as much.
        if (problem is not { Strength: 3, Levels.Groups: [var (s, factors)] } || s == 2)
        {
            yield break;
        }

        Problem half = new(problem.Runs / s, LevelCounts.Of(s, (factors + 1) / 2), 3);
        yield return new([half], arrays =>
        {
            var doubled =
                from column in arrays[0].Columns
                where column.Levels == s
                from times in (int[])[0, 1]
                select new Column(s, run => (column.At(run / s) + (times * run)) % s);
            return new([.. doubled], $"the double of {arrays[0].Quote(half)}");
        });
    }
}
