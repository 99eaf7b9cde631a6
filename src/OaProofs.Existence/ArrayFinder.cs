using System.Numerics;
using OaProofs.Arrays;
using OaProofs.Arrays.Bounds;
using OaProofs.Core;
using OaProofs.Existence.Algebra;
using OaProofs.Existence.Constructions;
using OaProofs.Existence.Stages;

namespace OaProofs.Existence;

/// <summary>Finds an orthogonal array, and evidence that none has fewer runs.</summary>
public static class ArrayFinder
{
    /// <summary>The most runs that an array may have.</summary>
    public const int MaxRuns = 1 << 15;

    /// <summary>The most cells, N times k, that an array may have.</summary>
    public const int MaxCells = 1 << 22;

    /// <summary>The most factors that an array may have.</summary>
    public const int MaxFactors = 4096;

    // The share of the time limit that goes to finding. The rest is for making and checking the last array.
    private const double ShareOfTime = 0.9;

    /// <summary>Decides whether an array has the N of the options, or else looks for the least N.</summary>
    /// <exception cref="InputException">The strength is 0, or the array would be past a limit on size.</exception>
    public static FindResult Find(
        Design design,
        FindOptions? options = null,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellation = default) =>
        RunStages(design, options ?? new(), TowerJob.TemporaryFile, progress, cancellation);

    /// <summary>The stages, in order. Each takes what the earlier ones have found, and none goes back.</summary>
    internal static FindResult RunStages(
        Design design,
        FindOptions options,
        Func<Stream?> newTowerStore,
        IProgress<ProgressReport>? progress,
        CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(design);
        Findings known = new(design, [.. Sizes(design, options.Runs, Divisor(design, options.Runs))]);
        using var clock = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        clock.CancelAfter(options.Timeout * (options.Timeout == Timeout.InfiniteTimeSpan ? 1 : ShareOfTime));
        Planner planner = new(clock.Token);
        BoundFinder bounds = new(clock.Token);
        SearchStage search = new(
            planner, bounds, problem => TowerJob.Start(problem, newTowerStore, progress, clock.Token), clock.Token);
        try
        {
            // The LP is slow, so it waits until the rules have shown which N it need not try.
            Run("trying Rao's bound", BoundStages.Rao(known));
            Run("trying the rules", RuleStage.Run(known, planner));
            Run("trying the bounds", BoundStages.Delsarte(known, bounds));

            // The rules' array may be large and slow to check, so it is not left until the time is up.
            var (byRules, array) = (known.Plan, Build(known.Plan));
            Run("searching", search.Run(known));
            array = known.Plan == byRules ? array : Build(known.Plan);
            return new(known, options.Runs, array, InOrder(array?.Array, options.Seed), clock.IsCancellationRequested);
        }
        catch
        {
            StoredTower.CloseAll(known.RuledOut.Values);
            throw;
        }

        void Run(string name, IEnumerable<Findings> stage)
        {
            progress?.Report(new(name));
            try
            {
                foreach (var better in stage)
                {
                    known = better;
                }
            }
            catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
            {
                // The time is up, and what is known by now is the answer.
            }
        }

        CheckedArray? Build(Plan? plan)
        {
            if (plan is null)
            {
                return null;
            }

            progress?.Report(new("checking the array"));
            return new(design, BestArray.Choose(design, plan, planner, cancellation));
        }
    }

    internal static int MostRuns(Design design) => Math.Min(MaxRuns, MaxCells / design.Factors);

    /// <summary>Refuses what is out of range, and gives the number of which N is a multiple.</summary>
    private static BigInteger Divisor(Design design, int? runs)
    {
        var fault = design switch
        {
            { Strength: 0 } => "the strength t must be at least 1",
            { Factors: > MaxFactors } => $"there are {design.Factors} factors, and the limit is {MaxFactors}",
            _ when design.Levels.Max() > FactorialDesign.MaxLevels =>
                $"a factor has {design.Levels.Max()} levels, and the limit is {FactorialDesign.MaxLevels}",
            _ when runs < 1 => $"the number of runs N must be at least 1, not {runs}",
            _ when runs > MostRuns(design) => TooLarge($"{runs} runs of {design.Factors} factors are"),
            _ => null,
        };
        return fault is null ? LevelCounts.Of(design.Levels).Divisor(design.Strength) : throw new InputException(fault);
    }

    /// <summary>The N in question that divisibility allows.</summary>
    private static int[] Sizes(Design design, int? runs, BigInteger divisor)
    {
        if (runs is { } given)
        {
            return given % divisor == 0 ? [given] : [];
        }

        var most = MostRuns(design);
        var least = divisor > most ? divisor : BoundFinder.RaoBound(LevelCounts.Of(design.Levels), design.Strength);
        least = (least + divisor - 1) / divisor * divisor;
        return least <= most
            ? [.. Enumerable.Range(1, most / (int)divisor).Select(multiple => multiple * (int)divisor)]
            : throw new InputException(TooLarge(
                $"these {design.Factors} factors need at least {BigInteger.Min(least, int.MaxValue)} runs, which is"));
    }

    private static string TooLarge(string what) => $"{what} past the limit of {MaxRuns} runs and {MaxCells} cells";

    private static FactorialDesign? InOrder(FactorialDesign? sorted, int? seed)
    {
        if (sorted is null || seed is null)
        {
            return sorted;
        }

        var order = new Dice(seed.Value).Order(sorted.Runs);
        return new(sorted.Runs, sorted.Levels, (run, factor) => sorted[order[run], factor]);
    }
}
