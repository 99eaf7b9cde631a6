using OaProofs.Arrays.Bounds;
using OaProofs.Core;
using OaProofs.Existence.Aberration;
using OaProofs.Existence.Constructions;

namespace OaProofs.Existence.Stages;

/// <summary>
/// The stages for blocks above strength 2. The findings are then those of the factors alone, except that their plan has
/// the blocks too. What rules out the factors alone rules out blocks, and so does what rules out the factors and the
/// blocks together at strength 2.
/// </summary>
internal static class BlockStages
{
    /// <summary>Runs a stage of bounds with the blocks as one more factor, at strength 2.</summary>
    public static IEnumerable<Findings> AsFactor(
        Findings known, int blocks, Func<Findings, IEnumerable<Findings>> stage)
    {
        Design whole = new([.. known.Design.Levels, blocks], strength: 2);
        return stage(new(whole, known.Open)).Select(found => found.RuledOut.Aggregate(
            known, (findings, pair) => findings.With(pair.Key, new BlocksAsFactor(pair.Value))));
    }

    /// <summary>
    /// Search and towers for the factors alone, at the open N for which the rules give no such array.
    /// </summary>
    public static IEnumerable<Findings> Search(
        Findings known, Func<int, Aim> aimFor, Planner planner, RuleStage rules, SearchStage search)
    {
        var unplanned = known.Open.Where(runs => planner.Solve(known.ProblemFor(runs)) is null);
        Findings before = new(known.Design, [.. unplanned]);
        foreach (var alone in search.Run(before))
        {
            foreach (var (runs, evidence) in alone.RuledOut.RemoveRange(before.RuledOut.Keys))
            {
                yield return known = known.With(runs, evidence);
            }

            if (alone.Plan is { } plan && plan != before.Plan
                && rules.InBlocks(aimFor(plan.Problem.Runs), plan) is { } blocked)
            {
                yield return known = known.With(blocked);
            }

            before = alone;
        }
    }

    /// <summary>No certificate holds this, since it is about another design.</summary>
    private sealed record BlocksAsFactor(Obstruction Inner) : Obstruction
    {
        public override string Words => $"{Inner.Words}, with the blocks as a factor at strength 2";
    }
}
