namespace OaProofs.Claims.Encodings;

/// <summary>Lemmas 5 and 8, which differ only in the strength.</summary>
internal abstract class ConstantTerm(int t) : Proposition
{
    public override string Statement =>
        $"At strength {t}, each g in G^LP fixes the constant 1, and the image of any other basis effect has no "
        + "constant term.";

    public override string Method =>
        "The coefficients of an image are unknown reals. A permutation only rearranges entries, so the image of 1 is 1 "
        + "in every run, and the entries of any other image add up to 0.";

    public override IReadOnlyList<string> Premises => ["lemma-4", "same-row-space", "effect-basis"];

    public override IEnumerable<Case> Cases(Scope scope) => scope.Factors(from: t).Select(k => Case.TwoLevel(k, t));

    private static bool IsOne(Expansion vector) => vector.Terms is [{ Effect.Order: 0, J: > 0 }];

    public override IEnumerable<Step> Steps(Case at)
    {
        var y = new UnknownVector(at);
        yield return new Obligation("constant-is-fixed", y.Script)
        {
            Hypotheses = Formula.All(y.Runs.Select(run => y.At(run).Is(1))),
            Conclusion =
                Formula.All(y.Effects.Select(effect => y[effect].Is(effect == Effect.Constant ? 1 : 0))),
            Replay = model => y.Replay(model, signs => !signs.Contains(-1), IsOne),
        };
        yield return new Obligation("no-constant-term", y.Script)
        {
            Hypotheses = Number.Sum(y.Runs.Select(y.At)).Is(0),
            Conclusion = y.HasNoConstant,
            Example = y.IsSmallExample,
            Replay = model => y.ReplayImage(model, image => image.Terms.All(term => term.Effect != Effect.Constant)),
        };
    }
}
