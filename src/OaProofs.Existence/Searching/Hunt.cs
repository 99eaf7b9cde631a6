using OaProofs.Arrays.Bounds;
using OaProofs.Existence.Constructions;

namespace OaProofs.Existence.Searching;

/// <summary>
/// The search for an array that no rule gives. Its trials go in turn to the problem itself and to the smaller ones from
/// which the rules would give it.
/// </summary>
internal sealed class Hunt(Problem problem, Planner planner, BoundFinder bounds)
{
    private const int MaxRuns = 512, MaxCells = 8192, MostTargets = 8;
    private const long WalkWork = 1_000_000;

    private Problem[]? targets;

    public int Rounds { get; private set; }

    /// <summary>False once it is known that there is nothing small enough to search for.</summary>
    public bool HasTargets => targets is not [];

    /// <summary>One trial for each target. True if the planner can then solve the problem.</summary>
    public bool TryRound()
    {
        targets ??= [.. Candidates().Where(IsWorthTrying).Take(MostTargets)];
        Rounds++;
        foreach (var target in targets.Where(target => !planner.IsSolved(target)))
        {
            planner.Cancellation.ThrowIfCancellationRequested();
            if (Search(target) is { } array)
            {
                planner.Learn(target, array);
                break;
            }
        }

        return planner.IsSolved(problem);
    }

    private bool IsWorthTrying(Problem target) =>
        (Subspaces.Suits(target) || SuitsTrials(target)) && bounds.Against(target) is null;

    private static bool SuitsTrials(Problem target) =>
        target.Runs <= MaxRuns && target.Runs * target.Levels.Factors <= MaxCells && Equations.Suits(target);

    private IEnumerable<Problem> Candidates()
    {
        // A part of a sum is no easier than the whole.
        Problem[] near = [.. Wishes(problem)];
        var all = near.Union(near.Take(MostTargets).SelectMany(Wishes));
        return all.OrderBy(wish => (double)wish.Levels.Effects(wish.Strength / 2) / wish.Runs).Prepend(problem);

        IEnumerable<Problem> Wishes(Problem whole) =>
            planner.Wishes(whole).Where(wish => !wish.Levels.Equals(whole.Levels));
    }

    private Func<Construction>? Search(Problem target)
    {
        if (Subspaces.Suits(target) && (Rounds % 8 == 1 || !SuitsTrials(target)))
        {
            return Subspaces.Walk(target, seed: Rounds, WalkWork);
        }

        return Trial.Run(target, isScheme: false, Rounds) is { } starters ? () => Seeds.Develop(starters) : null;
    }
}
