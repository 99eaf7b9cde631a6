namespace OaProofs.Claims.Corollaries;

internal sealed class OddImages() : MainEffectImages(leastStrength: 1, maxOrder: 1)
{
    public override string Id => "odd-images";

    public override string Statement =>
        "For two levels and odd t ≤ k − 2, each g in G^LP sends each main effect to a signed main effect.";
}
