using System.Numerics;

namespace OaProofs.Claims.Classification;

internal sealed class Classification : Proposition
{
    public override string Id => "classification";

    public override string Statement =>
        "G^LP is S_n if t = 0 or t = k. Otherwise it is S_s wr S_k if s > 2; and for s = 2 it is S_m wr S_2 with "
        + "m = 2^(k−1) if t = k − 1, else S_2 wr S_k for odd t and S_2^k ⋊ S_(k+1) for even t.";

    public override IReadOnlyList<IReadOnlyList<string>> Table =>
    [
        ["Case", "G^LP", "Order"],
        ["t = 0 or t = k", "S_n, n = s^k", "(s^k)!"],
        ["s > 2, 1 ≤ t ≤ k − 1", "S_s wr S_k", "(s!)^k k!"],
        ["s = 2, t = k − 1 ≥ 1", "S_m wr S_2, m = 2^(k−1)", "2 (m!)²"],
        ["s = 2, t odd, t ≤ k − 2", "S_2 wr S_k", "2^k k!"],
        ["s = 2, t even, 2 ≤ t ≤ k − 2", "S_2^k ⋊ S_(k+1)", "2^k (k+1)!"],
    ];

    public override string Method =>
        "Off the boundary rows, G^LP preserves a rigid graph. An element is then fixed by the image of run 0 and by "
        + "an automorphism of its neighbourhood, which is a set of equal cliques. The generators meet that bound, and "
        + "the group's name is read off them. Apart from this proof, a search finds each group afresh, and the "
        + "checker accepts its certificate.";

    public override IReadOnlyList<string> Premises => ["distance-ties", "rigidity", "boundary-rows", "generators"];

    public override KernelProof Kernel => CoqProofs.Prove(
        this,
        "every k, s and t",
        ["Row_symmetric", "Row_many_levels", "Row_parity", "Row_odd_strength", "Row_even_strength", "Order_of_GLP"]);

    public override Func<Design, BigInteger?> StatedOrder => design => new DesignGroup(design).Order;

    public override bool Uses(string premise, Case at) => premise switch
    {
        "boundary-rows" => BoundaryRows.Applies(at),
        "distance-ties" or "rigidity" => !BoundaryRows.Applies(at),
        _ => true,
    };

    public override IEnumerable<Case> Cases(Scope scope) => scope.Designs.Select(Case.Of);

    public override IEnumerable<Step> Steps(Case at)
    {
        var design = at.Design;
        var table = new DesignGroup(design);
        var onBoundary = table.Regime is Regime.Symmetric or Regime.ParityClasses;
        yield return new SideCondition(
            "boundary-rows bounds just the table's boundary rows", onBoundary == BoundaryRows.Applies(at));
        if (onBoundary)
        {
            yield break;
        }

        var ties = DistanceTies.Of(design);
        var isHammingGraph = ties is [1];
        var isFoldedCube = at is { S: 2, K: >= 4 } && ties.SequenceEqual([1, design.Factors]);
        yield return new SideCondition("rigidity covers the graph", isHammingGraph || isFoldedCube);

        var graph = new DistanceGraph(new(design.Levels), ties);
        var stabiliser = graph.CliqueAutomorphisms(graph.Neighbours(0));
        yield return new SideCondition(
            "the bound is the table's order", stabiliser is not null && graph.Runs.Length * stabiliser == table.Order);
    }
}
