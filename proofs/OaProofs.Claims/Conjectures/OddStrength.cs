using OaProofs.Claims.Encodings;
using OaProofs.Claims.StrengthOne;
using OaProofs.Claims.StrengthTwo;

namespace OaProofs.Claims.Conjectures;

internal sealed class OddStrength : Proposition
{
    public override string Id => "odd-strength";

    public override string Statement => "For s = 2 and odd t, with t ≤ k − 2 or t = 1, G^LP is S_2 wr S_k.";

    public override string Method =>
        "For t = 1 this is Theorem 1. Otherwise, by image-degree, each g in G^LP preserves Row(M) of strength 2, so "
        + "it lies in the group of Theorem 2. That is made of S_2 wr S_k, which preserves Row(M), and its cosets by "
        + "the ρ_i. No ρ_i preserves Row(M), as it sends an effect of order t to one of order t + 1.";

    public override IReadOnlyList<string> Premises => ["lemma-4", "theorem-1", "theorem-2", "image-degree"];

    public override bool Uses(string premise, Case at) => premise switch
    {
        "theorem-1" => at.T == 1,
        "theorem-2" or "image-degree" => at.T > 1,
        _ => true,
    };

    public override Case CaseOf(string premise, Case at) =>
        premise == "theorem-2" ? Case.TwoLevel(at.Factors, t: 2) : at;

    public override IEnumerable<Case> Cases(Scope scope) =>
        from design in scope.Designs
        let t = design.Strength
        where design.Symbols == 2 && t % 2 == 1 && (t <= design.Factors - 2 || t == 1)
        select Case.Of(design);

    public override IEnumerable<Step> Steps(Case at)
    {
        var factorial = FullFactorial.TwoLevel(at.Factors);
        var wreath = Subgroups.Wreath(factorial);
        var meetsTheBound = Subgroups.Meets(wreath, at.Design, Lemma7.Bound(at.Factors));
        return at.Strength == 1 ? meetsTheBound : [.. NoOtherCoset(wreath, at), .. meetsTheBound];
    }

    private static IEnumerable<Step> NoOtherCoset(PermutationGroup wreath, Case at)
    {
        var k = at.Factors;
        Permutation[] rho = [.. Enumerable.Range(0, k).Select(FullFactorial.TwoLevel(k).Rho)];
        Permutation[] representatives = [Permutation.Identity(wreath.Degree), .. rho];
        yield return SideCondition.ForAll(
            "the subgroup and the ρ_i lie in the group of Theorem 2",
            [.. wreath.Generators, .. rho],
            TwoLevel.RowSpace(k, 2).IsKeptBy);
        yield return SideCondition.ForAll(
            "1 and the ρ_i lie in distinct cosets",
            Combinatorics.Pairs(representatives),
            pair => !wreath.Contains(pair.First.Then(pair.Second.Inverse())));
        yield return new SideCondition(
            "those cosets make up that group", representatives.Length * wreath.Order == Lemma16.Bound(k));

        var rows = RowSpace.Of(at.Design);
        yield return Fact.ForAll("no ρ_i keeps Row(M)", rho, g => !rows.IsKeptBy(g));
    }
}
