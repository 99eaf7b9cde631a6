namespace OaProofs.Claims.AnyStrength;

internal sealed class ImageDegree : Proposition
{
    public override string Id => "image-degree";

    public override string Statement =>
        "For s = 2 and 1 ≤ t ≤ k − 2, the image of an effect of order 1 or 2 under G^LP has no coefficient of order 3 "
        + "or more. For s > 2 and 1 ≤ t ≤ k − 1, the image of a main effect has none of order 2 or more.";

    public override string Method =>
        "The image has an unknown weight on each of the s^k effects: its share of the squared norm. The weights are "
        + "not negative and add up to 1, and the constant has none. By trace-identity, their mean of m(d) is that of "
        + "the effect itself. The solver shows that no weight can then fall on a higher order.";

    public override IReadOnlyList<string> Premises => ["trace-identity"];

    public static bool Applies(Design design) =>
        design.Strength >= 1 && design.Strength <= design.Factors - Degree(design.Levels[0]);

    public override IEnumerable<Case> Cases(Scope scope) => scope.Designs.Where(Applies).Select(Case.Of);

    public override IEnumerable<Step> Steps(Case at)
    {
        var degree = Degree(at.Symbols);
        var y = new UnknownWeights(at);
        foreach (var order in Enumerable.Range(1, degree))
        {
            yield return new Obligation($"order-{order}", y.Script)
            {
                Hypotheses = y.AreSquares & y.KeepsTheNorm & y.HasNoConstant & y.KeepsTheTrace(order),
                Conclusion = y.HasNoTermAbove(degree),
                Example = y.IsFirstEffect(order, degree + 1),
                Replay = model => y.Replay(model, order, imageOrder => imageOrder <= degree),
            };
        }
    }

    private static int Degree(int s) => s == 2 ? 2 : 1;
}
