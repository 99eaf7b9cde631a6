using OaProofs.Arrays.Equivalence;
using OaProofs.Existence.Checking;

namespace OaProofs.Existence.Towers;

/// <summary>
/// Collects orbits of an array's columns. A tower must name an orbit only if its least column is among those lifted, so
/// any other column is passed over as soon as a lesser image of it turns up.
/// </summary>
internal sealed class OrbitSet(
    Branch branch, List<(ColumnMap Map, int[] Cells)> generators, long maxBytes, CancellationToken cancellation)
{
    // Nothing is lifted from the orbits of Latin squares, which are huge, so only so many columns of one are looked at.
    // If none of those is less, the column is named. That costs one map too many if the orbit has a lesser one.
    private const int MostOfLatinOrbit = 256;

    public static readonly Comparer<byte[]> Ascending = Comparer<byte[]>.Create((a, b) => a.SequenceCompareTo(b));

    private static readonly EqualityComparer<byte[]> SameCounts =
        EqualityComparer<byte[]>.Create((a, b) => a.AsSpan().SequenceEqual(b), counts =>
        {
            var hash = default(HashCode);
            hash.AddBytes(counts);
            return hash.ToHashCode();
        });

    private readonly int cells = branch.Cells.Length - 1;

    public IEnumerable<ColumnMap> Automorphisms => generators.Select(generator => generator.Map);

    /// <summary>Each orbit by its least column, with all its columns as sets of runs.</summary>
    public Dictionary<byte[], ulong[]> Orbits { get; } = new(SameCounts);

    /// <summary>About how much memory they take, here or in the checker.</summary>
    public long Bytes { get; private set; }

    /// <exception cref="RejectionException">The orbits take too much memory.</exception>
    public void Offer(byte[] counts)
    {
        var column = Sorted(counts);
        if (OrbitIfLeast(column) is { } orbit && Orbits.TryAdd(column, branch.Pack(orbit)))
        {
            Bytes += column.Length + 128 + (sizeof(ulong) * Orbits[column].Length);
        }
    }

    private List<byte[]>? OrbitIfLeast(byte[] column)
    {
        var most = LatinSquares.Suit(branch, symbols: column.Length / cells) ? MostOfLatinOrbit : int.MaxValue;
        HashSet<byte[]> orbit = new(SameCounts) { column };
        PriorityQueue<byte[], byte[]> leastFirst = new([(column, column)], Ascending);
        while (orbit.Count < most && leastFirst.TryDequeue(out var next, out _))
        {
            cancellation.ThrowIfCancellationRequested();
            var bytes = Bytes + (orbit.Count * (column.Length + 64L));
            RejectionException.UnlessWithinLimit(bytes <= maxBytes, TowerChecker.TooLarge);
            foreach (var generator in generators)
            {
                var image = Sorted(Image(next, generator.Cells));
                if (image.SequenceCompareTo(column) < 0)
                {
                    return null;
                }

                if (orbit.Add(image))
                {
                    leastFirst.Enqueue(image, image);
                }
            }
        }

        return [.. orbit];
    }

    /// <summary>Under OD-equivalence the cells are the foldover's, whose second half holds the second level.</summary>
    private static byte[] Image(byte[] column, int[] cellImages)
    {
        var image = new byte[column.Length];
        for (var start = 0; start < column.Length; start += cellImages.Length)
        {
            var row = image.AsSpan(start, cellImages.Length);
            for (var cell = 0; cell < cellImages.Length; cell++)
            {
                row[cellImages[cell]] = column[start + cell];
            }
        }

        return image;
    }

    /// <summary>The column with its levels renamed so that their counts ascend.</summary>
    private byte[] Sorted(byte[] column)
    {
        for (var start = 0; start < column.Length; start += cells)
        {
            var row = column.AsSpan(start, cells);
            for (var later = start + cells; later < column.Length; later += cells)
            {
                var other = column.AsSpan(later, cells);
                if (other.SequenceCompareTo(row) < 0)
                {
                    byte[] spare = [.. row];
                    other.CopyTo(row);
                    spare.CopyTo(other);
                }
            }
        }

        return column;
    }
}
