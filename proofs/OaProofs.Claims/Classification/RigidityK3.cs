namespace OaProofs.Claims.Classification;

internal sealed class RigidityK3 : Proposition
{
    private const int K = 3;

    public override string Id => "rigidity-k3";

    public override string Statement =>
        "At k = 3 too, an automorphism of the folded cube that fixes run 0 and its neighbours fixes every run.";

    public override string Method =>
        "The encoding of rigidity. The run and the image in its model must swap by an automorphism.";

    public override Verdict Expected => Verdict.Refuted;

    public override string Note => "The folded 4-cube is complete bipartite, which is why Theorem 2 starts at k = 4.";

    public override IEnumerable<Case> Cases(Scope scope) => scope.MaxK < K ? [] : [Case.TwoLevel(K)];

    public override IEnumerable<Step> Steps(Case at) => [Rigidity.IsRigid(at, folded: true)];
}
