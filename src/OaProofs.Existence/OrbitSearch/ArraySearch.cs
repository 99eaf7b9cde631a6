using OaProofs.Arrays.Bounds;
using OaProofs.Existence.Algebra;
using OaProofs.Existence.Constructions;

namespace OaProofs.Existence.OrbitSearch;

/// <summary>The search for one array, a trial at a time: among regular fractions, and under small groups.</summary>
internal sealed class ArraySearch(Problem problem, int seed)
{
    private const int MaxRuns = 512, MaxCells = 8192;

    // Where both kinds of search apply, one trial in so many is for a regular fraction.
    private const int TrialsPerFraction = 8;
    private const long WalkWork = 1_000_000;

    private readonly Dice dice = new(seed);
    private readonly SymmetrySearch? underGroups =
        SuitsGroups(problem) ? new(problem, dice => RunAction.Draw(problem.Runs, shifts: 1, dice), seed) : null;

    private int trials, fractions;

    public static bool Suits(Problem problem) => Subspaces.Suits(problem) || SuitsGroups(problem);

    /// <summary>One trial. If it succeeds, the way to make the array.</summary>
    public Func<Construction>? Next()
    {
        if (underGroups is null || (Subspaces.Suits(problem) && trials++ % TrialsPerFraction == 0))
        {
            return NextFraction() is { } packing ? () => packing.ToArray() : null;
        }

        return underGroups.Next() is { } starters ? () => Develop(starters) : null;
    }

    /// <summary>The array of some starter runs, with the most levels first.</summary>
    public static Construction Develop(Starters starters)
    {
        var (runs, symmetry) = (starters.Develop(), starters.Symmetry);
        var columns = runs[0].Select(point => symmetry.Points[point])
            .Select((point, factor) => new Column(point.Levels, run => runs[run][factor] - point.Factor));
        var how = symmetry.Group.Order == 1 ? "" : $" under a group of order {symmetry.Group.Order}";
        var method = $"an {symmetry.Problem} found by search{how}";
        return new([.. columns.OrderByDescending(column => column.Levels)], method);
    }

    private static bool SuitsGroups(Problem problem) =>
        problem.Runs <= MaxRuns && problem.Runs * problem.Levels.Factors <= MaxCells && Equations.Suits(problem);

    private Packing? NextFraction()
    {
        if (fractions++ % 2 == 1 && CapSearch.Suits(problem))
        {
            return CapSearch.Try(problem, dice);
        }

        Packing packing = new(problem);
        return packing.Walk(dice, WalkWork) ? packing : null;
    }
}
