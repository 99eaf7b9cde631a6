namespace OaProofs.Arrays.Classification;

/// <summary>
/// Share I of M: the parents whose number, from 1, is I modulo M, or else the I-th of M blocks. Each class descends
/// from just one class of parents, so the shares need no communication, and together hold each class once.
/// </summary>
public sealed record Shard
{
    /// <summary>Names a share. Number them from 1 to M or from 0 to M − 1: shares 0 and M are the same.</summary>
    public Shard(int index, int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(index, count);
        Index = index == 0 ? count : index;
        Count = count;
    }

    /// <summary>The one share that holds every parent.</summary>
    public static Shard Whole { get; } = new(1, 1);

    /// <summary>I, from 1 to M.</summary>
    public int Index { get; }

    /// <summary>M, the number of shares.</summary>
    public int Count { get; }

    /// <summary>
    /// Whether the share is the I-th of M blocks of consecutive parents. Neighbours have most of their search in
    /// common, so blocks cost less in all, but differ more from each other.
    /// </summary>
    public bool IsBlock { get; init; }

    /// <summary>Such as "2/4".</summary>
    public override string ToString() => $"{Index}/{Count}";

    /// <summary>Whether it holds a parent, numbered from 1. Only a block needs to know how many there are.</summary>
    internal bool Holds(int number, int total) =>
        IsBlock ? (number - 1L) * Count / total == Index - 1 : number % Count == Index % Count;
}
