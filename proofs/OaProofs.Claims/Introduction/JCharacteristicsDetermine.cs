namespace OaProofs.Claims.Introduction;

internal sealed class JCharacteristicsDetermine : Proposition
{
    public override string Id => "j-characteristics";

    public override string Statement =>
        "The J-characteristics of a two-level design determine it, up to the order of its runs.";

    public override string Method =>
        "Recovers the frequencies from the J-characteristics for each design of one run. Both maps are linear, so this "
        + "covers every design.";

    public override IEnumerable<Case> Cases(Scope scope) => scope.Factors(from: 1).Select(k => Case.TwoLevel(k));

    public override IEnumerable<Step> Steps(Case at)
    {
        var k = at.Factors;
        var runs = Enumerable.Range(0, 1 << k);
        Effect[] effects = [.. runs.Select(place => Effect.LowIn(k, place))];
        long[] Characteristics(int run) => [.. effects.Select(effect => (long)effect.At(k, run))];
        long[] ScaledFrequencies(int run) => [.. runs.Select(other => other == run ? effects.Length : 0L)];
        yield return Fact.ForAll(
            "the J-characteristics of a run give it back",
            runs,
            run => Expansion.WalshTransform(Characteristics(run)).SequenceEqual(ScaledFrequencies(run)));
    }
}
