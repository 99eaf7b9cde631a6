using OaProofs.Claims.Encodings;

namespace OaProofs.Claims.Appendix;

internal sealed class FourTermShapes : Proposition
{
    private const int K = Shape.MostFactors;

    private static readonly Lazy<HashSet<Shape>[]> AllClasses = new(() => [.. Shape.Classes(K, Shape.All(K))]);

    private static readonly Case AnyK = Case.EveryK(
        "Four effects of order 1 or 2 touch at most 8 factors, and the other factors do not change their values.",
        s: 2);

    public override string Id => "four-term-shapes";

    public override string Statement =>
        "Up to renaming factors there are 38 sets of four effects of order 1 or 2, all of which occur once k ≥ 8. "
        + "Half a signed sum of one is ±1-valued exactly when the effects multiply to 1 and the signs to −1. That "
        + "leaves two shapes: x_b, x_c, x_ab, x_ac, and the 4-cycle x_ab, x_ac, x_bd, x_cd.";

    public override string Method => "Tries every set on 8 factors, with every sign pattern, in every run.";

    public override string Erratum =>
        "This corrects the appendix. Its code also compares only the least and the greatest entry with ±1, which is "
        + "enough only because the mean square is 1.";

    /// <summary>Every shape on 8 factors, in classes under renaming.</summary>
    public static IReadOnlyList<HashSet<Shape>> Classes => AllClasses.Value;

    public override IEnumerable<Case> Cases(Scope scope) => [AnyK];

    public override IEnumerable<Step> Steps(Case at)
    {
        Shape[] shapes = [.. Classes.SelectMany(members => members)];
        var effects = K + K * (K - 1) / 2;
        yield return new SideCondition(
            "the classes hold every set once", shapes.Length == Combinatorics.Binomial(effects, 4));
        yield return new Fact(
            "1, 3, 9, 14 and 11 classes have zero to four interactions",
            Classes.CountBy(members => members.First().Interactions).OrderBy(count => count.Key)
                .Select(count => count.Value)
                .SequenceEqual([1, 3, 9, 14, 11]));
        yield return Fact.ForAll(
            "±1-valued means that the effects multiply to 1 and the signs to −1",
            from shape in shapes from signs in Shape.Signs select (shape, signs),
            sum => sum.shape.IsSignValued(K, sum.signs) == (sum.shape.IsClosed && sum.signs.Count(-1) % 2 == 1));
        yield return new Fact(
            "those are the printed shape and the 4-cycle",
            shapes.Where(shape => shape.IsClosed).ToHashSet()
                .SetEquals(Shape.Classes(K, [Shape.Printed, Shape.FourCycle]).SelectMany(members => members)));
    }
}
