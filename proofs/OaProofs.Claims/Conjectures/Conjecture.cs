using System.Numerics;

namespace OaProofs.Claims.Conjectures;

/// <summary>One of the paper's conjectures that a known subgroup is all of G^LP, read for all 1 ≤ t ≤ k.</summary>
internal abstract class Conjecture : Proposition
{
    public override string Method =>
        "Tries each transposition of run 0 with another. One that preserves the Bulutoglu–Margot row space and lies "
        + "outside the subgroup refutes the conjecture. Where none does, the classification must give the subgroup's "
        + "order.";

    public override IReadOnlyList<string> Premises => ["classification"];

    public override Verdict Expected => Verdict.Refuted;

    // A range with no counterexample in it would report a false conjecture as proved.
    public override IEnumerable<Case> Cases(Scope scope)
    {
        var designs = scope.Designs.Where(design => design.Strength >= 1 && Concerns(design)).ToList();
        return designs.All(Holds) ? [] : designs.Select(Case.Of);
    }

    protected abstract bool Concerns(Design design);

    /// <summary>The range that <see cref="Claim.Note"/> states.</summary>
    protected abstract bool Holds(Design design);

    protected virtual BigInteger Order(int k, int s) => Combinatorics.WreathOrder(s, k);

    protected virtual PermutationGroup Subgroup(FullFactorial factorial) => Subgroups.Wreath(factorial);

    public override IEnumerable<Step> Steps(Case at)
    {
        var design = at.Design;
        var factorial = new FullFactorial(design.Levels);
        var rows = RowSpace.Of(design);
        var subgroup = Subgroup(factorial);
        yield return SideCondition.ForAll("the subgroup lies in G^LP", subgroup.Generators, rows.IsKeptBy);
        yield return new SideCondition(
            "it has the conjectured order", subgroup.Order == Order(design.Factors, design.Levels[0]));

        var isWhole = subgroup.Order == new DesignGroup(design).Order;
        yield return new SideCondition("the note says where it is all of G^LP", Holds(design) == isWhole);
        yield return Fact.ForAll(
            "each transposition of run 0 that is in G^LP is in the subgroup",
            Enumerable.Range(1, factorial.Runs - 1).Select(run => Permutation.Transposition(factorial.Runs, 0, run)),
            g => !rows.IsKeptBy(g) || subgroup.Contains(g),
            counterexample: g =>
                $"the transposition {g} is in G^LP but not among the {subgroup.Order} conjectured elements");
        yield return new SideCondition("the classification gives the subgroup's order", isWhole);
    }
}
