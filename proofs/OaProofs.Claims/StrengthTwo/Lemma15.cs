using OaProofs.Claims.Encodings;

namespace OaProofs.Claims.StrengthTwo;

internal sealed class Lemma15 : Proposition
{
    public override string Id => "lemma-15";

    public override string Statement =>
        "At strength 2 with k ≥ 4, the image of each non-constant basis effect is one signed term.";

    public override string Method =>
        "Two images are unknown signed bit masks, with their product in Row(M). For each ±1-valued shape of the first, "
        + "the solver confines both to the first four factors. With k ≥ 4 that holds four images there, which "
        + "four-images rules out.";

    public override IReadOnlyList<string> Premises => [.. UnknownImages.Premises, "four-images"];

    public override string Erratum =>
        "The printed proof leans on Lemma 11, and so misses the 4-cycle. This one excludes both shapes and uses none "
        + "of Lemmas 11 to 14.";

    public override KernelProof Kernel => CoqProofs.Prove(this, "every k ≥ 4", "Lemma_15");

    public override IEnumerable<Case> Cases(Scope scope) =>
        scope.Factors(from: FourImages.Factors).Select(k => Case.TwoLevel(k, t: 2));

    public override IEnumerable<Step> Steps(Case at)
    {
        var g = new UnknownImages(at, count: 2);
        return
        [
            .. g.MayRenameFactors(),
            .. g.AnyEffectMayComeFirst(),
            .. g.Shapes.Select(shape => FourImages.Confines(g, shape)),
        ];
    }
}
