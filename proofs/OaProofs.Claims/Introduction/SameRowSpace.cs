namespace OaProofs.Claims.Introduction;

internal sealed class SameRowSpace : Proposition
{
    public override string Id => "same-row-space";

    public override string Statement =>
        "M and the two-level Bulutoglu–Margot matrix have one row space, whose dimension is the number of rows of M.";

    public override string Method =>
        "Exact elimination puts each row of M in the other row space, and finds the rank. The rows of M are "
        + "orthogonal, so they are independent.";

    public override IReadOnlyList<string> Premises => ["effect-basis"];

    public override IEnumerable<Case> Cases(Scope scope) =>
        scope.Designs.Where(design => design.Symbols == 2).Select(Case.Of);

    public override IEnumerable<Step> Steps(Case at)
    {
        var design = at.Design;
        var m = Effect.Matrix(design.Factors, design.Strength);
        var margins = RowSpace.Of(design);
        yield return Fact.ForAll("each row of M is a combination of margins", m, margins.Contains);
        yield return new Fact("the ranks agree", margins.Rank == m.Length);
    }
}
