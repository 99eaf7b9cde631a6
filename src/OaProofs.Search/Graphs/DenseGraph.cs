using System.Numerics;
using System.Runtime.InteropServices;

namespace OaProofs.Search;

/// <summary>A complete graph held as a symmetric matrix of edge colours, row after row. The diagonal counts.</summary>
internal sealed class DenseGraph : Graph
{
    private readonly byte[] matrix;
    private readonly long[] colours;

    public DenseGraph(byte[] matrix, long[] vertexColours)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(matrix.Length, vertexColours.Length * vertexColours.Length);
        this.matrix = matrix;
        colours = vertexColours;
    }

    public override ReadOnlySpan<long> VertexColours => colours;

    public override bool IsDense => true;

    public override int Weigh(ReadOnlySpan<int> splitter, Span<uint> keys, Span<int> touched)
    {
        foreach (int v in splitter)
        {
            AddWeights(Row(v), keys);
        }

        return colours.Length;
    }

    public override bool KeepsEdges(ReadOnlySpan<int> images)
    {
        int moved = 0;
        for (int v = 0; v < images.Length; v++)
        {
            moved += images[v] == v ? 0 : 1;
        }

        // By symmetry it is enough to check the lower triangle, or the rows of the vertices that move.
        bool byTriangle = moved >= images.Length / 2;
        for (int v = images.Length - 1; v >= 0; v--)
        {
            bool isChecked = byTriangle || images[v] != v;
            ReadOnlySpan<int> columns = byTriangle ? images[..(v + 1)] : images;
            if (isChecked && !MapsOnto(Row(v), Row(images[v]), columns))
            {
                return false;
            }
        }

        return true;
    }

    public override int Compare(Leaf left, Leaf right)
    {
        ReadOnlySpan<int> a = left.Vertices, b = right.Vertices;
        for (int p = 0; p < a.Length; p++)
        {
            ReadOnlySpan<byte> leftRow = Row(a[p]), rightRow = Row(b[p]);
            for (int q = 0; q <= p; q++)
            {
                if (leftRow[a[q]] != rightRow[b[q]])
                {
                    return leftRow[a[q]].CompareTo(rightRow[b[q]]);
                }
            }
        }

        return 0;
    }

    private static void AddWeights(ReadOnlySpan<byte> row, Span<uint> keys)
    {
        int done = 0;
        Span<Vector<uint>> sums = MemoryMarshal.Cast<uint, Vector<uint>>(keys);
        foreach (Vector<byte> entries in MemoryMarshal.Cast<byte, Vector<byte>>(row))
        {
            // A vector of bytes widens to four vectors of keys.
            Vector<ushort> low = Vector.WidenLower(entries), high = Vector.WidenUpper(entries);
            sums[0] += Hash.Mix(Vector.WidenLower(low));
            sums[1] += Hash.Mix(Vector.WidenUpper(low));
            sums[2] += Hash.Mix(Vector.WidenLower(high));
            sums[3] += Hash.Mix(Vector.WidenUpper(high));
            sums = sums[4..];
            done += Vector<byte>.Count;
        }

        for (int u = done; u < row.Length; u++)
        {
            keys[u] = unchecked(keys[u] + Hash.Mix(row[u]));
        }
    }

    private static bool MapsOnto(ReadOnlySpan<byte> source, ReadOnlySpan<byte> target, ReadOnlySpan<int> images)
    {
        source = source[..images.Length];
        for (int u = 0; u < images.Length; u++)
        {
            if (source[u] != target[images[u]])
            {
                return false;
            }
        }

        return true;
    }

    private ReadOnlySpan<byte> Row(int v) => matrix.AsSpan(v * colours.Length, colours.Length);
}
