using OaProofs.Claims.Encodings;
using OaProofs.Core;
using OaProofs.Verification;

namespace OaProofs.Tests.Claims.FirstRelease;

public sealed class FactorsStayPut : Claim
{
    public override string Id => "factors-stay-put";

    public override string Statement => "For two levels, t = 3 and k ≥ 5, each g in G^LP sends x_1 to ±x_1.";

    public override string Method => "The permutation is unknown, and the solver looks for one that moves x_1.";

    public override IReadOnlyList<string> Premises => UnknownPermutation.Premises;

    public override Verdict Expected => Verdict.Refuted;

    public override IEnumerable<Check> Checks(Scope scope) =>
        scope.Factors(from: 5).Select(k => new Check(Case.Of(Design.Of(k, 2, 3)), () => Steps(k)));

    private static IEnumerable<Step> Steps(int k)
    {
        var g = new UnknownPermutation(k, t: 3);
        var x1 = Effect.Of(0);
        yield return new Obligation("stays-put", g.Script)
        {
            Hypotheses = g.Hypotheses,
            Conclusion = g.Sends(x1, x1),
            Replay = model => g.Replay(model, found => TwoLevel.Image(found, x1).Factors == x1),
            IsMeantToFail = true,
        };
    }
}
