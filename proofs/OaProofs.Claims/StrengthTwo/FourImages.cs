using OaProofs.Claims.Encodings;

namespace OaProofs.Claims.StrengthTwo;

internal sealed class FourImages : Proposition
{
    public const int Factors = 4;

    private static readonly Effect FirstFour = Effect.Of(Enumerable.Range(0, Factors));

    private static readonly Case AnyK = Case.EveryK(
        "The statement speaks of four factors only. Any further factors just repeat each of their 16 runs.", s: 2);

    public override string Id => "four-images";

    public override string Statement =>
        "Take four ±1 vectors on four factors. If each of them and of their six products is one signed term or four "
        + "halves, of order 1 or 2, then each of the four is one signed term.";

    public override string Method =>
        "The ten vectors are unknown signed bit masks. The statement treats the four alike, so the first stands for "
        + "each. This is the part of Lemmas 11 and 15 that is the same for every k.";

    public override IReadOnlyList<string> Premises => ["four-term-shapes"];

    public override IEnumerable<Case> Cases(Scope scope) => [AnyK];

    public override IEnumerable<Step> Steps(Case at) => FirstIsOneTerm(Factors);

    /// <summary>Of k images on k factors, the first is one signed term.</summary>
    public static IEnumerable<Step> FirstIsOneTerm(int k)
    {
        var g = UnknownImages.Supposed(k);
        return g.MayRenameFactors().Append(new Obligation("one-term", g.Script)
        {
            Hypotheses = g.Hypotheses,
            Conclusion = g[1].IsSignedTerm,
            Replay = model => g.Replay(model, images => images[0].IsSignedTerm),
        });
    }

    /// <summary>An image of this shape keeps the images of the other main effects on the first four factors.</summary>
    public static Obligation Confines(UnknownImages g, Shape shape) =>
        new(shape == Shape.Printed ? "printed-shape" : "four-cycle", g.Script)
        {
            Hypotheses = g.Hypotheses & g[1].Has(shape),
            Conclusion = (g[1].Factors | g[2].Factors).IsAtMost(FirstFour.Mask),
            Replay = model => g.Replay(model, images =>
                Shape.Of(images[0]) == shape && images.All(image => image.Factors.Factors.Max() < Factors)),
        };
}
