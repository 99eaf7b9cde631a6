using System.Runtime.InteropServices;

namespace OaProofs.Arrays.Classification;

/// <summary>Lists elements of a group that permutes cells.</summary>
internal static class CellGroup
{
    public static IEqualityComparer<int[]> SameEntries { get; } =
        EqualityComparer<int[]>.Create((a, b) => a.AsSpan().SequenceEqual(b), entries =>
        {
            var hash = default(HashCode);
            hash.AddBytes(MemoryMarshal.AsBytes(entries.AsSpan()));
            return hash.ToHashCode();
        });

    /// <summary>
    /// Products of the generators, shortest first, until there are about as many as asked for. If there are fewer,
    /// they are closed under products.
    /// </summary>
    public static List<int[]> Products(List<int[]> generators, int size)
    {
        HashSet<int[]> seen = new(SameEntries);
        List<int[]> elements = [.. generators.Where(seen.Add)];
        for (var next = 0; next < elements.Count && elements.Count < size; next++)
        {
            var element = elements[next];
            var products = generators.Select(generator => Array.ConvertAll(element, image => generator[image]));
            elements.AddRange(products.Where(seen.Add));
        }

        return elements;
    }

    /// <summary>The group that the first generators make, taking as many as keep it below a size.</summary>
    public static List<int[]> Subgroup(List<int[]> generators, int size)
    {
        var subgroups = Enumerable.Range(1, generators.Count).Select(count => Products(generators[..count], size));
        return subgroups.TakeWhile(elements => elements.Count < size).Last();
    }
}
