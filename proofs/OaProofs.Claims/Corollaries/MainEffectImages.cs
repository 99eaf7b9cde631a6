using OaProofs.Claims.Encodings;

namespace OaProofs.Claims.Corollaries;

/// <summary>Two corollaries of the classification, which differ in the strengths and the orders allowed.</summary>
/// <param name="leastStrength">The first of the strengths, which go up in twos to k − 2.</param>
/// <param name="maxOrder">The greatest order of a signed effect that a main effect may go to.</param>
internal abstract class MainEffectImages(int leastStrength, int maxOrder) : Proposition
{
    public override string Method =>
        "A corollary of the classification's argument, which assumes that g preserves the graph of distance-ties; "
        + "image-degree assumes no such thing. So g sends squares to squares, and by opposite-edges parallel edges to "
        + "parallel edges, and an unknown run and k unknown steps give all of it. The solver reads off the "
        + "coefficients of g(x_1). Its query depends on t only through that graph. Renaming factors first puts any "
        + "main effect in the place of x_1.";

    public override IReadOnlyList<string> Premises => UnknownPermutation.Premises;

    public override IEnumerable<Case> Cases(Scope scope) =>
        from design in scope.Designs
        let t = design.Strength
        where design.Symbols == 2 && t >= leastStrength && t % 2 == leastStrength % 2 && t <= design.Factors - 2
        select Case.Of(design);

    /// <summary>The proof for any 1 ≤ t ≤ k − 1, which fails outside the claim's range.</summary>
    public override IEnumerable<Step> Steps(Case at)
    {
        var (k, t) = (at.Factors, at.Strength);
        var g = new UnknownPermutation(at);
        var x1 = Effect.Of(0);
        bool IsAllowed(Expansion image) => image.IsSignedTerm && image.Terms[0].Effect.Order <= maxOrder;
        var oneTerm = new Obligation("one-term", g.Script)
        {
            Hypotheses = g.Hypotheses,
            Conclusion = g.Sends(x1, Effect.Basis(k, maxOrder)[1..]),
            Replay = model => g.Replay(model, element => IsAllowed(TwoLevel.Image(element, x1))),
        };
        return Renaming.Reaches(k, t, [x1], Effect.OfOrder(k, 1)).Append(oneTerm);
    }
}
