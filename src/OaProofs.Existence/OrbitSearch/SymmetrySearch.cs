using OaProofs.Arrays.Bounds;
using OaProofs.Existence.Algebra;

namespace OaProofs.Existence.OrbitSearch;

/// <summary>
/// Looks for an array under a prescribed group, as Kramer and Mesner do for designs (Discrete Mathematics 15, 1976).
/// The right symmetry is not known, so it is searched for too. An attempt keeps one group and its orbits of runs. Each
/// of its trials starts from the orbits of factors that its best trial has filled, and draws the others afresh.
/// <para>
/// Work is counted and not timed, so the seed decides all that happens. The constants were found by trial. They change
/// how soon an array is found, and nothing that is stored depends on them.
/// </para>
/// </summary>
/// <param name="problem">One that <see cref="Equations.Suits"/>.</param>
/// <param name="drawAction">Gives the group for an attempt, or null.</param>
/// <param name="seed">Any number.</param>
internal sealed class SymmetrySearch(Problem problem, Func<Dice, RunAction?> drawAction, int seed)
{
    // The clock is looked at only between trials, and the longest takes some tenths of a second.
    private const long WorkPerCell = 250, WorkPerDraw = 50_000, MostTrialWork = 20_000_000;

    private readonly Dice dice = new(seed);
    private readonly long leastWork = WorkPerCell * problem.Runs * problem.Levels.Factors;

    // The attempt in hand.
    private Progress? best;
    private long spent, budget;

    /// <summary>One trial. If it succeeds, the starter runs of an array with at least the problem's factors.</summary>
    public Starters? Next()
    {
        if (best is null || spent >= budget * best.Promise)
        {
            (best, spent, budget) = (null, 0, leastWork << Doublings());
        }

        spent += WorkPerDraw;
        if ((best is null ? Fresh() : Varied(best)) is not { } start)
        {
            return null;
        }

        Starters starters = new(start.Symmetry);
        var work = Math.Min(Math.Max(spent, leastWork), leastWork << (Doublings() + Doublings()));
        Attempt trial = new(starters, dice, Math.Min(work, MostTrialWork));
        var reached = start with { Choices = starters.IsPlausible ? trial.Run(start.Choices) : [] };
        spent += starters.Work;
        if (reached.Choices is not [] && (best is null || Missing(reached) <= Missing(best)))
        {
            best = reached;
        }

        return reached.EmptyOrbits == 0 ? starters : null;
    }

    /// <summary>Each is a third as likely as one fewer, so long efforts are rare but get a share of time.</summary>
    private int Doublings() => Enumerable.Range(0, 16).TakeWhile(_ => dice.OneIn(3)).Count();

    private Progress? Fresh() =>
        drawAction(dice) is { } action && RandomSymmetry.Draw(problem, action, kept: [], dice) is { } symmetry
            ? new(symmetry, Choices: [])
            : null;

    /// <summary>Perhaps without its latest orbits, and usually with other shapes for the empty ones.</summary>
    private Progress? Varied(Progress progress)
    {
        var (symmetry, kept) = (progress.Symmetry, progress.Choices.Length);
        while (kept > 0 && dice.OneIn(3))
        {
            kept--;
        }

        var varied = dice.OneIn(4)
            ? symmetry
            : RandomSymmetry.Draw(problem, symmetry.Action, symmetry.FactorOrbits[..kept], dice);
        return varied is null ? null : new(varied, progress.Choices[..kept]);
    }

    /// <summary>The degrees of freedom of the wanted factors that are not filled.</summary>
    private int Missing(Progress progress) => progress.Symmetry.FactorOrbits.Take(progress.Choices.Length)
        .Aggregate(problem.Levels, (left, orbit) => left.With(orbit.Levels, -orbit.Factors)).Freedom;

    /// <summary>A symmetry, and the option of each cell in its first few orbits of factors.</summary>
    private sealed record Progress(Symmetry Symmetry, int[][] Choices)
    {
        public int EmptyOrbits => Symmetry.FactorOrbits.Count - Choices.Length;

        /// <summary>An attempt gets so many times its budget, since one that is nearly done is worth more.</summary>
        public int Promise => EmptyOrbits switch { 1 => 24, 2 => 6, _ => 2 };
    }
}
