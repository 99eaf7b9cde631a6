using OaProofs.Existence.Algebra;
using static OaProofs.Existence.Algebra.SmallGroup;

namespace OaProofs.Existence.OrbitSearch;

/// <summary>
/// Counts that tell, an orbit of factors at a time, that a <see cref="Symmetry"/> is not worth a search. They only
/// guide the choice, so one that is too strict loses a trial and no more.
/// </summary>
internal sealed class NecessaryConditions(int runs, SmallGroup group, List<ulong> runStabilisers)
{
    private readonly List<Point> points = [];

    // The character of the functions on the runs that are orthogonal to the constant and the main effects so far.
    private int[] residual =
        [.. Enumerable.Range(0, group.Order).Select(g => runStabilisers.Sum(run => FixedCosets(group, run, g)) - 1)];

    /// <summary>Those of the orbits that have been admitted.</summary>
    public List<Point> Points => points;

    public bool TryAdmit(FactorOrbit orbit)
    {
        points.AddRange(orbit.Points(group));
        var rest = ResidualAfter(orbit);
        var levels = points.GetRange(orbit.First, orbit.Levels);
        var isAdmitted = MayBeCharacter(rest) && RunsFit(levels, orbit.Stabiliser) && levels.TrueForAll(CountsFit);
        if (isAdmitted)
        {
            residual = rest;
        }
        else
        {
            points.RemoveRange(orbit.First, points.Count - orbit.First);
        }

        return isAdmitted;
    }

    private static int FixedCosets(SmallGroup group, ulong subgroup, int g) => subgroup == Trivial
        ? (g == 0 ? group.Order : 0)
        : group.Transversal(subgroup, within: group.Whole)
            .Count(x => Members(subgroup).Any(h => group[g, x] == group[x, h]));

    /// <summary>The main effects' character is the number of fixed points less that of fixed factors.</summary>
    private int[] ResidualAfter(FactorOrbit orbit)
    {
        int[] rest = [.. residual];
        for (var number = orbit.First; number < points.Count; number++)
        {
            var point = points[number];
            for (var g = 0; g < rest.Length; g++)
            {
                rest[g] -= point.Images[g] == number ? 1 : 0;
                rest[g] += point.Factor == number && points[point.Images[g]].Factor == number ? 1 : 0;
            }
        }

        return rest;
    }

    /// <summary>Its mean over a subgroup is the dimension that the subgroup fixes. This refines Rao's bound.</summary>
    private bool MayBeCharacter(int[] values)
    {
        var least = values.Sum() / group.Order;
        return least >= 0 && group.Subgroups.Select(subgroup => Members(subgroup).Sum(g => values[g]) / Size(subgroup))
            .All(dimension => dimension >= least && dimension <= values[0]);
    }

    /// <summary>What fixes a run and a factor fixes the level that the run has there.</summary>
    private bool RunsFit(List<Point> levels, ulong factorStabiliser) =>
        runStabilisers.TrueForAll(run => levels.Exists(point => (run & factorStabiliser & ~point.Stabiliser) == 0));

    /// <summary>The runs through two points are a union of orbits of the subgroup that fixes both.</summary>
    private bool CountsFit(Point point) => points.TrueForAll(other => other.Factor == point.Factor
        ? MayPermute(point.Stabiliser, runs / point.Levels)
        : MayPermute(point.Stabiliser & other.Stabiliser, runs / point.Levels / other.Levels));

    private bool MayPermute(ulong subgroup, int count) => count % Size(subgroup) == 0
        || runStabilisers.Exists(stabiliser => count % (Size(subgroup) / Size(subgroup & stabiliser)) == 0);
}
