using OaProofs.Claims.Encodings;

namespace OaProofs.Claims.StrengthTwo;

internal sealed class Lemma12 : Proposition
{
    public override string Id => "lemma-12";

    public override string Statement =>
        "At strength 2, if no main effect goes to four halves, then no interaction does.";

    public override string Method =>
        "Two main effects go to unknown single terms, and their interaction to an unknown image. The solver shows that "
        + "this image is a single term. Lemma 11 makes four halves mean the printed shape.";

    public override IReadOnlyList<string> Premises => [.. UnknownImages.Premises, "lemma-11"];

    public override string Erratum =>
        "Lemmas 11 to 14 are steps of a proof by contradiction. For k ≥ 4 no element has a four-term image, so a "
        + "test over the group passes them for free. Here they are proved for unknown images, and example-k3 tries "
        + "them where they have content.";

    public override KernelProof Kernel => CoqProofs.Prove(this, "every k ≥ 2", "Lemma_12");

    public override IEnumerable<Case> Cases(Scope scope) => scope.Factors(from: 3).Select(k => Case.TwoLevel(k, t: 2));

    public override IEnumerable<Step> Steps(Case at) => [SingleTerms(new(at, count: 2))];

    private static Obligation SingleTerms(UnknownImages g) => new("single-terms", g.Script)
    {
        Hypotheses = g.Hypotheses & g[1].IsSignedTerm & g[2].IsSignedTerm,
        Conclusion = g.Interactions[0].IsSignedTerm,
        Replay = model => g.Decode(model) is [var a, var b]
            ? g.Replay(model, images => images.Append(new(Vectors.Hadamard(a, b))).All(image => image.IsSignedTerm))
            : null,
    };
}
