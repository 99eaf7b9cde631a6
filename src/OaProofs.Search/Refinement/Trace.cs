namespace OaProofs.Search;

/// <summary>
/// What refinement saw on the way from the root to the current node, compared as it grows with the traces of the
/// first leaf and the best one. Automorphisms keep traces, and the canonical leaf has the greatest.
/// </summary>
internal sealed class Trace(Leaf first, Leaf best)
{
    // An entry is the hash of a step, or the number of cells with which a node ends. This bit tells the two apart,
    // so leaves with one trace have one depth.
    private const int StepBit = 1 << 31;

    private int[] entries = [];
    private bool hasLeaves;

    public Standing Standing { get; set; }

    public bool SeeksBest { get; private set; }

    public bool FirstEndsNodeHere => hasLeaves && (first.Trace[Standing.Length] & StepBit) == 0;

    public ReadOnlySpan<int> Entries => entries.AsSpan(0, Standing.Length);

    public void Reset(int vertexCount, bool seeksBest)
    {
        // A path has fewer splits than vertices, and each of its nodes closes with at most two more entries.
        Buffers.Reserve(ref entries, (3 * vertexCount) + 2);
        hasLeaves = false;
        SeeksBest = seeksBest;

        // Where no canonical leaf is sought, every node has lost that race from the start.
        Standing = new Standing(0, LikeFirst: true, VersusBest: seeksBest ? Rank.Equal : Rank.Less);
    }

    /// <summary>Called once the first leaf is known.</summary>
    public void StartComparing() => hasLeaves = true;

    public void AddStep(uint hash) => Add(unchecked((int)hash) | StepBit);

    public void EndNode(int cellCount) => Add(cellCount);

    private void Add(int entry)
    {
        var (length, likeFirst, versusBest) = Standing;
        entries[length] = entry;
        if (hasLeaves)
        {
            likeFirst = likeFirst && entry == first.Trace[length];
            if (versusBest == Rank.Equal && entry != best.Trace[length])
            {
                versusBest = entry > best.Trace[length] ? Rank.Greater : Rank.Less;
            }
        }

        Standing = new Standing(length + 1, likeFirst, versusBest);
    }
}
