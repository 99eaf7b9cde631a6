namespace OaProofs.Arrays.Classification;

/// <summary>A cell that a column cuts in two: its front part ends, and its back part starts, at the middle.</summary>
internal readonly record struct Cut(int Start, int Middle, int End)
{
    /// <summary>The most runs that any candidate can move from the front part to the back part.</summary>
    public int MostMoves => Math.Min(Middle - Start, End - Middle);

    /// <summary>The number of runs that a candidate takes from the cell. They are its first ones.</summary>
    public int Taken(ReadOnlySpan<ulong> candidate) => RunSet.Streak(candidate, Start, End - Start);

    /// <summary>The most runs that a candidate can move if it takes so many of the cell.</summary>
    public int Limit(int taken) => Math.Min(MostMoves, Math.Min(taken, End - Start - taken));

    /// <summary>Moves runs from the end of those taken in the front part to the first gap in the back part.</summary>
    public void Move(Span<ulong> candidate, int taken, int moves)
    {
        var frontEnd = Math.Min(Start + taken, Middle);
        var firstGap = Math.Max(Start + taken, Middle);
        RunSet.Toggle(candidate, frontEnd - moves, frontEnd);
        RunSet.Toggle(candidate, firstGap, firstGap + moves);
    }
}
