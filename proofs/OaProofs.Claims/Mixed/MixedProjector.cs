namespace OaProofs.Claims.Mixed;

internal sealed class MixedProjector : Proposition
{
    public override string Id => "mixed-projector";

    public override string Statement =>
        "With mixed levels too, G^LP is the set of permutations that preserve each entry of P. For two runs that "
        + "differ in the set D ≠ ∅ of factors, that entry of nP is Ψ(D) = [z^t] (1 − z)^(|D|−1) Π (1 + (s_i − 1)z), "
        + "over i ∉ D.";

    public override string Method =>
        "A permutation is an orthogonal map, so it preserves the row space exactly when it commutes with its "
        + "projector. Renaming levels preserves the margins and each D, and takes run 0 to any run, so one column is "
        + "enough. It must be a sum of vectors that each depend on at most t factors, which puts it in the row space. "
        + "It must also have the margins of n times the unit vector of run 0, which makes it that vector's "
        + "projection.";

    public override IReadOnlyList<string> Premises => ["lemma-4"];

    public override IEnumerable<Case> Cases(Scope scope) => MixedDesign.In(scope).Select(Case.Of);

    public override IEnumerable<Step> Steps(Case at)
    {
        var mixed = new MixedDesign(at.Design);
        var levels = mixed.Design.Levels;

        // E_S depends on the factors in S alone.
        long E(Effect set, Effect differing) =>
            set.Factors.Aggregate(1L, (product, i) => product * (differing.Has(i) ? -1 : levels[i] - 1));
        var small = Effect.Basis(mixed.K, mixed.T);
        yield return Fact.ForAll(
            "the column is the sum of the E_S with |S| ≤ t",
            mixed.Sets,
            differing => mixed.Psi(differing) == small.Sum(set => E(set, differing)));

        long[] column = [.. mixed.Runs.Select(run => mixed.Entry(0, run))];
        yield return Fact.ForAll(
            "it has the margins of n times the unit vector",
            Margins.Of(mixed.Design),
            margin => margin.Runs.Sum(run => column[run]) == (margin.Runs.Contains(0) ? column.Length : 0));

        // The coefficient of z^t, with one factor of D left out.
        var terms = Effect.OfOrder(mixed.K, mixed.T);
        long Coefficient(Effect differing) =>
            terms.Where(set => !set.Has(differing.Factors.First())).Sum(set => E(set, differing));
        yield return Fact.ForAll("it is Ψ", mixed.Sets[1..], set => mixed.Psi(set) == Coefficient(set));
    }
}
