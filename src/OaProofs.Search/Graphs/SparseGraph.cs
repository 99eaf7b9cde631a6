using System.Runtime.InteropServices;
using OaProofs.Core;

namespace OaProofs.Search;

/// <summary>A graph held as adjacency lists, for one thread at a time. It keeps its memory when cleared.</summary>
internal sealed class SparseGraph : Graph
{
    private const long NoEdge = 0;

    // The low bit of a key says that the splitter has touched the vertex. Weights are even, so they leave it alone.
    private const uint TouchedBit = 1;

    private readonly List<long> colours = [];
    private readonly List<(int From, int To, int Colour)> edges = [];

    // The arcs that leave v run from starts[v] up to starts[v + 1].
    private int[] starts = [];
    private Arc[] arcs = [];

    // Scratch for one row of the adjacency matrix; all NoEdge between calls.
    private long[] row = [];

    public override ReadOnlySpan<long> VertexColours => CollectionsMarshal.AsSpan(colours);

    public override bool IsDense => false;

    public IReadOnlyList<(int From, int To, int Colour)> Edges => edges;

    public void Clear()
    {
        colours.Clear();
        edges.Clear();
    }

    public int AddVertex(long colour = 0)
    {
        colours.Add(colour);
        return colours.Count - 1;
    }

    public void AddEdge(int from, int to, int colour = 0)
    {
        if (from == to || from < 0 || to < 0 || from >= colours.Count || to >= colours.Count)
        {
            throw BadEdge(from, to);
        }

        edges.Add((from, to, colour));
    }

    public override void Prepare()
    {
        int n = colours.Count;
        Buffers.Reserve(ref row, n);
        Buffers.Reserve(ref arcs, 2 * edges.Count);

        // A counting sort: each list is filled from its end, which leaves its start behind.
        Span<int> next = Buffers.Reserve(ref starts, n + 1);
        next.Clear();
        foreach (var (from, to, _) in CollectionsMarshal.AsSpan(edges))
        {
            next[from]++;
            next[to]++;
        }

        for (int v = 0; v < n; v++)
        {
            next[v + 1] += next[v];
        }

        foreach (var (from, to, colour) in CollectionsMarshal.AsSpan(edges))
        {
            uint weight = Hash.Mix(unchecked((uint)colour)) << 1;
            arcs[--next[from]] = new Arc(to, colour, weight);
            arcs[--next[to]] = new Arc(from, colour, weight);
        }

        RejectRepeatedEdges();
    }

    public override int Weigh(ReadOnlySpan<int> splitter, Span<uint> keys, Span<int> touched)
    {
        int count = 0;
        foreach (int v in splitter)
        {
            foreach (Arc arc in Arcs(v))
            {
                // To spare a branch, every vertex is written to the list, and only a new one lengthens it.
                unchecked
                {
                    uint key = keys[arc.To];
                    touched[count] = arc.To;
                    count += (int)(~key & TouchedBit);
                    keys[arc.To] = (key + arc.Weight) | TouchedBit;
                }
            }
        }

        return count;
    }

    public override bool KeepsEdges(ReadOnlySpan<int> images)
    {
        bool kept = true;
        for (int v = 0; kept && v < images.Length; v++)
        {
            if (images[v] == v)
            {
                continue;
            }

            foreach (Arc arc in Arcs(images[v]))
            {
                row[arc.To] = arc.Entry;
            }

            foreach (Arc arc in Arcs(v))
            {
                kept &= row[images[arc.To]] == arc.Entry;
            }

            foreach (Arc arc in Arcs(images[v]))
            {
                row[arc.To] = NoEdge;
            }
        }

        return kept;
    }

    /// <summary>Subtracts row from row of the two adjacency matrices, as far as the first difference.</summary>
    public override int Compare(Leaf left, Leaf right)
    {
        ReadOnlySpan<int> leftPositions = left.Positions, rightPositions = right.Positions;
        long difference = 0;
        for (int p = 0; difference == 0 && p < colours.Count; p++)
        {
            foreach (Arc arc in Arcs(left.Vertices[p]))
            {
                row[leftPositions[arc.To]] += arc.Entry;
            }

            foreach (Arc arc in Arcs(right.Vertices[p]))
            {
                row[rightPositions[arc.To]] -= arc.Entry;
            }

            int column = row.AsSpan(0, colours.Count).IndexOfAnyExcept(NoEdge);
            difference = column < 0 ? 0 : row[column];
        }

        Array.Clear(row, 0, colours.Count);
        return Math.Sign(difference);
    }

    private ReadOnlySpan<Arc> Arcs(int v) => arcs.AsSpan(starts[v], unchecked(starts[v + 1] - starts[v]));

    private InputException BadEdge(int from, int to) =>
        new($"an edge must join two different vertices below {colours.Count}, not {from} and {to}");

    private void RejectRepeatedEdges()
    {
        for (int v = 0; v < colours.Count; v++)
        {
            // Each vertex has a mark of its own, so the row needs no clearing in between.
            long mark = v + 1;
            foreach (Arc arc in Arcs(v))
            {
                if (row[arc.To] == mark)
                {
                    Array.Clear(row);
                    throw new InputException($"more than one edge joins vertices {v} and {arc.To}");
                }

                row[arc.To] = mark;
            }
        }

        Array.Clear(row, 0, colours.Count);
    }

    private readonly record struct Arc(int To, int Colour, uint Weight)
    {
        /// <summary>The colour as an entry of the adjacency matrix: odd, so never <see cref="NoEdge"/>.</summary>
        public long Entry => unchecked((2L * Colour) + 1);
    }
}
