namespace OaProofs.Claims.Formulations;

internal sealed class MarginsGroupAsCited : Proposition
{
    public override string Id => "margins-group-as-cited";

    public override string Statement =>
        "As cited, read for all 1 ≤ t ≤ k: the Bulutoglu–Margot formulation has formulation group S_s wr S_k.";

    public override string Method => "That of margins-group, on the designs with at most 27 variables.";

    public override Verdict Expected => Verdict.Refuted;

    public override string Note => "On the cases tried, true exactly when t ≤ k − 1.";

    public override string Erratum =>
        "The introduction gives no range. At t = k each equation fixes one variable at λ, so every permutation is a "
        + "symmetry. The claim margins-group is the correction.";

    public override IEnumerable<Case> Cases(Scope scope) => Wreath.SmallDesigns(scope).Select(Case.Of);

    public override IEnumerable<Step> Steps(Case at) => [MarginsGroup.IsWreath(at.Design)];
}
