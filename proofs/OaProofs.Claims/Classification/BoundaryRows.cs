namespace OaProofs.Claims.Classification;

internal sealed class BoundaryRows : Proposition
{
    public override string Id => "boundary-rows";

    public override string Statement =>
        "G^LP has at most n! elements at t = 0 and t = k, and at most 2 (m!)² at s = 2 and t = k − 1, where m = "
        + "2^(k−1).";

    public override string Method =>
        "G^LP preserves the graph of the pairs that are not tied with distance 1, which must be two cliques of m "
        + "runs. At t = 0 and t = k the bound is that of the complete graph.";

    public override IReadOnlyList<string> Premises => ["distance-ties"];

    public static bool Applies(Case at) => at.T == 0 || at.T == at.K || (at.S == 2 && at.T == at.K - 1);

    public override bool Uses(string premise, Case at) => DistanceTies.Applies(at);

    public override IEnumerable<Case> Cases(Scope scope) => scope.Designs.Select(Case.Of).Where(Applies);

    public override IEnumerable<Step> Steps(Case at)
    {
        var design = at.Design;
        var ties = DistanceTies.Applies(at) ? DistanceTies.Of(design) : [];
        var graph = new DistanceGraph(new(design.Levels), [.. Enumerable.Range(1, design.Factors).Except(ties)]);
        yield return new SideCondition(
            "the graph has as many automorphisms as the table says",
            graph.CliqueAutomorphisms(graph.Runs) is { } bound && bound == new DesignGroup(design).Order);
    }
}
