using OaProofs.Claims.Classification;

namespace OaProofs.Claims.Mixed;

internal sealed class MixedGenerators : Proposition
{
    public override string Id => "mixed-generators";

    public override string Statement =>
        "With mixed levels, the generators that OaProofs gives lie in G^LP, and generate at least as many elements as "
        + "it says.";

    public override string Method =>
        "Each must preserve every entry of P. They are counted as in the claim generators.";

    public override IReadOnlyList<string> Premises => ["mixed-projector"];

    public override IEnumerable<Case> Cases(Scope scope) => MixedDesign.In(scope).Select(Case.Of);

    public override IEnumerable<Step> Steps(Case at)
    {
        var mixed = new MixedDesign(at.Design);
        var table = new DesignGroup(mixed.Design);
        Permutation[] generators = [.. table.Generators.Select(generator => generator.ToPermutation())];
        int[] runs = [.. mixed.Runs];
        var matrix = Array.ConvertAll(runs, a => Array.ConvertAll(runs, b => mixed.Entry(a, b)));
        yield return Fact.ForAll(
            "each generator keeps P", generators, g => runs.All(a => g.Apply(matrix[a]).SequenceEqual(matrix[g[a]])));
        yield return new SideCondition(
            "they generate enough", Generators.AtLeast(new(mixed.Factorial.Runs, generators)) == table.Order);
    }
}
