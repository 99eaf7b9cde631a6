using Fractions;
using OaProofs.Claims.Encodings;

namespace OaProofs.Claims.StrengthTwo;

internal sealed class Lemma9 : Proposition
{
    public static readonly Fraction[] Values = [0, new(1, 2), new(-1, 2), 1, -1];

    public override string Id => "lemma-9";

    public override string Statement =>
        "At strength 2, each coefficient of a ±1 vector of Row(M) with no constant term is 0, ±1/2 or ±1. That "
        + "covers the image of each non-constant basis effect.";

    public override string Method =>
        "The coefficients are unknown reals. The solver is told only of the runs with at most two factors at −1 or "
        + "at most one at +1, which assumes less than the lemma does.";

    public override IReadOnlyList<string> Premises => ["lemma-8"];

    public override KernelProof Kernel => CoqProofs.Prove(this, "every k ≥ 2", "Lemma_9");

    public override IEnumerable<Case> Cases(Scope scope) => scope.Factors(from: 2).Select(k => Case.TwoLevel(k, t: 2));

    public override IEnumerable<Step> Steps(Case at) => [CoefficientsAmong(Values, at)];

    public static Obligation CoefficientsAmong(Fraction[] values, Case at)
    {
        var k = at.Factors;
        var y = new UnknownVector(at);
        return new("coefficients", y.Script)
        {
            Hypotheses = y.HasNoConstant
                & y.IsSignAt(y.Runs.Where(run => int.PopCount(run) <= 2 || int.PopCount(run) >= k - 1)),
            Conclusion = Formula.All(y.Effects.Select(effect => y[effect].IsOneOf(values))),
            Example = y.IsSmallExample,
            Replay = model =>
                y.ReplayImage(model, image => image.Terms.All(term => values.Contains(new(term.J, 1 << k)))),
        };
    }
}
