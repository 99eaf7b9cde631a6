namespace OaProofs.Claims.Introduction;

internal sealed class Strength : Proposition
{
    public override string Id => "strength";

    public override string Statement => "A two-level design has strength t exactly when J_l = 0 for 0 < |l| ≤ t.";

    public override string Method =>
        "The two systems of equations have one row space, so one common solution with the same N gives them all their "
        + "solutions in common. The full factorial is one, and its multiples reach every N.";

    public override IReadOnlyList<string> Premises => ["same-row-space"];

    public override KernelProof Kernel => CoqProofs.Prove(this, "every k and t", "Same_LP");

    public override IEnumerable<Case> Cases(Scope scope) =>
        scope.Designs.Where(design => design.Symbols == 2).Select(Case.Of);

    public override IEnumerable<Step> Steps(Case at)
    {
        var design = at.Design;
        var k = design.Factors;
        var uniform = Effect.Constant.Column(k);
        yield return new Fact("the full factorial has flat margins", Margins.Feasible(Margins.Of(design), uniform));
        yield return Fact.ForAll(
            "the full factorial solves M f = J",
            Effect.Basis(k, design.Strength),
            effect => effect.J(k, uniform) == (effect == Effect.Constant ? uniform.Sum() : 0));
    }
}
