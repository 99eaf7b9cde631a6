using OaProofs.Arrays;
using OaProofs.Arrays.Bounds;
using OaProofs.Arrays.Statistics;
using OaProofs.Existence.Aberration;
using OaProofs.Existence.Algebra;
using OaProofs.Existence.Constructions;

namespace OaProofs.Existence.Stages;

/// <summary>
/// The stage that, once N is settled, looks for the least aberration with that N. Its sources of arrays take their
/// turns in a fixed order, each for a fixed amount of work, until one array cannot be bettered.
/// </summary>
internal sealed class BestArray
{
    // Each is some tenths of a second.
    private static readonly long FractionWork = Knob("FW", 100_000_000), ExchangeWork = Knob("XW", 300_000_000);

    public static long Knob(string n, long d) => Environment.GetEnvironmentVariable(n) is { } v ? (long)double.Parse(v, null) : d;

    private readonly Aim aim;
    private readonly Plan plan;
    private readonly Planner planner;
    private readonly CancellationToken stop;
    private Contender best;

    private BestArray(Contender first, Plan plan, CancellationToken stop) =>
        (aim, best, this.plan, planner, this.stop) = (first.Aim, first, plan, new(stop), stop);

    private int Strength => Balance.Strength(best.Pattern);

    /// <summary>Better and better arrays, each with its pattern. There are none if that is past the limit.</summary>
    /// <param name="first">The array in hand.</param>
    /// <param name="plan">The way to it.</param>
    /// <param name="stop">Stops the work.</param>
    public static IEnumerable<Contender> Run(Contender first, Plan plan, CancellationToken stop)
    {
        BestArray stage = new(first.Measured(stop), plan, stop);
        yield return stage.best;
        using var offers = stage.Offers().GetEnumerator();
        while (stage.best is { Pattern: not [], IsIdeal: false } && offers.MoveNext())
        {
            if (offers.Current.Measured(stop) is var offer && offer.IsBetterThan(stage.best))
            {
                yield return stage.best = offer;
            }
        }

        if (stage.best is { Pattern: not [], IsLeast: false } && Census.Least(stage.aim, stage.best.Pattern, stop) is { } least)
        {
            yield return stage.Judged(least);
        }
    }

    /// <summary>Each source sees the best of the earlier ones.</summary>
    private IEnumerable<Contender> Offers()
    {
        var strongest = Stronger(plan.Problem) ?? plan;
        var made = strongest.Make();
        yield return new(aim, ColumnChoice.First(made, aim.Runs, aim.Columns, stop), made.Method);

        Contender? regular = null;
        foreach (var fraction in FractionSearch.Run(aim, Strength, FractionWork, stop))
        {
            yield return regular = fraction.Measured(stop);
        }

        if (regular is not null && regular.IsSound && !best.IsBetterThan(regular) && Knob("ALL", 0) == 0)
        {
            yield break;
        }

        var (runs, _, strength) = strongest.Problem;
        if (Knob("CC", 1) == 1)
        yield return new(aim, ColumnChoice.Choose(made, runs, aim.Columns, strength, stop), made.Method);

        if (Knob("SH", 0) == 1 && runs * aim.Factors <= 2048 && strength < aim.Factors)
        {
            List<Plan> plans = [strongest, .. planner.Solutions(strongest.Problem).Skip(1).Take(3)];
            Dice dice = new(1);
            var shuffles = Math.Min(64, 500_000 / runs / runs / aim.Factors);
            foreach (var each in plans.Select(p => p.Make()).Concat(plans.Where(p => p.Parts is not []).SelectMany(p => Enumerable.Range(0, shuffles / plans.Count).Select(_ => p.Make(dice)))))
            {
                yield return new(aim, ColumnChoice.Choose(each, runs, aim.Columns, strength, stop), each.Method);
            }
        }

        // The factors alone may have more strength than they and the blocks have together.
        FactorialDesign[] starts = aim.HasBlocks && Stronger(aim.Alone with { Strength = Strength }) is { } alone
            ? [ColumnChoice.Choose(alone.Make(), runs, aim.Levels, alone.Problem.Strength, stop), best.Whole]
            : [best.Whole];
        foreach (var array in ExchangeSearch.Run(aim, starts, Strength, ExchangeWork, stop))
        {
            yield return array;
        }
    }

    /// <summary>The plan with the greatest strength that the rules give, if that is more than the problem's.</summary>
    private Plan? Stronger(Problem problem) =>
        problem.Strength < problem.Levels.Factors
        && planner.Solve(problem with { Strength = problem.Strength + 1 }) is { } stronger
            ? Stronger(stronger.Problem) ?? stronger
            : null;

    /// <summary>The best array, given one whose factors have the least aberration possible and no blocks.</summary>
    private Contender Judged(FactorialDesign least)
    {
        var listed = new Contender(aim with { Blocks = 1 }, least, "the classification of such arrays").Measured(stop);
        return listed.Pattern.SequenceEqual(best.Pattern) ? best with { IsLeast = true }
            : aim.HasBlocks ? best
            : listed with { IsLeast = true };
    }
}
