using OaProofs.Claims.Encodings;

namespace OaProofs.Claims.StrengthOne;

internal sealed class Lemma6 : Proposition
{
    public override string Id => "lemma-6";

    public override string Statement =>
        "A ±1 vector in the span of the main effects is ± one of them. Orthogonal ones are thus ± distinct main "
        + "effects.";

    public override string Method =>
        "The coefficients are unknown reals. The solver is told only of the runs with at most two factors at −1, which "
        + "assumes less than the lemma does.";

    public override IReadOnlyList<string> Premises => ["effect-basis"];

    public override KernelProof Kernel => CoqProofs.Prove(this, "every k", "Lemma_6");

    public override IEnumerable<Case> Cases(Scope scope) => scope.Factors(from: 1).Select(k => Case.TwoLevel(k, t: 1));

    public override IEnumerable<Step> Steps(Case at) => [OneTerm(new(at))];

    private static Obligation OneTerm(UnknownVector y) => new("one-term", y.Script)
    {
        Hypotheses = y.HasNoConstant & y.IsSignAt(y.Runs.Where(run => int.PopCount(run) <= 2)),
        Conclusion = Formula.Any(y.Effects.Skip(1).Select(main =>
            y[main].IsOneOf(1, -1)
                & Formula.All(y.Effects.Except([main]).Select(other => y[other].Is(0))))),
        Replay = model => y.ReplayImage(model, image => image.IsSignedTerm),
    };
}
