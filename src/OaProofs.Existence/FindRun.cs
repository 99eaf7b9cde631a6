using OaProofs.Arrays.Bounds;
using OaProofs.Core;
using OaProofs.Existence.Aberration;
using OaProofs.Existence.Constructions;
using OaProofs.Existence.Stages;

namespace OaProofs.Existence;

/// <summary>
/// One call of <see cref="ArrayFinder.Find"/>: the stages, in order. Each takes what the earlier ones have found, and
/// none goes back. A stage yields its result whenever that gets better, so the last one stands if the time runs out.
/// </summary>
internal sealed class FindRun(
    FindRequest request,
    Func<Stream?> newTowerStore,
    IProgress<ProgressReport>? progress,
    CancellationToken cancellation) : IDisposable
{
    private readonly TimeLimits time = new(request.Options.Timeout, request.Options.Clock, cancellation);
    private Findings known = new(request.Settled, [.. request.Sizes]);

    // The array of the plan that is known.
    private CheckedArray? array;

    // Whether more time might have given another array with the same N.
    private bool isCutShort;

    public FindResult RunStages()
    {
        try
        {
            var fallback = SettleRuns();
            var isOutOfTime = time.Settling.IsCancellationRequested;
            if (array is null && fallback is not null)
            {
                Run("checking the plan", Once(() => Check(fallback.Wider, fallback.Plan)), made => array = made);
            }

            if (array is null)
            {
                return new(request, known, FindAlternatives(), isOutOfTime);
            }

            isCutShort |= !LowerAberration(array.Contender, known.Plan ?? fallback!.Plan);
            return new(request, known, List(array, isBalanced: known.Plan is not null), isCutShort);
        }
        catch
        {
            StoredTower.CloseAll(known.RuledOut.Values);
            throw;
        }
    }

    public void Dispose() => time.Dispose();

    private static IEnumerable<T> Once<T>(Func<T> work)
    {
        yield return work();
    }

    /// <summary>Returns a plan with proportional frequencies, if one is allowed and the rules give no array.</summary>
    private ProportionalPlan? SettleRuns()
    {
        var stop = time.Settling;
        Planner planner = new(stop);
        BoundFinder bounds = new(stop);
        RuleStage rules = new(planner, stop);
        SearchStage search = new(
            planner,
            bounds,
            problem => TowerJob.Start(problem, newTowerStore, progress, stop),
            takesAnyArray: request.Options.OnlyExistence,
            stop);

        // The LP is slow, so it waits until the rules have shown which N it need not try.
        Bound("trying Rao's bound", BoundStages.Rao);
        Run("trying the rules", rules.Run(known, request.AimFor), Learn);

        // The search may take all the time that is left.
        ProportionalPlan? fallback = null;
        if (known.Plan is null && request.Options.MaxRuns is not null)
        {
            var plans = Once(() => ProportionalPlan.Smallest(request.AimFor(request.Budget), rules, stop));
            Run("trying proportional frequencies", plans, plan => fallback = plan);
        }

        Bound("trying the bounds", findings => BoundStages.Delsarte(findings, bounds));
        var searching = request.HasBlocksApart
            ? BlockStages.Search(known, request.AimFor, planner, rules, search)
            : search.Run(known);

        // With no N left open, all that remained was to replace a tower's array.
        isCutShort = !Run("searching", searching, Learn) && known.Open.IsEmpty;
        return fallback;
    }

    private void Bound(string name, Func<Findings, IEnumerable<Findings>> stage)
    {
        Run(name, stage(known), Learn);
        if (request.HasBlocksApart && request.Design.Strength > 2)
        {
            Run(name, BlockStages.AsFactor(known, request.Blocks, stage), Learn);
        }
    }

    /// <summary>A plan counts only once its array is made and checked. Until then its N stays open.</summary>
    private void Learn(Findings better)
    {
        if (better.Plan is { } plan && plan != known.Plan)
        {
            progress?.Report(new("checking the array"));
            array = Check(request.AimFor(plan.Problem.Runs), plan);
        }

        known = better;
    }

    private CheckedArray Check(Aim aim, Plan plan)
    {
        var (made, stop) = (plan.Make(), time.For(aim.Runs, aim.Factors));
        return new(new(aim, ColumnChoice.First(made, aim.Runs, aim.Columns, stop), made.Method), stop);
    }

    /// <summary>False if the time ran out first.</summary>
    private bool LowerAberration(Contender first, Plan plan) => request.Options.OnlyExistence || Run(
        "lowering the aberration", BestArray.Run(first, plan, time.End), better => array = new(better, cancellation));

    private RunList List(CheckedArray found, bool isBalanced)
    {
        var contender = isBalanced
            ? found.Contender
            : ProportionalPlan.Merge(found, [.. request.Design.Levels], cancellation);
        var list = RunList.Of(contender, request.Options.Seed, cancellation);
        if (!request.Options.OnlyExistence)
        {
            var stop = time.For(list.Array.Runs, list.Array.Factors);
            Run("finding what is confounded", list.Describe(stop), described => list = described);
        }

        return list;
    }

    private Alternatives FindAlternatives()
    {
        var alternatives = Alternatives.None;
        if (request.Options is { OnlyExistence: false } and not { Runs: null, MaxRuns: null })
        {
            int[] sizes = [.. request.Multiples];
            var stage = Alternatives.To(request.AimFor(request.Budget), sizes, request.MostRuns, time.End);
            Run("trying other sizes", stage, better => alternatives = better);
        }

        return alternatives;
    }

    /// <summary>False if the time ran out before the end of the stage.</summary>
    private bool Run<T>(string name, IEnumerable<T> stage, Action<T> take)
    {
        progress?.Report(new(name));
        try
        {
            foreach (var better in stage)
            {
                take(better);
            }

            return true;
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            return false;
        }
    }
}
