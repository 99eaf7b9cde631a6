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
    private const long FractionWork = 100_000_000, ExchangeWork = 120_000_000;

    // Arrays up to this size are made in a few ways.
    private const int MostCellsToCompare = 2048, MostWays = 4;

    // So are small ones with their parts shuffled, each try at a cost of about N² k.
    private const int MostShuffles = 64, ShuffleWork = 500_000;

    // With more runs, exchanges do not come near an array that beats the regular fractions.
    private const int MostRunsToRival = 64;

    private readonly Aim aim;
    private readonly Plan plan;
    private readonly Planner planner;
    private readonly CancellationToken stop;
    private Contender best;

    private BestArray(Contender first, Plan plan, CancellationToken stop) =>
        (aim, best, this.plan, planner, this.stop) = (first.Aim, first, plan, new(stop), stop);

    private int Strength => Balance.Strength(best.Pattern);

    /// <summary>Better and better arrays, each with its pattern. Past the limit on that, just the first.</summary>
    /// <param name="first">The array in hand.</param>
    /// <param name="plan">The way to it.</param>
    /// <param name="stop">Stops the work.</param>
    public static IEnumerable<Contender> Run(Contender first, Plan plan, CancellationToken stop)
    {
        BestArray stage = new(first.Measured(stop), plan, stop);
        yield return stage.best;
        if (stage.best.Pattern is [])
        {
            yield break;
        }

        using var offers = stage.Offers().GetEnumerator();
        while (!stage.best.IsIdeal && offers.MoveNext())
        {
            var offer = offers.Current.Measured(stop);
            if (offer.IsBetterThan(stage.best))
            {
                yield return stage.best = offer;
            }
        }

        if (!stage.best.IsLeast && Census.Least(stage.aim, stage.best.Pattern, stop) is { } least)
        {
            yield return stage.Judged(least);
        }
    }

    /// <summary>Each source sees the best of the earlier ones.</summary>
    private IEnumerable<Contender> Offers()
    {
        var ways = Ways(Stronger(plan.Problem) ?? plan);
        var made = ways.ConvertAll(way => way.Make());
        foreach (var array in made)
        {
            yield return new(aim, ColumnChoice.First(array, aim.Runs, aim.Columns, stop), array.Method);
        }

        Contender? regular = null;
        foreach (var fraction in FractionSearch.Run(aim, Strength, FractionWork, stop))
        {
            yield return regular = fraction.Measured(stop);
        }

        var hasFraction = regular is { IsSound: true };
        if (hasFraction && !best.IsBetterThan(regular!))
        {
            yield break;
        }

        var strength = ways[0].Problem.Strength;
        foreach (var array in made.Concat(Shuffled(ways)))
        {
            yield return new(aim, ColumnChoice.Choose(array, aim.Runs, aim.Columns, strength, stop), array.Method);
        }

        if (hasFraction && aim.Runs > MostRunsToRival)
        {
            yield break;
        }

        foreach (var array in ExchangeSearch.Run(aim, Starts(), Strength, ExchangeWork, stop))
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

    /// <summary>A plan, and for a small array some others with its strength.</summary>
    private List<Plan> Ways(Plan first) => aim.Runs * aim.Factors <= MostCellsToCompare
        ? [first, .. planner.Solutions(first.Problem).Skip(1).Take(MostWays - 1)]
        : [first];

    /// <summary>This reaches arrays that are too tightly packed for columns to be exchanged.</summary>
    private IEnumerable<Construction> Shuffled(List<Plan> ways)
    {
        Dice dice = new(seed: 1);
        var tries = Math.Min(MostShuffles, ShuffleWork / aim.Runs / aim.Runs / aim.Factors) / ways.Count;
        return ways.Where(way => way.Parts is not [])
            .SelectMany(way => Enumerable.Range(0, tries).Select(_ => way.Make(dice)));
    }

    /// <summary>The factors alone may have more strength than they and the blocks have together.</summary>
    private FactorialDesign[] Starts() => aim.HasBlocks && Stronger(aim.Alone with { Strength = Strength }) is { } alone
        ? [ColumnChoice.Choose(alone.Make(), aim.Runs, aim.Levels, alone.Problem.Strength, stop), best.Whole]
        : [best.Whole];

    /// <summary>The best array, given one whose factors have the least aberration possible and no blocks.</summary>
    private Contender Judged(FactorialDesign least)
    {
        Contender listed = new(aim with { Blocks = 1 }, least, "the classification of such arrays");
        listed = listed.Measured(stop);
        return listed.Pattern.SequenceEqual(best.Pattern) ? best with { IsLeast = true }
            : aim.HasBlocks ? best
            : listed with { IsLeast = true };
    }
}
