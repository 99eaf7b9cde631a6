using OaProofs.Lp;

namespace OaProofs.Claims.Formulations;

internal sealed class MarginsGroup : Proposition
{
    public override string Id => "margins-group";

    public override string Statement =>
        "The Bulutoglu–Margot formulation has formulation group S_s wr S_k for 1 ≤ t ≤ k − 1, and S_n at t = 0 and "
        + "t = k.";

    public override string Method =>
        "The exact automorphism search finds the group of the program that ArrayModel makes. Its generators "
        + "permute factors and levels, and it has the stated order. All rows share one right-hand side, so N plays no "
        + "part.";

    public override IEnumerable<Case> Cases(Scope scope) => scope.Designs.Select(Case.Of);

    public override IEnumerable<Step> Steps(Case at) =>
        at.Strength == 0 || at.Strength == at.Factors
            ? [Wreath.IsSymmetricGroup(Group(at.Design), (int)at.Design.Variables)]
            : [IsWreath(at.Design)];

    public static Fact IsWreath(Design design) =>
        Wreath.Is(Group(design), design, [.. Enumerable.Range(0, (int)design.Variables)], kept: 0);

    private static SymmetryGroup Group(Design design) =>
        FormulationGroup.Of(ArrayModel.Of(design, (long)design.Variables, Formulation.Margins));
}
