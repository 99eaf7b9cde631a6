using System.Collections.Immutable;
using OaProofs.Existence.Aberration;

namespace OaProofs.Existence.Stages;

/// <summary>What the rules give instead of an array that was not found.</summary>
/// <param name="Runs">The nearest N with an array on either side, ascending.</param>
/// <param name="PlanRuns">The N of a plan with proportional frequencies, if it is less than those.</param>
internal sealed record Alternatives(ImmutableArray<int> Runs, int? PlanRuns)
{
    public static Alternatives None { get; } = new([], null);

    /// <summary>The stage that finds them, one after another.</summary>
    /// <param name="aim">With the N that was asked for, or the most that was allowed.</param>
    /// <param name="sizes">The N that may have an array, ascending.</param>
    /// <param name="mostRuns">The limit on N.</param>
    /// <param name="stop">Stops the work.</param>
    public static IEnumerable<Alternatives> To(Aim aim, int[] sizes, int mostRuns, CancellationToken stop)
    {
        RuleStage rules = new(new(stop), stop);
        ImmutableArray<int> above = [.. sizes.Where(runs => runs > aim.Runs).Where(Works).Take(1)];
        yield return new(above, PlanRuns: null);

        ImmutableArray<int> below = [.. sizes.Where(runs => runs < aim.Runs).Reverse().Where(Works).Take(1)];
        var most = above is [var least] ? least - 1 : mostRuns;
        var plan = below is [] ? ProportionalPlan.Smallest(aim with { Runs = most }, rules, stop) : null;
        yield return new([.. below, .. above], plan?.Wider.Runs);

        bool Works(int runs) => rules.Solve(aim with { Runs = runs }) is not null;
    }
}
