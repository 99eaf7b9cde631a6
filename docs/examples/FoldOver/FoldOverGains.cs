using OaProofs.Claims.Encodings;
using OaProofs.Core;
using OaProofs.Smt;
using OaProofs.Verification;

namespace FoldOver;

public sealed class FoldOverGains : Proposition
{
    public override string Id => "fold-over";

    public override string Statement => "A two-level array of even strength t < k, folded over, has strength t + 1.";

    public override string Method => "The frequencies are unknown reals, so this covers every N.";

    public override IEnumerable<Case> Cases(Scope scope) =>
        from k in scope.Factors(1)
        from t in Enumerable.Range(0, k)
        where t % 2 == 0
        select Case.Of(Design.Of(k, 2, t));

    public override IEnumerable<Step> Steps(Case at)
    {
        var f = UnknownArray.OfReals(at);
        var last = f.Factorial.Runs - 1;
        Number FoldedCount(Margin margin) => Number.Sum(margin.Runs.Select(run => f[run] + f[last - run]));
        Formula IsFlat(Margin margin) => (margin.Cells * FoldedCount(margin)).Is(2 * f.Total);
        bool Gains(long[] array) => Interactions.Strength(f.Factorial, Folding.FoldedOver(array)) > at.Strength;

        yield return new Obligation("one-more", f.Script)
        {
            Hypotheses = f.Hypotheses,
            Conclusion = Formula.All(f.MarginsOf(at.Strength + 1).Select(IsFlat)),
            Replay = model => f.Replay(model, Gains),
        };
    }
}
