using OaProofs.Claims.Encodings;

namespace OaProofs.Claims.StrengthTwo;

internal sealed class Lemma11 : Proposition
{
    public override string Id => "lemma-11";

    public override string Statement => "At strength 2, an image with four halves has the shape x_ab, x_ac, x_b, x_c.";

    public override string Method =>
        "Images are unknown signed bit masks. The only other ±1-valued shape is the 4-cycle, which has no main effect. "
        + "At k = 3 the solver finds no room for it. For k ≥ 4 it confines the other images to the cycle's factors, "
        + "which four-images rules out.";

    public override IReadOnlyList<string> Premises => [.. UnknownImages.Premises, "four-images"];

    public override string Erratum =>
        "The statement is true, but its proof has a gap: the appendix overlooks the 4-cycle, which is ±1-valued. "
        + "Ruling it out takes the images of three more effects.";

    public override KernelProof Kernel => CoqProofs.Prove(this, "every k ≥ 2", "Lemma_11", "Four_halves_occur");

    public override IEnumerable<Case> Cases(Scope scope) => scope.Factors(from: 3).Select(k => Case.TwoLevel(k, t: 2));

    public override IEnumerable<Step> Steps(Case at)
    {
        var g = new UnknownImages(at, count: 2);
        return at.Factors < FourImages.Factors
            ? [.. g.AnyEffectMayComeFirst(), PrintedShape(g)]
            : [.. g.MayRenameFactors(), .. g.AnyEffectMayComeFirst(), FourImages.Confines(g, Shape.FourCycle)];
    }

    public static bool Holds(Expansion image) => Shape.Of(image) is null or { IsClosed: true, Interactions: 2 };

    private static Obligation PrintedShape(UnknownImages g) => new("printed-shape", g.Script)
    {
        Hypotheses = g.HypothesesBeforeRenaming & g[1].IsFourHalves,
        Conclusion = g[1].HasMainEffect,
        Replay = model => g.Replay(model, images => images[0].IsFourHalves && Holds(images[0])),
    };
}
