using System.Security.Cryptography;
using OaProofs.Arrays.Equivalence;
using OaProofs.Core;

namespace OaProofs.Arrays.Classification;

/// <summary>
/// Names an array's class by half the hash of its canonical form. A collision could make two classes look like one, but
/// never hide a repeated class. For one thread.
/// </summary>
internal sealed class ClassKeys(ArrayFamily family, int factors, CancellationToken cancellation)
{
    private readonly DesignGraph graph = new(family.Under, cancellation);
    private readonly ColumnScores scores = new(family, factors - 1);

    /// <summary>Whether no two arrays of a list are equivalent. It uses all cores.</summary>
    public static bool AllDiffer(DesignList arrays, IProgress<ProgressReport>? progress, CancellationToken cancellation)
    {
        HashSet<UInt128> seen = [];
        var stage = $"k = {arrays.Factors}: comparing the stored arrays";
        new Blocks(arrays, stage, progress, cancellation).Map(NewMap, seen.UnionWith);
        return seen.Count == arrays.Count;

        Func<IEnumerable<FactorialDesign>, UInt128[]> NewMap()
        {
            ClassKeys keys = new(arrays.Family, arrays.Factors, cancellation);
            return block => [.. block.Select(keys.Of)];
        }
    }

    public UInt128 Of(FactorialDesign array)
    {
        scores.Of(array);
        var form = graph.Load(array, scores.Runs, scores.Columns).Label().CanonicalForm();
        return BitConverter.ToUInt128(SHA256.HashData(form.Cells));
    }
}
