using OaProofs.Claims.Encodings;
using OaProofs.Claims.StrengthTwo;

namespace OaProofs.Claims.Conjectures;

internal sealed class EvenStrength : Proposition
{
    public override string Id => "even-strength";

    public override string Statement =>
        "For s = 2 and even t, with 2 ≤ t ≤ k − 2 or t = k = 2, G^LP is S_2^k ⋊ S_(k+1).";

    public override string Method =>
        "By image-degree, each g in G^LP preserves Row(M) of strength 2, so it lies in the group of Theorem 2. The "
        + "generators of that group preserve Row(M) of strength t. At k = 2 there are too few effects for four "
        + "halves, so Lemma 10 does for Lemma 15, and the count of Lemma 16 gives the bound that Theorem 2 needs.";

    public override IReadOnlyList<string> Premises => ["lemma-4", "lemma-10", "theorem-2", "image-degree"];

    public override bool Uses(string premise, Case at) => premise switch
    {
        "lemma-10" => at.K == 2,
        "theorem-2" or "image-degree" => at.K > 2,
        _ => true,
    };

    public override Case CaseOf(string premise, Case at) =>
        premise == "theorem-2" ? Case.TwoLevel(at.Factors, t: 2) : at;

    public override IEnumerable<Case> Cases(Scope scope) =>
        from design in scope.Designs
        let t = design.Strength
        where design.Symbols == 2 && t % 2 == 0 && t >= 2 && (t <= design.Factors - 2 || design.Factors == 2)
        select Case.Of(design);

    public override IEnumerable<Step> Steps(Case at)
    {
        var k = at.Factors;
        if (at is { Factors: 2, Strength: 2 })
        {
            return Theorem2.Within(new PossibleImages(k, t: 2).Count(), k);
        }

        var group = Subgroups.WithRho(FullFactorial.TwoLevel(k));
        return Subgroups.Meets(group, at.Design, Lemma16.Bound(k)).Prepend(SideCondition.ForAll(
            "the generators are those of strength 2", group.Generators, TwoLevel.RowSpace(k, 2).IsKeptBy));
    }
}
