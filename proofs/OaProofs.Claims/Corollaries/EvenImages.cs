namespace OaProofs.Claims.Corollaries;

internal sealed class EvenImages() : MainEffectImages(leastStrength: 2, maxOrder: 2)
{
    public override string Id => "even-images";

    public override string Statement =>
        "For two levels and even t with 2 ≤ t ≤ k − 2, each g in G^LP sends each main effect to a signed effect of "
        + "order 1 or 2.";
}
