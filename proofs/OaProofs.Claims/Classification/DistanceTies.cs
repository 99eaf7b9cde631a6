namespace OaProofs.Claims.Classification;

internal sealed class DistanceTies : Proposition
{
    public override string Id => "distance-ties";

    public override string Statement =>
        "For 1 ≤ t ≤ k − 1, Ψ(d) ≤ Ψ(1). Equality at d > 1 needs s = 2, and holds just for odd d when t = k − 1 and "
        + "for d = k when t is even. So G^LP preserves the Hamming graph, the folded (k+1)-cube, or a complete "
        + "bipartite graph.";

    public override string Method =>
        "Ψ(d) is a sum over t-subsets, each term at most that of Ψ(1), and parity-argument says for all k and t when "
        + "every term is equal. Each case is also worked out from the projector's entries.";

    public override IReadOnlyList<string> Premises => ["projector-entries", "parity-argument"];

    /// <summary>The distances that the statement ties with distance 1.</summary>
    public static int[] Of(Design design)
    {
        var (k, t) = (design.Factors, design.Strength);
        bool Ties(int d) => design.Symbols == 2 && ParityArgument.IsAlwaysEven(k, t, d);
        return [1, .. Enumerable.Range(2, k - 1).Where(Ties)];
    }

    public static bool Applies(Case at) => at.T > 0 && at.T < at.K;

    public override IEnumerable<Case> Cases(Scope scope) => scope.Designs.Select(Case.Of).Where(Applies);

    public override IEnumerable<Step> Steps(Case at)
    {
        var design = at.Design;
        var psi = Projector.Entries(design.Factors, design.Levels[0], design.Strength);
        yield return new Fact("no distance beats distance 1", psi[1..].Max() == psi[1]);
        yield return new Fact(
            "the ties are as stated",
            Enumerable.Range(1, design.Factors).Where(d => psi[d] == psi[1]).SequenceEqual(Of(design)));
    }
}
