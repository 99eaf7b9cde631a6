namespace OaProofs.Lp.Groups;

/// <summary>
/// The rows x(b) ≥ x(v) that break a group, for each base point b and each v in its orbit under the stabiliser of the
/// points before it. Those orbits are nested or disjoint, so the row from the last b whose orbit holds v implies v's
/// others. That leaves a forest: at most one row for each variable, which names its parent.
/// </summary>
internal static class BreakingForest
{
    /// <summary>The parent of each variable that has one.</summary>
    /// <remarks>
    /// Any point can be brought to meet the rows, each step keeping those before it: sort each set of twins, then
    /// arrange each component by its sets' greatest values, then sort the components by their first base points.
    /// </remarks>
    public static Dictionary<int, int> Of(WreathFactor[] factors, CancellationToken cancellation)
    {
        var parents = new Dictionary<int, int>();
        void Descend(int[] chain)
        {
            for (var i = 1; i < chain.Length; i++)
            {
                parents.Add(chain[i], chain[i - 1]);
            }
        }

        foreach (var factor in factors)
        {
            // The largest orbit gives its base point the most variables to exceed.
            var orbit = factor.InnerOrbits.MaxBy(orbit => orbit.Length)!;
            var inner = orbit.Length > 1 ? Within(factor.Graph, orbit, cancellation) : [];
            foreach (var copy in factor.Copies)
            {
                Array.ForEach(copy.Twins, Descend);
                foreach (var (child, parent) in inner)
                {
                    parents.Add(copy.Twins[child][0], copy.Twins[parent][0]);
                }
            }

            Descend([.. factor.Copies.Select(copy => copy.Twins[orbit[0]][0])]);
        }

        return parents;
    }

    /// <summary>The forest for a base that starts with the first point of an orbit.</summary>
    private static Dictionary<int, int> Within(VariableGraph graph, int[] orbit, CancellationToken cancellation)
    {
        var stabiliser = WreathFactor.Of(graph.Fixing([orbit[0]]), new(null, cancellation));
        var parents = Of(stabiliser, cancellation);
        Array.ForEach(orbit[1..], point => parents.TryAdd(point, orbit[0]));
        return parents;
    }
}
