using OaProofs.Claims.Encodings;

namespace OaProofs.Claims.Existence;

internal sealed class OdEquivalence : Proposition
{
    private const int ExampleFactors = 6;

    public override string Id => "od-equivalence";

    public override string Statement =>
        "For two levels and even t, each ρ_i permutes the effects of order 1 to t. So S_2^k ⋊ S_(k+1) sends an array "
        + "whose J-characteristics of those orders are 0 to another.";

    public override string Method =>
        "ρ_i fixes x_i and multiplies each other factor by it. So an effect with m other factors keeps those, and "
        + "gains or loses x_i just if m is odd. The solver shows that its order stays within 1 to t. This is the easy "
        + "half of Theorem 2, at every even strength.";

    public override IEnumerable<Case> Cases(Scope scope) =>
    [
        Case.EveryK("t and m are themselves the solver's unknown integers, and k plays no part.", s: 2)
            .Where("t is even", at => at.T % 2 == 0),
    ];

    public override IEnumerable<Step> Steps(Case at) => [KeepsTheOrders(parityOfT: 0)];

    public static Obligation KeepsTheOrders(int parityOfT)
    {
        var script = new Script(Logic.Integers);
        Number t = script.Integer("t"), m = script.Integer("m"), pivot = script.Integer("pivot");
        var order = m + pivot;
        var imageOrder = m + (pivot + m).Mod(2);
        return new("orders", script)
        {
            Hypotheses = t.Mod(2).Is(parityOfT) & m >= 0 & pivot.IsOneOf(0, 1) & order >= 1 & order <= t,
            Conclusion = imageOrder >= 1 & imageOrder <= t,
            Example = m >= 1 & m <= ExampleFactors - 1 & t <= ExampleFactors,
            Replay = model => Replay((int)model[t], (int)model[m], hasPivot: !model[pivot].IsZero),
        };
    }

    private static Fact Replay(int t, int m, bool hasPivot)
    {
        var x = Effect.Of(Enumerable.Range(1, m)) * (hasPivot ? Effect.Of(0) : Effect.Constant);
        var image = TwoLevel.Image(FullFactorial.TwoLevel(m + 1).Rho(0), x);
        var isLow = image.Terms is [{ Effect.Order: >= 1 and var order }] && order <= t;
        return new($"ρ_1({x}) = {image} has an order from 1 to {t}", isLow);
    }
}
