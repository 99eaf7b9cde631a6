namespace OaProofs.Claims.Formulations;

internal sealed class InequalitiesGroupAsCited : Proposition
{
    public override string Id => "inequalities-group-as-cited";

    public override string Statement =>
        "As cited, read for all 1 ≤ t ≤ k − 1: the formulation without equations has G^LP = S_(s−1) wr S_k.";

    public override string Method => "That of inequalities-group, on the designs with at most 27 variables.";

    public override Verdict Expected => Verdict.Refuted;

    public override string Note => "On the cases tried, true exactly when s > 2 or t ≤ k − 2.";

    public override string Erratum =>
        "The introduction gives no range. For s = 2 and t = k − 1 one variable is left, so G^LP is trivial; at t = k "
        + "none is. The claim inequalities-group is the correction.";

    public override IEnumerable<Case> Cases(Scope scope) =>
        Wreath.SmallDesigns(scope).Where(design => design.Strength < design.Factors).Select(Case.Of);

    public override IEnumerable<Step> Steps(Case at) => InequalitiesGroup.HasGroup(at.Design, isCited: true);
}
