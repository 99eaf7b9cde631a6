using OaProofs.Arrays;
using OaProofs.Existence.Aberration;
using OaProofs.Existence.Constructions;

namespace OaProofs.Existence.Stages;

/// <summary>
/// The stage that finds the least open N for which the rules give an array. At strength 2, blocks are just one more
/// factor. At any other they must only be orthogonal to the factors one at a time, which no rule aims at, so a brief
/// search may put the runs in blocks.
/// </summary>
internal sealed class RuleStage(Planner planner, CancellationToken stop)
{
    // Some hundredths of a second.
    private const long BriefWork = 30_000_000;

    public IEnumerable<Findings> Run(Findings known, Func<int, Aim> aimFor) =>
        known.Open.Select(aimFor).Select(Solve).OfType<Plan>().Take(1).Select(known.With);

    /// <summary>A plan whose first columns with the aim's levels make such an array, or null.</summary>
    public Plan? Solve(Aim aim)
    {
        if (!aim.HasBlocks || aim.Strength == 2)
        {
            return planner.Solve(aim.Whole(aim.Strength));
        }

        return aim.Levels.Any(levels => aim.Runs % (levels * aim.Blocks) != 0) ? null
            : planner.Solve(aim.Whole(Math.Max(aim.Strength, 2))) ?? Replicated(aim)
                ?? (planner.Solve(aim.Alone) is { } alone ? InBlocks(aim, alone) : null);
    }

    /// <summary>A plan with blocks, given one for the factors alone; null if a brief search finds none.</summary>
    public Plan? InBlocks(Aim aim, Plan alone)
    {
        FactorialDesign[] start = [ColumnChoice.First(alone.Make(), aim.Runs, aim.Levels, stop)];
        var found = FractionSearch.Run(aim, aim.Strength, BriefWork, stop)
            .Concat(ExchangeSearch.Run(aim, start, aim.Strength, BriefWork, stop))
            .FirstOrDefault(contender => contender.Measured(stop).IsSound);
        return found is null ? null : Plan.Given(aim.Whole(strength: 2), found.Whole, found.Method);
    }

    private Plan? Replicated(Aim aim)
    {
        var size = aim.Runs / aim.Blocks;
        return planner.Solve(aim.Alone with { Runs = size }) is not { } block ? null
            : Plan.Given(aim.Whole(aim.Strength), () =>
            {
                var made = block.Make();
                Stock stock = new(made);
                var factors = aim.Levels.Select(stock.Take).Select(one => one with { At = run => one.At(run % size) });
                Column blocks = new(aim.Blocks, run => run / size);
                return new([.. factors, blocks], $"{made.Quote(block.Problem)} in each block");
            });
    }
}
