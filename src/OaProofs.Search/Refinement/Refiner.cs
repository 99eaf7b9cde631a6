using System.Runtime.CompilerServices;

namespace OaProofs.Search;

/// <summary>
/// Colour refinement: splits cells until the vertices of each cell see every cell alike. Each step depends only on
/// positions and keys, never on the names of vertices, so refinement commutes with every isomorphism.
/// </summary>
internal sealed class Refiner(Partition partition, Trace trace)
{
    private readonly SplitterQueue splitters = new();
    private uint[] keys = [];
    private int[] touched = [];
    private int[] touchedCells = [];
    private int[] touchedCounts = [];
    private ulong[] sorted = [];
    private uint hash;

    /// <summary>Refines the partition by vertex colours.</summary>
    public void RefineRoot(Graph graph)
    {
        int n = graph.VertexCount;
        Buffers.Reserve(ref keys, n);
        Buffers.Reserve(ref touched, n + 1);
        Buffers.Reserve(ref touchedCells, n);
        Buffers.Reserve(ref touchedCounts, n);
        Buffers.Reserve(ref sorted, n);
        partition.Reset(graph.VertexColours);
        splitters.Reset(n);
        for (int cell = 0; cell < n; cell += partition.Size(cell))
        {
            splitters.Add(cell, partition.Size(cell));
        }

        Refine(graph);
    }

    /// <summary>Gives a vertex a cell of its own and refines; false if the trace rules the result out.</summary>
    public bool Individualise(Graph graph, int vertex)
    {
        int cell = partition.Cells[vertex];
        int last = cell + partition.Size(cell) - 1;
        partition.Move(vertex, last);
        partition.Split(cell, last);
        splitters.Add(last, 1);
        return Refine(graph);
    }

    private bool Refine(Graph graph)
    {
        // Most of the work on a dense graph goes into showing that nothing more splits. A node that is wanted only
        // as an image of the first path's can stop where that one made its last split.
        bool skipsIdleSplitters = graph.IsDense && !trace.SeeksBest;
        hash = 0;
        while (!splitters.IsEmpty && !partition.IsDiscrete && trace.Standing.IsWanted)
        {
            if (skipsIdleSplitters && trace.FirstEndsNodeHere)
            {
                break;
            }

            int cellCount = partition.CellCount;
            SplitBy(graph, splitters.Take());
            if (partition.CellCount > cellCount)
            {
                trace.AddStep(hash);
            }
        }

        splitters.Clear();
        if (!skipsIdleSplitters)
        {
            trace.AddStep(hash);
        }

        trace.EndNode(partition.CellCount);
        return trace.Standing.IsWanted;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SplitBy(Graph graph, int splitter)
    {
        int n = partition.VertexCount;
        int count = graph.Weigh(partition.Members(splitter), keys.AsSpan(0, n), touched);
        hash = Hash.At(splitter, hash);

        // Once most vertices are touched, one pass over all cells costs less than sorting out which they are in.
        if (count > n / 2)
        {
            SplitEveryCell();
        }
        else
        {
            SplitTouchedCells(touched.AsSpan(0, count));
        }
    }

    private void SplitEveryCell()
    {
        int cell = 0;
        while (cell < partition.VertexCount)
        {
            int size = partition.Size(cell);
            SplitCell(cell, size);
            cell += size;
        }

        Array.Clear(keys, 0, partition.VertexCount);
    }

    /// <summary>Gathers the touched vertices at the ends of their cells, and splits those cells in order.</summary>
    private void SplitTouchedCells(ReadOnlySpan<int> vertices)
    {
        int cellCount = 0;
        ReadOnlySpan<int> cells = partition.Cells;
        foreach (int vertex in vertices)
        {
            int cell = cells[vertex];
            int size = partition.Size(cell);
            if (size == 1)
            {
                Note(cell, keys[vertex]);
                continue;
            }

            if (touchedCounts[cell] == 0)
            {
                touchedCells[cellCount++] = cell;
            }

            touchedCounts[cell]++;
            partition.Move(vertex, cell + size - touchedCounts[cell]);
        }

        touchedCells.AsSpan(0, cellCount).Sort();
        foreach (int cell in touchedCells.AsSpan(0, cellCount))
        {
            SplitCell(cell, touchedCounts[cell]);
            touchedCounts[cell] = 0;
        }

        foreach (int vertex in vertices)
        {
            keys[vertex] = 0;
        }
    }

    /// <summary>Splits a cell by the keys of its last vertices; any vertices before them stay together.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SplitCell(int cell, int count)
    {
        ReadOnlySpan<int> members = partition.Members(cell);
        if (count == members.Length && HaveOneKey(members))
        {
            Note(cell, keys[members[0]]);
        }
        else
        {
            SortAndSplit(cell, members[^count..]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HaveOneKey(ReadOnlySpan<int> vertices)
    {
        uint key = keys[vertices[0]];
        foreach (int vertex in vertices[1..])
        {
            if (keys[vertex] != key)
            {
                return false;
            }
        }

        return true;
    }

    private void SortAndSplit(int cell, ReadOnlySpan<int> tail)
    {
        int end = cell + partition.Size(cell);
        int start = end - tail.Length;
        Span<ulong> entries = sorted.AsSpan(0, tail.Length);
        for (int i = 0; i < tail.Length; i++)
        {
            entries[i] = SortEntry.Of(keys[tail[i]], tail[i]);
        }

        entries.Sort();
        for (int i = entries.Length - 1; i >= 0; i--)
        {
            int position = start + i;
            uint key = SortEntry.Key(entries[i]);
            partition.Place(SortEntry.Vertex(entries[i]), position);
            bool startsPart = i == 0 || SortEntry.Key(entries[i - 1]) != key;
            if (startsPart)
            {
                Note(position, key);
                if (position > cell)
                {
                    partition.Split(cell, position);
                }
            }
        }

        QueueParts(cell, end);
    }

    /// <summary>Hopcroft's rule: what one part would split follows from the others and the whole.</summary>
    private void QueueParts(int cell, int end)
    {
        // The first part has the cell's name, so it is in the queue if the cell was.
        int skipped = splitters.Contains(cell) ? cell : LargestPart(cell, end);
        for (int part = cell; part < end; part += partition.Size(part))
        {
            if (part != skipped)
            {
                splitters.Add(part, partition.Size(part));
            }
        }
    }

    private int LargestPart(int cell, int end)
    {
        int largest = cell;
        for (int part = cell; part < end; part += partition.Size(part))
        {
            largest = partition.Size(part) > partition.Size(largest) ? part : largest;
        }

        return largest;
    }

    /// <summary>Adds to the step's hash that the cell at a position has a key.</summary>
    private void Note(int position, uint key) => hash = unchecked(hash + Hash.At(position, key));

    /// <summary>A key and a vertex in one number that sorts by the key, since plain numbers sort fastest.</summary>
    private static class SortEntry
    {
        public static ulong Of(uint key, int vertex) => ((ulong)key << 32) | (uint)vertex;

        public static uint Key(ulong entry) => (uint)(entry >> 32);

        public static int Vertex(ulong entry) => unchecked((int)entry);
    }
}
