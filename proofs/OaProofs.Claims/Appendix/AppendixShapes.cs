using OaProofs.Claims.Encodings;

namespace OaProofs.Claims.Appendix;

internal sealed class AppendixShapes : Proposition
{
    private const int K = 4;

    public override string Id => "appendix-shapes";

    public override string Statement =>
        "As printed: half a signed sum of four effects of order 1 or 2 is ±1-valued only on the shape x_b, x_c, "
        + "x_ab, x_ac.";

    public override string Method =>
        "Tries every other set of four effects on four factors, with every sign pattern, in every run.";

    public override Verdict Expected => Verdict.Refuted;

    public override string Erratum =>
        "Of the 38 shapes, the R code tries 36 and the text argues one. The one left out is the 4-cycle, and it is "
        + "±1-valued. The claim four-term-shapes is the correction.";

    public override IEnumerable<Case> Cases(Scope scope) => scope.MaxK < K ? [] : [Case.TwoLevel(K)];

    public override IEnumerable<Step> Steps(Case at)
    {
        // The signs are ordered so that the counterexample has just one minus, on its last term.
        var otherSums =
            from shape in Shape.All(K).Except(Shape.Classes(K, [Shape.Printed]).Single())
            from signs in Shape.Signs.OrderBy(signs => signs.Count(-1)).ThenBy(signs => signs[^1])
            select (shape, signs);
        yield return Fact.ForAll(
            "no other shape is ±1-valued",
            otherSums,
            sum => !sum.shape.IsSignValued(K, sum.signs),
            counterexample: sum => $"{Half(sum.shape, sum.signs)} takes only the values ±1");
    }

    private static Expansion Half(Shape shape, int[] signs) =>
        new([.. Enumerable.Range(0, 1 << K).Select(run => shape.Sum(K, signs, run) / 2)]);
}
