using OaProofs.Arrays.Bounds;

namespace OaProofs.Existence.Constructions;

/// <summary>One array above another with the same factors.</summary>
internal static class Sums
{
    // Nearly equal parts come first. Past these, only an exact divisor of N or a power of 2 times the least is tried.
    private const int MostSplits = 16;

    public static IEnumerable<Step> Steps(Problem problem)
    {
        var unit = (int)problem.Levels.Divisor(problem.Strength);
        var units = problem.Runs / unit;
        var even = Enumerable.Range(1, units / 2).TakeLast(MostSplits).Reverse();
        var round = Enumerable.Range(0, int.Log2(units)).Select(exponent => 1 << exponent).Reverse();
        foreach (var part in even.Union(Primes.ProperDivisors(units)).Union(round).Select(count => count * unit))
        {
            Problem[] needs = [problem with { Runs = part }, problem with { Runs = problem.Runs - part }];
            yield return new(needs, arrays => Stack(arrays[0], arrays[1], part, problem));
        }
    }

    /// <summary>Two copies with their columns and levels in the same order would only repeat the runs.</summary>
    private static Construction Stack(Construction first, Construction second, int firstRuns, Problem problem)
    {
        Stock upper = new(first), lower = new(second with { Columns = [.. second.Columns.Skip(1), second.Columns[0]] });
        List<Column> columns = [];
        foreach (var levels in problem.Levels.Each)
        {
            var (top, bottom, shift) = (upper.Take(levels), lower.Take(levels), columns.Count == 0 ? 1 : 0);
            columns.Add(new(levels, Level));

            int Level(int run) => run < firstRuns ? top.At(run) : (bottom.At(run - firstRuns) + shift) % levels;
        }

        return new(columns, $"an array of {firstRuns} runs above one of {problem.Runs - firstRuns}");
    }
}
