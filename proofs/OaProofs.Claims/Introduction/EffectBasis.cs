namespace OaProofs.Claims.Introduction;

internal sealed class EffectBasis : Proposition
{
    public override string Id => "effect-basis";

    public override string Statement =>
        "The 2^k effects are orthogonal ±1 vectors, and the Hadamard product of two is the effect of the factors that "
        + "lie in just one of them.";

    public override string Method =>
        "Multiplies every effect by every main effect, which gives all products, and adds up the entries of every "
        + "effect.";

    public override IEnumerable<Case> Cases(Scope scope) => scope.Factors(from: 1).Select(k => Case.TwoLevel(k));

    public override IEnumerable<Step> Steps(Case at)
    {
        var k = at.Factors;
        var columns = Effect.Basis(k, k).ToDictionary(effect => effect, effect => effect.Column(k));
        yield return new Fact("there are 2^k effects", columns.Count == 1 << k);
        yield return Fact.ForAll("every entry is ±1", columns.Keys, x => !columns[x].ContainsAnyExcept(1, -1));
        yield return Fact.ForAll(
            "products of effects are effects",
            from a in Effect.Basis(k, 1) from b in columns.Keys select (a, b),
            x => Vectors.Hadamard(columns[x.a], columns[x.b]).SequenceEqual(columns[x.a * x.b]));

        // The inner product of two effects is the sum of their product.
        yield return Fact.ForAll(
            "distinct effects are orthogonal", columns.Keys, x => columns[x].Sum() == (x.Order == 0 ? 1 << k : 0));
    }
}
