using System.Diagnostics;
using System.Text;
using OaProofs.Arrays;
using OaProofs.Arrays.Bounds;
using OaProofs.Core;
using OaProofs.Existence.Constructions;
using OaProofs.Existence.Searching;

namespace OaProofs.Existence.Finding;

/// <summary>
/// Settles as much as it can of some N, in ascending order: by Rao's bound, the rules, the other bounds, and at last by
/// search on this thread and towers on another. Only those below the least N with an array matter. What is known stays,
/// if it is stopped.
/// </summary>
internal sealed class Inquiry(Design design, int[] sizes, IProgress<ProgressReport>? progress, CancellationToken stop)
{
    // The search shares its time among this many open N: the least, and those just below the best.
    private const int MostHunts = 12;

    // A tower's array is used only when the search has had its chance, so that an answer seldom depends on a race.
    private const int HeadStart = 256;

    private readonly LevelCounts levels = LevelCounts.Of(design.Levels);
    private readonly BoundFinder bounds = new(stop);

    public Planner Planner { get; } = new() { Cancellation = stop };

    /// <summary>The least N that the planner can solve so far.</summary>
    public int? Best { get; private set; }

    /// <summary>The checker has accepted each.</summary>
    public SortedDictionary<int, Evidence> RuledOut { get; } = [];

    public IEnumerable<int> Open => sizes.TakeWhile(runs => runs != Best).Where(runs => !RuledOut.ContainsKey(runs));

    public Problem ProblemFor(int runs) => new(runs, levels, design.Strength);

    public void TryRulesAndBounds()
    {
        var rao = sizes is [] ? 0 : BoundFinder.RaoBound(levels, design.Strength);
        if (sizes.TakeWhile(runs => runs < rao).ToList() is [.., var last] tooSmall
            && BoundFinder.ByRao(ProblemFor(last)) is { } evidence)
        {
            Check(last, evidence);
            tooSmall.ForEach(runs => RuledOut[runs] = evidence);
        }

        progress?.Report(new("trying the rules"));
        Best = Open.Select(ProblemFor).FirstOrDefault(Planner.IsSolved)?.Runs;

        progress?.Report(new("trying the bounds"));
        foreach (var runs in Open.ToArray())
        {
            if (bounds.Against(ProblemFor(runs)) is { } reason)
            {
                Check(runs, reason);
                RuledOut[runs] = reason;
            }
        }
    }

    public void Search()
    {
        progress?.Report(new("searching"));
        Dictionary<int, Hunt> hunts = [];
        using TowerRace towers = new(progress, stop);
        try
        {
            while (Open.Any())
            {
                stop.ThrowIfCancellationRequested();
                int[] live = [.. Open.Where(runs => hunts.GetValueOrDefault(runs) is not { HasTargets: false })];
                if (!towers.Follow(Open.Select(TowerProblem)) && live is [])
                {
                    return;
                }

                foreach (var runs in live.Take(MostHunts / 2).Union(live.TakeLast(MostHunts / 2)))
                {
                    var hunt = hunts.GetValueOrDefault(runs) ?? (hunts[runs] = new(ProblemFor(runs), Planner, bounds));
                    if (hunt.TryRound())
                    {
                        Best = runs;
                        break;
                    }
                }

                if (live is [] && !towers.HasNews)
                {
                    towers.Wait();
                }

                Collect(towers, runs => hunts.GetValueOrDefault(runs) is not { HasTargets: true, Rounds: < HeadStart });
            }
        }
        finally
        {
            // An array that a tower has just found is a step or two from the problem, so that is still planned.
            towers.Stop();
            Planner.Cancellation = default;
            Collect(towers, _ => true);
            Planner.Cancellation = stop;
        }
    }

    private void Check(int runs, Evidence evidence)
    {
        using StringWriter text = new();
        new CertificateWriter(text, default).Write(new(design, runs, LowerBound: null), [new(runs, evidence)]);
        if (NonexistenceCheck.Of(new MemoryStream(Encoding.UTF8.GetBytes($"{text}"))).Reason is { } fault)
        {
            throw new UnreachableException($"The evidence against {ProblemFor(runs)} was rejected: {fault}.");
        }
    }

    private void Collect(TowerRace towers, Func<int, bool> mayUseArray)
    {
        foreach (var runs in towers.HasNews ? Open.ToArray() : [])
        {
            var problem = TowerProblem(runs);
            if (towers.TakeTower(problem) is { } tower)
            {
                RuledOut[runs] = problem.Runs == runs ? tower : new Evidence.Fixed(2, tower);
            }
            else if (mayUseArray(runs) && towers.TakeArray(problem) is { } array)
            {
                Planner.Learn(problem, () => Columns(array));
                Best = Planner.IsSolved(ProblemFor(runs)) ? runs : Best;
                return;
            }
        }
    }

    /// <summary>
    /// Two levels at odd strength exist just when the half does that folds over, whose tower is far smaller.
    /// </summary>
    private Problem TowerProblem(int runs) =>
        levels.Groups is [(2, _)] && design.Strength % 2 == 1 ? ProblemFor(runs).Fix(2) : ProblemFor(runs);

    private static Construction Columns(FactorialDesign array) => new(
        [.. array.Levels.Select((count, factor) => new Column(count, run => array[run, factor]))],
        "a depth-first search, column by column");
}
