using OaProofs.Claims.Classification;

namespace OaProofs.Claims.Mixed;

internal sealed class MixedGenerators : Claim
{
    public override string Id => "mixed-generators";

    public override string Statement =>
        "With mixed levels, the generators that OaProofs gives lie in G^LP, and generate at least as many elements as "
        + "it says.";

    public override string Method => "Each must keep every entry of P. They are counted as in the claim generators.";

    public override IReadOnlyList<string> Premises => ["mixed-projector"];

    public override IEnumerable<Check> Checks(Scope scope) =>
        MixedDesign.In(scope).Select(design => MixedDesign.Check(design, Steps));

    private static IEnumerable<Step> Steps(MixedDesign mixed)
    {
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
