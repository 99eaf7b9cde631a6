using System.Collections.Concurrent;
using static OaProofs.Existence.Checking.RejectionException;

namespace OaProofs.Existence.Checking;

/// <summary>Where an automorphism takes each cell, and 1 for each cell that it negates under OD-equivalence.</summary>
internal sealed record Automorphism(int[] Cells, byte[] Negated);

/// <summary>
/// The columns that the tower names for one array, each with its target: a listed array that is equivalent to the
/// result of adding it, or any other column of its orbit under the automorphisms. The order of equal runs does not
/// matter, so a column is a table with a row for each level, which counts the runs of each cell that take it. Nor do
/// the names of the levels matter, so the rows are sorted.
/// </summary>
internal sealed class Extensions(
    int cells, int symbols, List<Automorphism> automorphisms, long cacheBytes, CancellationToken cancellation)
{
    private static readonly EqualityComparer<byte[]> SameEntries =
        EqualityComparer<byte[]>.Create((a, b) => a.AsSpan().SequenceEqual(b), table =>
        {
            var hash = default(HashCode);
            hash.AddBytes(table);
            return hash.ToHashCode();
        });

    private static readonly Comparer<byte[]> Ascending = Comparer<byte[]>.Create((a, b) => a.SequenceCompareTo(b));

    private readonly Dictionary<byte[], int> targets = new(SameEntries);

    // Each child asks for the same orbits, so as many as fit are kept.
    private readonly ConcurrentDictionary<byte[], List<byte[]>> cache = [];

    public int Symbols => symbols;

    /// <summary>About how much memory the named columns take.</summary>
    public long Bytes => targets.Count * TableBytes;

    private long TableBytes => (symbols * cells) + 64;

    /// <summary>Names a column, given by the cell and the level of each run.</summary>
    public void Add(int[] cellOfRun, byte[] column, int target)
    {
        var table = new byte[symbols * cells];
        for (var run = 0; run < column.Length; run++)
        {
            var entry = (column[run] * cells) + cellOfRun[run];
            Unless(table[entry] < byte.MaxValue, "a column is not balanced");
            table[entry]++;
        }

        targets[Sorted(table)] = target;
    }

    /// <summary>Whether a column's orbit holds a named column, or a lesser one, which then answers for it.</summary>
    public bool Cover(byte[] table) =>
        Orbit(Sorted(table)).Any(image => image.SequenceCompareTo(table) < 0 || targets.ContainsKey(image));

    /// <summary>Whether the automorphisms take one level of a column to a lesser one. Not for OD maps.</summary>
    public bool HasLesserImage(byte[] row)
    {
        byte[] table = [.. Enumerable.Repeat(row, symbols).SelectMany(copy => copy)];
        return Orbit(table).Any(image => image.SequenceCompareTo(table) < 0);
    }

    /// <summary>Visits the orbits of the named columns whose target has this number or a greater one.</summary>
    public void ForEachFrom(int number, Action<byte[]> visit)
    {
        foreach (var (table, _) in targets.Where(named => named.Value >= number))
        {
            if (!cache.TryGetValue(table, out var orbit))
            {
                orbit = [.. Orbit(table)];
                if (Interlocked.Add(ref cacheBytes, -orbit.Count * TableBytes) >= 0)
                {
                    cache[table] = orbit;
                }
            }

            orbit.ForEach(visit);
        }
    }

    /// <summary>It goes on from the least column that is waiting, and so comes early to the lesser ones.</summary>
    private IEnumerable<byte[]> Orbit(byte[] table)
    {
        yield return table;
        HashSet<byte[]> seen = new(SameEntries) { table };
        PriorityQueue<byte[], byte[]> waiting = new([(table, table)], Ascending);
        while (waiting.TryDequeue(out var next, out _))
        {
            cancellation.ThrowIfCancellationRequested();
            UnlessWithinLimit(seen.Count * TableBytes <= TowerChecker.MaxBytes, TowerChecker.TooLarge);
            foreach (var automorphism in automorphisms)
            {
                var image = Sorted(Image(next, automorphism));
                if (seen.Add(image))
                {
                    yield return image;
                    waiting.Enqueue(image, image);
                }
            }
        }
    }

    private byte[] Image(byte[] table, Automorphism automorphism)
    {
        var (targetCells, negated) = automorphism;
        var image = new byte[table.Length];
        for (var level = 0; level < symbols; level++)
        {
            for (var cell = 0; cell < cells; cell++)
            {
                image[((level ^ negated[cell]) * cells) + targetCells[cell]] = table[(level * cells) + cell];
            }
        }

        return image;
    }

    /// <summary>Puts a table's rows in ascending lexicographic order, by insertion.</summary>
    private byte[] Sorted(byte[] table)
    {
        Span<byte> spare = stackalloc byte[cells];
        for (var next = 1; next < symbols; next++)
        {
            for (var level = next; level > 0 && Row(level - 1).SequenceCompareTo(Row(level)) > 0; level--)
            {
                Row(level).CopyTo(spare);
                Row(level - 1).CopyTo(Row(level));
                spare.CopyTo(Row(level - 1));
            }
        }

        return table;

        Span<byte> Row(int level) => table.AsSpan(level * cells, cells);
    }
}
