using System.Collections.Immutable;
using System.Diagnostics;
using OaProofs.Arrays;
using OaProofs.Arrays.Bounds;
using OaProofs.Arrays.Statistics;
using OaProofs.Existence.Aberration;
using OaProofs.Existence.Constructions;

namespace OaProofs.Existence.Stages;

/// <summary>
/// A plan with proportional frequencies (Addelman, Technometrics 4, 1962). Some factors get a column with more levels
/// than they need, and those are merged as evenly as they go. Effects that were orthogonal stay so, though the levels
/// are no longer equally common.
/// </summary>
/// <param name="Wider">The orthogonal array whose levels are to be merged.</param>
/// <param name="Plan">The way to it.</param>
internal sealed record ProportionalPlan(Aim Wider, Plan Plan)
{
    // For each N, so many lists of level counts are followed up. It bounds the time, and may lose a plan.
    private const int MostLists = 64;

    /// <summary>The one with the fewest runs that the rules give, if it has at most the aim's.</summary>
    public static ProportionalPlan? Smallest(Aim aim, RuleStage rules, CancellationToken stop)
    {
        // It takes strength 2 to make main effects orthogonal.
        var strength = Math.Min(Math.Max(aim.Strength, 2), aim.Factors);
        var plans =
            from runs in Enumerable.Range(1, aim.Runs)
            from levels in WiderLevels(aim with { Runs = runs, Strength = strength }, stop)
            let wider = new Aim(runs, levels, strength, aim.Blocks)
            let plan = rules.Solve(wider)
            where plan is not null
            select new ProportionalPlan(wider, plan);
        return plans.FirstOrDefault();
    }

    /// <summary>The plan for these factors, from an array with the wider levels. It is checked exactly.</summary>
    public static Contender Merge(CheckedArray wider, ImmutableArray<int> levels, CancellationToken cancellation)
    {
        var (wide, array, method) = wider.Contender;
        var aim = wide with { Levels = levels, Strength = 0 };
        var columns = aim.Columns;
        FactorialDesign merged = new(aim.Runs, columns, (run, column) => array[run, column] % columns[column]);
        return Balance.HasProportionalFrequencies(merged, cancellation)
            ? new(aim, merged, $"an {wide.Alone} with some levels merged; that is from {method}")
            : throw new UnreachableException($"the plan with {aim.Runs} runs from {method} failed its check");
    }

    /// <summary>
    /// Level counts for the columns that divisibility allows, those that add the fewest levels first.
    /// </summary>
    private static List<ImmutableArray<int>> WiderLevels(Aim aim, CancellationToken stop)
    {
        // The constant and the main effects are independent, so they cannot outnumber the runs.
        var spare = aim.Runs - 1 - aim.Columns.Sum(levels => levels - 1);
        List<(ImmutableArray<int> Levels, LevelCounts Chosen, int Added)> lists = [(aim.Levels, LevelCounts.None, 0)];
        foreach (var (factor, levels) in aim.Levels.Index().OrderByDescending(each => each.Item))
        {
            stop.ThrowIfCancellationRequested();
            var longer =
                from wider in LeastDivisors(aim.Runs, levels)
                from list in lists
                let added = list.Added + wider - levels
                where added <= spare
                let chosen = list.Chosen.With(wider, 1)
                where aim.Runs % chosen.Divisor(aim.Strength) == 0
                orderby added
                select (Levels: list.Levels.SetItem(factor, wider), Chosen: chosen, added);
            lists = [.. longer.DistinctBy(list => list.Chosen).Take(MostLists)];
            if (lists is [])
            {
                break;
            }
        }

        return lists.ConvertAll(list => list.Levels);
    }

    /// <summary>
    /// The divisors of N from s on, but for multiples of another: their columns would give that one's.
    /// </summary>
    private static IEnumerable<int> LeastDivisors(int runs, int levels)
    {
        int[] divisors = [.. Primes.ProperDivisors(runs).Where(d => d >= levels && d <= FactorialDesign.MaxLevels)];
        return divisors.Where(divisor => !divisors.Any(other => other < divisor && divisor % other == 0));
    }
}
