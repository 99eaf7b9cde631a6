using OaProofs.Arrays.Bounds;

namespace OaProofs.Existence.Constructions;

/// <summary>
/// Juxtaposition: one array above another. They have the same factors, or else share out the levels of one factor and
/// have as many runs for each level (Suen, Communications in Statistics: Theory and Methods 18, 1989).
/// </summary>
internal static class Juxtaposition
{
    // Of the ways to split N or the levels, so many are tried, with nearly equal parts first.
    private const int MostSplits = 16;

    public static IEnumerable<RuleUse> Steps(Problem problem) =>
        WithSameFactors(problem).Concat(SharingLevels(problem));

    private static IEnumerable<RuleUse> WithSameFactors(Problem problem)
    {
        var unit = (int)problem.Levels.Divisor(problem.Strength);
        var units = problem.Runs / unit;
        var powersOf2 = Enumerable.Range(0, int.Log2(units)).Select(exponent => 1 << exponent).Reverse();
        foreach (var part in Splits(units).Union(Primes.ProperDivisors(units)).Union(powersOf2))
        {
            var upper = part * unit;
            Problem[] needs = [problem with { Runs = upper }, problem with { Runs = problem.Runs - upper }];
            yield return new(needs, arrays => Stack(arrays[0], arrays[1], upper, problem));
        }
    }

    /// <summary>Only a factor with more levels than any other is shared out, which keeps the choices few.</summary>
    private static IEnumerable<RuleUse> SharingLevels(Problem problem)
    {
        if (problem.Levels.Groups is not [(var s, 1), ..])
        {
            yield break;
        }

        var others = problem.Levels.With(s, -1);
        foreach (var share in Splits(s))
        {
            Problem[] needs = [Part(share), Part(s - share)];
            yield return new(needs, arrays =>
            {
                Stock upper = new(arrays[0]), lower = new(arrays[1]);
                var upperRuns = needs[0].Runs;
                var shared = Above(upper.Take(share), upperRuns, lower.Take(s - share), s, shift: share);
                var rest = others.Each.Select(count => Above(upper.Take(count), upperRuns, lower.Take(count), count));
                return new([shared, .. rest], $"an {needs[0]} above an {needs[1]}");
            });
        }

        Problem Part(int levels) => new(problem.Runs / s * levels, others.With(levels, 1), problem.Strength);
    }

    private static IEnumerable<int> Splits(int whole) => Enumerable.Range(1, whole / 2).TakeLast(MostSplits).Reverse();

    /// <summary>Two copies with their columns and levels in the same order would only repeat the runs.</summary>
    private static Construction Stack(Construction first, Construction second, int firstRuns, Problem problem)
    {
        Stock upper = new(first), lower = new(second with { Columns = [.. second.Columns.Skip(1), second.Columns[0]] });
        var columns = problem.Levels.Each.Select((levels, factor) =>
            Above(upper.Take(levels), firstRuns, lower.Take(levels), levels, shift: factor == 0 ? 1 : 0));
        return new([.. columns], $"an array of {firstRuns} runs above one of {problem.Runs - firstRuns}");
    }

    private static Column Above(Column top, int topRuns, Column bottom, int levels, int shift = 0) =>
        new(levels, run => run < topRuns ? top.At(run) : (bottom.At(run - topRuns) + shift) % levels);
}
