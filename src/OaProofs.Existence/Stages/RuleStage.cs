using OaProofs.Existence.Constructions;

namespace OaProofs.Existence.Stages;

/// <summary>The stage that finds the least open N for which the rules give an array.</summary>
internal static class RuleStage
{
    public static IEnumerable<Findings> Run(Findings known, Planner planner) =>
        known.Open.Select(known.ProblemFor).Select(planner.Solve).OfType<Plan>().Take(1).Select(known.With);
}
