using OaProofs.Claims.StrengthOne;
using OaProofs.Claims.StrengthTwo;

namespace OaProofs.Claims.Classification;

internal sealed class SecondProof : Proposition
{
    public override string Id => "second-proof";

    public override string Statement =>
        "Theorems 1 and 2 again, from the classification, with none of the paper's lemmas but Lemma 4.";

    public override string Method =>
        "The paper's subgroups, checked as in the two theorems, meet the classification's order.";

    public override IReadOnlyList<string> Premises => ["classification", "strength"];

    public override IEnumerable<Case> Cases(Scope scope) =>
        from design in scope.Designs
        where design is { Symbols: 2, Strength: 1 } or { Symbols: 2, Strength: 2, Factors: >= 4 }
        select Case.Of(design);

    public override IEnumerable<Step> Steps(Case at)
    {
        var bound = new DesignGroup(at.Design).Order.GetValueOrDefault();
        return at.Strength == 1 ? Theorem1.Within(bound, at.Factors) : Theorem2.Within(bound, at.Factors);
    }
}
