using OaProofs.Claims.Mixed;

namespace OaProofs.Claims.Introduction;

internal sealed class Lemma4 : Proposition
{
    /// <summary>Up to this many runs, every permutation can be tried.</summary>
    public const int BruteForceRuns = 8;

    public override string Id => "lemma-4";

    public override string Statement =>
        "G^LP is the set of permutations that preserve the row space of the equations.";

    public override string Method =>
        "Finds a feasible point in each direction of a basis of the null space, starting from the uniform point f*, "
        + "which every permutation fixes. So a permutation preserves the feasible set exactly when it preserves the "
        + "null space, and, being orthogonal, the row space. Up to 8 runs, it also tries every permutation on the "
        + "polytope's vertices.";

    public override string Erratum =>
        "The proof passes from feasible points to the whole null space. That needs f* + εf' ≥ 0 for small ε, which "
        + "holds because N > 0 makes f* strictly positive.";

    public override KernelProof Kernel => CoqProofs.Prove(this, "every k, s and t", "Lemma_4");

    public override IEnumerable<Case> Cases(Scope scope) => scope.Designs.Concat(MixedDesign.In(scope)).Select(Case.Of);

    /// <summary>The vertices, each scaled to integers: the feasible points that their own support determines.</summary>
    public static IEnumerable<long[]> Vertices(Design design)
    {
        var n = (int)design.Variables;
        var runs = Enumerable.Range(0, n).ToArray();
        Margin[] margins = [.. Margins.Of(design)];

        // With N the total, a margin is flat when Cells times its count, less the total, is 0.
        long[] IsFlat(Margin margin) =>
            Array.ConvertAll(runs, run => margin.Runs.Contains(run) ? margin.Cells - 1L : -1);
        long[] IsEmpty(int empty) => Array.ConvertAll(runs, run => run == empty ? 1L : 0);
        return from size in runs
               from emptyRuns in Combinatorics.Subsets(n, size)
               let equations = new RowSpace(n, [.. margins.Select(IsFlat), .. emptyRuns.Select(IsEmpty)])
               let solutions = equations.NullBasis().ToArray()
               where solutions.Length == 1 && Margins.Feasible(margins, solutions[0])
               select solutions[0];
    }

    public override IEnumerable<Step> Steps(Case at)
    {
        var design = at.Design;
        var n = (int)design.Variables;
        var rows = RowSpace.Of(design);
        var margins = Margins.Of(design).ToArray();
        var directions = rows.NullBasis().ToArray();

        // Vectors are independent if each is the only one to move some run.
        long[]? SoleMover(int run) => Array.FindAll(directions, step => step[run] != 0) is [var only] ? only : null;
        var independent = Enumerable.Range(0, n).Select(SoleMover).OfType<long[]>().Distinct().Count();
        yield return new SideCondition("enough of the null vectors are independent", rows.Rank + independent == n);

        var isOnePoint = design.Strength == design.Factors;
        yield return SideCondition.ForAll("each keeps N", directions, step => step.Sum() == 0, isEmpty: isOnePoint);
        yield return SideCondition.ForAll("the uniform point can move along each", [new long[n], .. directions], step =>
        {
            var uniform = 1 - step.Min();
            return Margins.Feasible(margins, Array.ConvertAll(step, entry => uniform + entry));
        });
        if (n <= BruteForceRuns)
        {
            var vertices = Vertices(design).DistinctBy(vertex => string.Join(' ', vertex)).ToArray();
            yield return Fact.ForAll(
                "the same permutations keep the polytope and the row space",
                Permutation.All(n),
                g => rows.IsKeptBy(g) == vertices.All(vertex => Margins.Feasible(margins, g.Apply(vertex))));
        }
    }
}
