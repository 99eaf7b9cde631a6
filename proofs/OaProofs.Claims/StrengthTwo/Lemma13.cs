using OaProofs.Claims.Encodings;

namespace OaProofs.Claims.StrengthTwo;

internal sealed class Lemma13 : Proposition
{
    public override string Id => "lemma-13";

    public override string Statement => "At strength 2, if one main effect goes to four halves, then so does a second.";

    public override string Method =>
        "The images of three main effects are unknown, and the first has four halves. The solver shows that one of the "
        + "other two has as well. Lemma 11 makes four halves mean the printed shape.";

    public override IReadOnlyList<string> Premises => [.. UnknownImages.Premises, "lemma-11"];

    public override KernelProof Kernel => CoqProofs.Prove(this, "every k ≥ 2", "Lemma_13");

    public override IEnumerable<Case> Cases(Scope scope) => scope.Factors(from: 3).Select(k => Case.TwoLevel(k, t: 2));

    public override IEnumerable<Step> Steps(Case at)
    {
        var g = new UnknownImages(at, count: 3);
        return
        [
            .. g.MayRenameFactors(),
            new Obligation("a-second", g.Script)
            {
                Hypotheses = g.Hypotheses & g[1].IsFourHalves,
                Conclusion = g[2].IsFourHalves | g[3].IsFourHalves,
                Example = g.IsSmallExample,
                Replay = model =>
                    g.Replay(model, images => images[0].IsFourHalves && images[1..].Any(image => image.IsFourHalves)),
            },
        ];
    }
}
