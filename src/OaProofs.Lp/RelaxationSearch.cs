using OaProofs.Lp.Bounds;
using OaProofs.Lp.Geometry;
using OaProofs.Lp.Groups;
using OaProofs.Lp.Proposers;

namespace OaProofs.Lp;

/// <summary>
/// The route to G^LP: reduce, bound from below, bound from above, and refine until the bounds meet. Each stage notes
/// what it has proved in the findings.
/// </summary>
internal static class RelaxationSearch
{
    public static void Run(
        LinearProgram program, Proposer proposer, RelaxationOptions options, RelaxationFindings findings, Job job)
    {
        findings.Offer(options.KnownSubgroup ?? FormulationGroup.Of(program, job.Progress, job.Cancellation));

        // 1. Reduce: take out fixed and tied variables, find the affine hull, and merge parallel inequalities.
        var set = new Reduction(program, job);
        if (Hull.Find(set, proposer, job) is not { } hull)
        {
            findings.IsInfeasible = true;
            return;
        }

        findings.FixedVariables = set.FixedVariables;
        findings.Dimension = hull.Space.Equations.Dimension;
        var halfSpaces = new HalfSpaces(hull.Space, set.Inequalities, job);
        var facets = new Facets(halfSpaces, new(hull, halfSpaces, proposer, job), job);

        // 2. Bound from below: a permutation that keeps the reduced rows as they are written keeps the set.
        findings.Offer(set.GroupOf(set.Graph(keepsObjective: true), "searching the reduced rows"));
        facets.Learn(set.Generators(findings.LowerBound!));
        facets.Glance();

        var check = new SymmetryCheck(set, hull.Space, halfSpaces, facets, job);
        var invariants = new Invariants(set, hull.Space, halfSpaces, facets, job);
        for (var round = 1; findings.Group is null; round++)
        {
            // 3. Bound from above: a permutation that keeps the set keeps its invariants.
            var before = (facets.Undecided, invariants.CellCount);
            var upper = set.GroupOf(invariants.Graph(check.IsFree), "searching the relaxation");

            // 4. The bounds meet if their orders are equal, or if each generator of the upper one keeps the set.
            List<Move[]> failures = upper.Order == findings.LowerBound!.Order
                ? []
                : [.. set.Generators(upper).Where(moves => !check.Passes(moves))];
            if (failures is [])
            {
                findings.Group = upper;
                break;
            }

            // 5. Refine. More tests in each later round keep both the rounds and the needless tests few.
            DecideStrays(failures.Select(check.Strays), invariants, facets, quota: round);
            invariants.Split(set.Orbits(upper));
            if (before == (facets.Undecided, invariants.CellCount))
            {
                // With nothing left to learn, the bounds differ only because unequal values have equal residues.
                invariants.ChangePrime();
            }
        }

        // 6. Count the facets. Costs have no bearing on them, so the symmetries that ignore costs save tests too.
        if (options.CountFacets && facets.Count is null)
        {
            facets.Learn(set.Generators(findings.Group));
            facets.Learn(set.Generators(set.GroupOf(set.Graph(keepsObjective: false), "searching without costs")));
            Array.ForEach([.. facets.Rows], row => facets.Decide(row));
        }

        findings.Facets = facets.Count;
    }

    /// <summary>
    /// A stray that is redundant no longer counts against its generator. One that is a facet rules the generator out,
    /// once every inequality of its colour is decided. So the colours with the fewest tests left go first, until a
    /// quota of them has turned out to hold stray facets.
    /// </summary>
    private static void DecideStrays(
        IEnumerable<IEnumerable<int>> straysOfEach, Invariants invariants, Facets facets, int quota)
    {
        var open = facets.Rows.Where(row => facets[row] is null).ToLookup(invariants.ColourOf);
        foreach (var strays in straysOfEach)
        {
            var inTurn = strays.GroupBy(invariants.ColourOf)
                .OrderBy(alike => open[alike.Key].Count(row => facets[row] is null))
                .SelectMany(alike => alike);
            foreach (var colour in inTurn.Where(facets.Decide).Select(invariants.ColourOf).Distinct().Take(quota))
            {
                Array.ForEach([.. open[colour]], row => facets.Decide(row));
            }
        }
    }
}
