using System.Numerics;
using OaProofs.Claims.Classification;

namespace OaProofs.Claims.Mixed;

internal sealed class MixedRigidity : Proposition
{
    public override string Id => "mixed-rigidity";

    public override string Statement =>
        "Unless t = k − 1 and c_2 ≥ 2, a permutation that preserves the graphs of mixed-ties, and fixes run 0 and "
        + "its neighbours, fixes every run.";

    public override string Method =>
        "A run is fixed if no other loose run is joined to the same fixed ones. Repeats that until no run is loose.";

    public override IEnumerable<Case> Cases(Scope scope) =>
        MixedDesign.In(scope).Where(design => !MixedDesign.HasParityClasses(design)).Select(Case.Of);

    public override IEnumerable<Step> Steps(Case at) => [IsRigid(new(at.Design))];

    public static SideCondition IsRigid(MixedDesign mixed)
    {
        var graph = mixed.Graph(mixed.LevelCounts.SelectMany(s => MixedTies.Of(mixed, s)));
        return SideCondition.ForAll("each run is forced to stay", graph.Runs, ForcedToStay(graph).Contains);
    }

    /// <summary>
    /// What rigidity leaves: an image for run 0, and for each level count an automorphism of the neighbours in that
    /// graph. Null if the neighbours are not as expected.
    /// </summary>
    public static BigInteger? Bound(MixedDesign mixed)
    {
        BigInteger? bound = mixed.Factorial.Runs;
        foreach (var s in mixed.LevelCounts)
        {
            var graph = mixed.Graph(MixedTies.Of(mixed, s));
            var neighbours = graph.Neighbours(0);

            // Each factor gives a clique of s − 1 neighbours. But run 0 has two opposite neighbours in each other
            // twisted cube, and those are the only two that are not joined.
            var isTwisted = s > 2 && MixedDesign.HasTwistedCubes(mixed.Design);
            var cliques = isTwisted ? graph.Complement() : graph;
            bound *= cliques.CliqueAutomorphisms(neighbours);
        }

        return bound;
    }

    private static HashSet<int> ForcedToStay(RunGraph graph)
    {
        var neighbours = Array.ConvertAll(graph.Runs, graph.Neighbours);
        HashSet<int> fixedRuns = [0, .. neighbours[0]];
        while (true)
        {
            var alike = graph.Runs.Except(fixedRuns)
                .GroupBy(run => string.Join(' ', neighbours[run].Where(fixedRuns.Contains)));
            int[] forced = [.. alike.Where(runs => runs.Count() == 1).Select(runs => runs.First())];
            if (forced is [])
            {
                return fixedRuns;
            }

            fixedRuns.UnionWith(forced);
        }
    }
}
