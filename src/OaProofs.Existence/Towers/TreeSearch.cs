using OaProofs.Arrays;
using OaProofs.Arrays.Classification;
using OaProofs.Arrays.Equivalence;
using OaProofs.Core;
using OaProofs.Existence.Checking;

namespace OaProofs.Existence.Towers;

/// <summary>
/// Classifies depth first, and writes what it finds as a tower. The first array of each class becomes a child, and a
/// later one gets a map from the first, by way of their canonical labellings. Nothing here is trusted.
/// </summary>
internal sealed class TreeSearch(
    ArrayFamily family, TowerWriter writer, IProgress<ProgressReport>? progress, CancellationToken cancellation)
{
    private readonly ColumnFinder finder = new(family, cancellation);
    private readonly Labeller labeller = new(family, cancellation);

    // For each number of factors in the parents, the classes so far by their digests.
    private readonly Dictionary<UInt128, (int Number, ColumnMap ToCanonical)>[] classes =
        [.. family.Levels.Select(_ => new Dictionary<UInt128, (int, ColumnMap)>())];

    private long finished, bytes;

    /// <summary>Returns the first array with all the factors, or null once the whole tree is written.</summary>
    public FactorialDesign? Run() => Explore(new(new(family.Runs, [], []), parent: null));

    /// <summary>Writes the entries of an array and its descendants, unless one of them has all the factors.</summary>
    private FactorialDesign? Explore(Branch branch)
    {
        progress?.Report(new("making the tower's arrays", finished, 1 + classes.Sum(known => known.Count)));
        var isLastStep = branch.Array.Factors + 1 == family.Levels.Length;
        FactorialDesign? whole = null;
        OrbitSet? orbits = null;
        var columns = 0L;
        finder.ForEach(branch, column =>
        {
            if (isLastStep)
            {
                whole = branch.With(column);
                return false;
            }

            orbits ??= new(branch, labeller.Automorphisms(branch.Array), TowerChecker.MaxBytes - bytes, cancellation);
            orbits.Offer(column);
            if (++columns % TowerChecker.ColumnsPerReport == 0)
            {
                progress?.Report(new($"listing the columns of an array with {branch.Array.Factors} factors", columns));
            }

            return true;
        });

        var orbitBytes = orbits?.Bytes ?? 0;
        bytes += orbitBytes;
        var children = WriteEntry(branch, orbits);
        foreach (var (number, column) in children.TakeWhile(_ => whole is null))
        {
            branch.Orbits.RemoveAll(orbit => orbit.Target < number);
            whole = Explore(new(branch.With(column), branch));
        }

        bytes -= orbitBytes;
        finished++;
        return whole;
    }

    /// <summary>Gives each orbit its class, and returns the children.</summary>
    private List<(int Number, byte[] Column)> WriteEntry(Branch branch, OrbitSet? orbits)
    {
        var known = classes[branch.Array.Factors];

        // An array with a large group or few repeats has many columns. If it comes late, few of them need lifting.
        var labelled =
            from orbit in orbits?.Orbits ?? []
            let label = labeller.LabelOf(branch.With(orbit.Key))
            orderby label.GroupOrder, orbit.Key.Sum(count => count * count) descending
            select (Column: orbit.Key, Sets: orbit.Value, Label: label);
        List<(int Number, byte[] Column)> children = [];
        List<(int From, ColumnMap Map)> maps = [];
        foreach (var (column, sets, label) in labelled)
        {
            if (known.TryGetValue(label.Digest, out var first))
            {
                maps.Add((first.Number, first.ToCanonical.ThenUndo(label.ToCanonical)));
            }
            else
            {
                known[label.Digest] = first = (known.Count, label.ToCanonical);
                children.Add((first.Number, column));
                bytes += family.Runs + (64 * (branch.Array.Factors + 1));
            }

            branch.Orbits.Add((first.Number, sets));
        }

        writer.Write(orbits?.Automorphisms ?? [], children.Select(child => branch.With(child.Column)), maps);
        return children;
    }
}
