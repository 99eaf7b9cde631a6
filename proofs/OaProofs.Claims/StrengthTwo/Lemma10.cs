using Fractions;

namespace OaProofs.Claims.StrengthTwo;

internal sealed class Lemma10 : Proposition
{
    public override string Id => "lemma-10";

    public override string Statement =>
        "At strength 2, the image of a non-constant basis effect is one signed term, or four terms with coefficients "
        + "±1/2.";

    public override string Method =>
        "Twice each coefficient is an unknown integer from −2 to 2, by Lemma 9. The basis is orthogonal and a "
        + "permutation preserves norms, so the squares add up to 4. The solver counts the coefficients of each size.";

    public override IReadOnlyList<string> Premises => ["lemma-9", "effect-basis"];

    public override KernelProof Kernel => CoqProofs.Prove(this, "every k ≥ 2", "Lemma_10");

    public override IEnumerable<Case> Cases(Scope scope) => scope.Factors(from: 2).Select(k => Case.TwoLevel(k, t: 2));

    public override IEnumerable<Step> Steps(Case at)
    {
        var k = at.Factors;
        long[] doubled = [.. Lemma9.Values.Select(value => (long)(2 * value))];
        yield return SideCondition.ForAll(
            "a square is 1 for a half and 4 for a whole", doubled, v => v * v == Half(v) + 4 * Whole(v));

        var script = new Script(Logic.Integers);
        var terms = Array.ConvertAll(Effect.Basis(k, 2)[1..], x => (
            Twice: script.Integer($"twice_{x}"),
            Half: script.Integer($"half_{x}"),
            Whole: script.Integer($"whole_{x}")));
        var halves = Number.Sum(terms.Select(term => term.Half));
        var wholes = Number.Sum(terms.Select(term => term.Whole));

        // The table implies that the indicators are not negative. Saying so spares the solver a case split a term.
        var areTabled =
            from term in terms
            let rows = doubled.Select(v => term.Twice.Is(v) & term.Half.Is(Half(v)) & term.Whole.Is(Whole(v)))
            select term.Half >= 0 & term.Whole >= 0 & Formula.Any(rows);
        yield return new Obligation("one-or-four", script)
        {
            Hypotheses = (halves + 4 * wholes).Is(4) & Formula.All(areTabled),
            Conclusion = wholes.Is(1) & halves.Is(0) | wholes.Is(0) & halves.Is(4),
            Replay = model => Replay(terms.Select(term => model[term.Twice])),
        };
    }

    private static long Half(long twice) => Math.Abs(twice) == 1 ? 1 : 0;

    private static long Whole(long twice) => Math.Abs(twice) == 2 ? 1 : 0;

    private static Fact? Replay(IEnumerable<Fraction> doubled)
    {
        Fraction[] sizes = [.. doubled.Where(twice => !twice.IsZero).Select(twice => twice.Abs())];
        var sumOfSquares = sizes.Aggregate(Fraction.Zero, (sum, size) => sum + size * size);
        var isOneOrFour = sizes.SequenceEqual([2]) || sizes.SequenceEqual([1, 1, 1, 1]);
        return sumOfSquares == 4 ? new("there is one term or there are four halves", isOneOrFour) : null;
    }
}
