using OaProofs.Arrays.Bounds;
using OaProofs.Existence.Constructions;
using OaProofs.Existence.OrbitSearch;

namespace OaProofs.Existence.Stages;

/// <summary>
/// The search for an array that no rule gives. Its targets are the array itself, and the smaller ones from which the
/// rules would give it in a step or two.
/// </summary>
internal sealed class PlanSearch
{
    private const int MostTargets = 8;

    private readonly (Gap Gap, ArraySearch Search)[] targets;
    private readonly CancellationToken stop;

    public PlanSearch(Problem problem, Planner planner, BoundFinder bounds, CancellationToken stop)
    {
        this.stop = stop;
        Gap[] near = [.. Gaps(problem)];
        var far = near.Take(MostTargets).SelectMany(gap => Gaps(gap.Missing).Select(gap.Through));

        // The further an array is from Rao's bound, the easier it tends to be.
        var all = near.Concat(far).DistinctBy(gap => gap.Missing).OrderBy(gap => Saturation(gap.Missing))
            .Prepend(new(problem, plan => plan));
        var hopeful = all.Where(gap => ArraySearch.Suits(gap.Missing) && bounds.Against(gap.Missing) is null);
        targets = [.. hopeful.Take(MostTargets).Select(gap => (gap, new ArraySearch(gap.Missing, seed: 1)))];

        // One with the same factors and fewer runs is no easier than the whole.
        IEnumerable<Gap> Gaps(Problem whole) =>
            planner.Gaps(whole).Where(gap => !gap.Missing.Levels.Equals(whole.Levels)).DistinctBy(gap => gap.Missing);
    }

    public int Rounds { get; private set; }

    /// <summary>Whether there is anything small enough to search for.</summary>
    public bool HasTargets => targets is not [];

    /// <summary>One trial for each target. If one succeeds, the plan for the whole problem.</summary>
    public Plan? Round()
    {
        Rounds++;
        foreach (var (gap, search) in targets)
        {
            stop.ThrowIfCancellationRequested();
            if (search.Next() is { } array)
            {
                return gap.Fill(Plan.Given(gap.Missing, array));
            }
        }

        return null;
    }

    private static double Saturation(Problem problem) =>
        (double)problem.Levels.Effects(problem.Strength / 2) / problem.Runs;
}
