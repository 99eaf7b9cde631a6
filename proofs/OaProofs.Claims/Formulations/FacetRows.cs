using OaProofs.Lp;

namespace OaProofs.Claims.Formulations;

internal sealed class FacetRows : Proposition
{
    private const string Example = """
        Minimize
        Subject To
         x <= 1
         2 y <= 2
        Bounds
         x free
         y free
        End
        """;

    public override string Id => "facet-rows";

    public override string Statement =>
        "As printed: with no equations and every inequality a facet, G^LP is the formulation group.";

    public override string Method => "Finds both groups of x ≤ 1, 2y ≤ 2 by the method for any program.";

    public override Verdict Expected => Verdict.Refuted;

    public override string Erratum =>
        "A facet determines its row only up to a positive factor. The rows must be scaled alike, say to coprime "
        + "integers.";

    public override IEnumerable<Case> Cases(Scope scope) => [Case.Example("two rows")];

    public override IEnumerable<Step> Steps(Case at)
    {
        var program = ModelFile.Parse(Example, "the example").Program;
        var written = FormulationGroup.Of(program);
        var relaxation = Relaxation.Of(program, new() { UseFloatingPoint = false });
        yield return new SideCondition(
            "both rows are facets of a full polyhedron", relaxation is { Dimension: 2, Facets: 2 });
        yield return new Fact("the groups are equal", written.Order == relaxation.Group!.Order)
        {
            Counterexample = "swapping x and y keeps the set x ≤ 1, 2y ≤ 2, but not its rows",
        };
    }
}
