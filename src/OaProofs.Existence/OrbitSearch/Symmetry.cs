using OaProofs.Arrays.Bounds;
using OaProofs.Existence.Algebra;

namespace OaProofs.Existence.OrbitSearch;

/// <summary>A subgroup of G^LP for an array to admit, and the orbits that the array's runs are to form.</summary>
/// <param name="Problem">The array's runs, factors and strength.</param>
/// <param name="Action">The group, and how it permutes the runs.</param>
/// <param name="FactorOrbits">How it permutes the factors.</param>
/// <param name="Points">How it permutes their levels: orbit by orbit, factor by factor, and level by level.</param>
internal sealed record Symmetry(Problem Problem, RunAction Action, List<FactorOrbit> FactorOrbits, List<Point> Points)
{
    public SmallGroup Group => Action.Group;
}
