using OaProofs.Claims.Encodings;

namespace OaProofs.Claims.StrengthTwo;

internal sealed class Lemma14 : Proposition
{
    public override string Id => "lemma-14";

    public override string Statement =>
        "At strength 2, two main effects that go to four halves do so on the same factors.";

    public override string Method =>
        "The two images are unknown, of either ±1-valued shape, with their product in Row(M). The solver shows that "
        + "they touch the same factors.";

    public override IReadOnlyList<string> Premises => UnknownImages.Premises;

    public override KernelProof Kernel => CoqProofs.Prove(this, "every k ≥ 2", "Lemma_14");

    public override IEnumerable<Case> Cases(Scope scope) => scope.Factors(from: 3).Select(k => Case.TwoLevel(k, t: 2));

    public override IEnumerable<Step> Steps(Case at)
    {
        var g = new UnknownImages(at, count: 2);
        return
        [
            .. g.MayRenameFactors(),
            new Obligation("same-factors", g.Script)
            {
                Hypotheses = g.Hypotheses & g[1].IsFourHalves & g[2].IsFourHalves,
                Conclusion = g[1].Factors.Is(g[2].Factors),
                Replay = model => g.Replay(model, images =>
                    images.All(image => image.IsFourHalves) && images[0].Factors == images[1].Factors),
            },
        ];
    }
}
