namespace OaProofs.Search;

/// <summary>
/// Guesses the map from a leaf's ancestor onto the current node. Between leaves there is only one candidate. Higher
/// up a good guess saves the descent, which for S_n would take n nodes for each of n generators.
/// </summary>
internal sealed class Matcher(Partition partition)
{
    private const int Unmatched = -1;

    private int[] images = [];
    private int[] arrivals = [];
    private int[] counts = [];

    /// <summary>
    /// A permutation that takes the vertices that the leaf has at each cell's positions onto that cell. It fixes the
    /// vertices that are in both, and pairs the rest in order.
    /// </summary>
    public ReadOnlySpan<int> Guess(Leaf leaf)
    {
        int n = partition.VertexCount;
        Span<int> guess = Buffers.Reserve(ref images, n);

        // The vertices that have come into a cell wait in a stack, which starts at the cell's position.
        Span<int> arrived = Buffers.Reserve(ref arrivals, n);
        Span<int> waiting = Buffers.Reserve(ref counts, n);
        ReadOnlySpan<int> cells = partition.Cells, vertices = partition.Vertices, leafPositions = leaf.Positions;
        for (int v = 0; v < n; v++)
        {
            int cell = cells[v];
            if (partition.Covers(cell, leafPositions[v]))
            {
                guess[v] = v;
            }
            else
            {
                guess[v] = Unmatched;
                arrived[cell + waiting[cell]] = v;
                waiting[cell]++;
            }
        }

        // As many vertices leave a cell as arrive in it, so every count returns to 0.
        for (int v = n - 1; v >= 0; v--)
        {
            if (guess[v] == Unmatched)
            {
                int cellLeft = cells[vertices[leafPositions[v]]];
                waiting[cellLeft]--;
                guess[v] = arrived[cellLeft + waiting[cellLeft]];
            }
        }

        return guess;
    }
}
