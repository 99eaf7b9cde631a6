using OaProofs.Claims.Encodings;
using OaProofs.Core;
using OaProofs.Verification;

namespace OwnClaims;

public sealed class InteractionImages : Proposition
{
    public override string Id => "interaction-images";

    public override string Statement =>
        "For two levels, t = 3 and k ≥ 5, each g in G^LP sends x_1 x_2 to a signed interaction of two factors.";

    public override string Method => "The permutation is unknown. By odd-images, x_1 and x_2 go to main effects.";

    public override IReadOnlyList<string> Premises => ["odd-images"];

    public override IEnumerable<Case> Cases(Scope scope) =>
        scope.Factors(from: 5).Select(k => Case.Of(Design.Of(k, 2, 3)));

    public override IEnumerable<Step> Steps(Case at)
    {
        var g = new UnknownPermutation(at);
        var (x1, x2) = (Effect.Of(0), Effect.Of(1));
        var mainEffects = Effect.OfOrder(at.Factors, 1);
        yield return new Obligation("an-interaction", g.Script)
        {
            Hypotheses = g.Hypotheses & g.Sends(x1, mainEffects) & g.Sends(x2, mainEffects),
            Conclusion = g.Sends(x1 * x2, Effect.OfOrder(at.Factors, 2)),
            Replay = model => g.Replay(model, found => TwoLevel.Image(found, x1 * x2).Terms is [{ Effect.Order: 2 }]),
        };
    }
}
