using System.Diagnostics;
using OaProofs.Arrays.Bounds;
using OaProofs.Existence.Constructions;
using OaProofs.Existence.Towers;

namespace OaProofs.Existence.Stages;

/// <summary>
/// The stage that closes the gap from both sides. Towers take the open N one at a time, from the least, on a thread of
/// their own. Meanwhile this thread searches for an array. The two share nothing: a tower is asked one question, and
/// its outcome is read here.
/// </summary>
/// <param name="planner">Says which arrays would be enough for the rules.</param>
/// <param name="bounds">Says which of those are not worth a search.</param>
/// <param name="startTower">Starts the tower for a problem, unless none suits it.</param>
/// <param name="takesAnyArray">Whether it matters little which array is found.</param>
/// <param name="stop">Stops the search.</param>
internal sealed class SearchStage(
    Planner planner,
    BoundFinder bounds,
    Func<Problem, TowerJob?> startTower,
    bool takesAnyArray,
    CancellationToken stop)
{
    // The search shares its time among the least so many open N, and as many just below the best.
    private const int MostAtEachEnd = 6;

    // A tower's array gives way to the search's only for so many rounds, so that a call with no time limit ends.
    private const int ManyRounds = 1 << 14, FewRounds = 128;

    private readonly Dictionary<int, PlanSearch> searches = [];

    public IEnumerable<Findings> Run(Findings known)
    {
        foreach (var runs in known.Open.TakeWhile(runs => known.Open.Contains(runs)))
        {
            using var tower = startTower(known.ProblemFor(runs));
            if (tower is null)
            {
                break;
            }

            while (known.Open.Contains(runs) && !tower.IsDone && Round(known) is { } searched)
            {
                yield return known = searched;
            }

            switch (known.Open.Contains(runs) ? tower.Wait() : null)
            {
                case TowerOutcome.Accepted:
                    yield return known = known.With(runs, tower.TakeEvidence());
                    break;
                case TowerOutcome.Found(var array):
                    yield return known = known.With(tower.PlanFrom(array));
                    yield return known = SearchOn(known.ProblemFor(runs)) is { } plan ? known.With(plan) : known;
                    break;
                case TowerOutcome.Rejected(var fault):
                    throw new UnreachableException($"the tower for {known.ProblemFor(runs)} was rejected: {fault}");
                default:
                    // The search has settled this N, or else the tower is past a limit and N stays open.
                    break;
            }
        }

        while (Round(known) is { } searched)
        {
            yield return known = searched;
        }
    }

    /// <summary>One round for each N that has a turn. Null if there is nothing to search for.</summary>
    private Findings? Round(Findings known)
    {
        stop.ThrowIfCancellationRequested();
        var hopeful = known.Open.Where(runs => searches.GetValueOrDefault(runs) is not { HasTargets: false }).ToArray();
        foreach (var runs in hopeful.Take(MostAtEachEnd).Union(hopeful.TakeLast(MostAtEachEnd)))
        {
            if (SearchFor(known.ProblemFor(runs)).Round() is { } plan)
            {
                return known.With(plan);
            }
        }

        return hopeful is [] ? null : known;
    }

    /// <summary>
    /// The search's array replaces a tower's, so that it does not matter which thread was the quicker. The other way
    /// round would not do, since many towers never end.
    /// </summary>
    private Plan? SearchOn(Problem problem)
    {
        var search = SearchFor(problem);
        var mostRounds = takesAnyArray ? FewRounds : ManyRounds;
        while (search.HasTargets && search.Rounds < mostRounds)
        {
            if (search.Round() is { } plan)
            {
                return plan;
            }
        }

        return null;
    }

    private PlanSearch SearchFor(Problem problem) =>
        searches.GetValueOrDefault(problem.Runs) ?? (searches[problem.Runs] = new(problem, planner, bounds, stop));
}
