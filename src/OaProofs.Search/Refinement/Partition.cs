using System.Runtime.CompilerServices;

namespace OaProofs.Search;

/// <summary>
/// An ordered partition of the vertices whose splits can be undone. A cell is named by its first position; the order
/// of the vertices inside it means nothing.
/// </summary>
internal sealed class Partition
{
    private int[] vertices = [];
    private int[] positions = [];
    private int[] cells = [];
    private int[] sizes = [];
    private long[] sortedColours = [];

    // The cells in the order in which they were made.
    private int[] created = [];

    public int VertexCount { get; private set; }

    public int CellCount { get; private set; }

    public bool IsDiscrete => CellCount == VertexCount;

    public ReadOnlySpan<int> Vertices => vertices.AsSpan(0, VertexCount);

    public ReadOnlySpan<int> Positions => positions.AsSpan(0, VertexCount);

    /// <summary>The cell of each vertex.</summary>
    public ReadOnlySpan<int> Cells => cells.AsSpan(0, VertexCount);

    public int Size(int cell) => sizes[cell];

    /// <summary>Whether a position is one of a cell's. Without its sign, an offset below 0 is too large.</summary>
    public bool Covers(int cell, int position) => unchecked((uint)(position - cell) < (uint)sizes[cell]);

    public ReadOnlySpan<int> Members(int cell) => vertices.AsSpan(cell, sizes[cell]);

    /// <summary>Starts again with one cell for each colour, in ascending order.</summary>
    public void Reset(ReadOnlySpan<long> colours)
    {
        int n = colours.Length;
        VertexCount = n;
        Span<int> order = Buffers.Reserve(ref vertices, n);
        Span<long> sorted = Buffers.Reserve(ref sortedColours, n);
        Buffers.Reserve(ref positions, n);
        Buffers.Reserve(ref cells, n);
        Buffers.Reserve(ref sizes, n).Clear();
        Buffers.Reserve(ref created, n);
        for (int v = 0; v < n; v++)
        {
            order[v] = v;
        }

        colours.CopyTo(sorted);
        sorted.Sort(order);
        CellCount = 0;
        int cell = 0;
        for (int position = 0; position < n; position++)
        {
            if (position == 0 || sorted[position] != sorted[cell])
            {
                cell = position;
                created[CellCount++] = cell;
            }

            positions[order[position]] = position;
            cells[order[position]] = cell;
            sizes[cell]++;
        }
    }

    /// <summary>The first of the largest cells among some, counted in the order in which they were made.</summary>
    public int LargestCell(Range made)
    {
        int largest = created[made.Start];
        foreach (int cell in created.AsSpan(made))
        {
            largest = sizes[cell] > sizes[largest] ? cell : largest;
        }

        return largest;
    }

    /// <summary>Swaps a vertex into another position of its cell.</summary>
    public void Move(int vertex, int position)
    {
        Place(vertices[position], positions[vertex]);
        Place(vertex, position);
    }

    /// <summary>Overwrites a position; the caller must leave each cell with the members that it had.</summary>
    public void Place(int vertex, int position)
    {
        vertices[position] = vertex;
        positions[vertex] = position;
    }

    /// <summary>Makes a new cell of the part of a cell from a position on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Split(int cell, int position)
    {
        sizes[position] = cell + sizes[cell] - position;
        sizes[cell] = position - cell;
        created[CellCount++] = position;
        Assign(position, position);
    }

    /// <summary>Undoes the latest splits until this many cells are left.</summary>
    public void Undo(int cellCount)
    {
        while (CellCount > cellCount)
        {
            int part = created[--CellCount];

            // A part was split from the cell that ends just before it.
            int cell = cells[vertices[part - 1]];
            Assign(part, cell);
            sizes[cell] += sizes[part];
        }
    }

    private void Assign(int part, int cell)
    {
        foreach (int vertex in Members(part))
        {
            cells[vertex] = cell;
        }
    }
}
