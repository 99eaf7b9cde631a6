using OaProofs.Claims.Encodings;

namespace OaProofs.Claims.AnyStrength;

internal sealed class CoefficientGrid : Proposition
{
    public override string Id => "coefficient-grid";

    public override string Statement =>
        "For t ≥ 1, each coefficient of a ±1 vector in the span of the effects of order at most t is a multiple of "
        + "2^(1−t).";

    public override string Method =>
        "The coefficients are unknown, in the basis of the products of the (1 − x_i)/2, and scaled to integers. The "
        + "solver divides the coefficient of one effect of each order by 2^(1−t), and shows that nothing remains. "
        + "Renaming factors first puts any effect in the place of that one.";

    public override IReadOnlyList<string> Premises => ["effect-basis"];

    public override IEnumerable<Case> Cases(Scope scope) =>
        scope.Designs.Where(design => design is { Symbols: 2, Strength: >= 1 }).Select(Case.Of);

    public override IEnumerable<Step> Steps(Case at) => MultiplesOfTwoToThe(1 - at.Strength, at);

    public static IEnumerable<Step> MultiplesOfTwoToThe(int exponent, Case at)
    {
        var (k, t) = (at.Factors, at.Strength);
        var y = new UnknownPolynomial(at);
        Effect[] chosen = [.. Enumerable.Range(0, t + 1).Select(order => Effect.Of(Enumerable.Range(0, order)))];
        var remainders = chosen.ToDictionary(x => x, x => y.Script.Integer($"remainder_{x}"));

        // The grid, on the scale of the coefficients.
        var scaledGrid = 1L << (k + t + exponent);
        Formula Divides(Effect x) =>
            y.ScaledCoefficient(x).Is(scaledGrid * y.Script.Integer($"quotient_{x}") + remainders[x])
            & remainders[x] >= 0 & remainders[x] <= scaledGrid - 1;

        // A J-characteristic is 2^k times a coefficient.
        Fact IsOnGrid(Expansion vector) =>
            new("it is on the grid", vector.Terms.All(term => term.J % (1L << (k + exponent)) == 0))
            {
                Counterexample = $"{vector} takes only the values ±1",
            };

        var noRemainder = new Obligation("no-remainder", y.Script)
        {
            Hypotheses = y.IsSignValued & Formula.All([.. chosen.Select(Divides)]),
            Conclusion = Formula.All(remainders.Values.Select(remainder => remainder.Is(0))),
            Example = y.IsSmallExample,
            Replay = model => y.Decode(model) is { } vector ? IsOnGrid(vector) : null,
        };
        return [.. y.ChangeOfBasis(), .. Renaming.Reaches(k, t, chosen, Effect.Basis(k, t)), noRemainder];
    }
}
