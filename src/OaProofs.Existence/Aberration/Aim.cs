using System.Collections.Immutable;
using OaProofs.Arrays.Bounds;

namespace OaProofs.Existence.Aberration;

/// <summary>
/// The arrays among which the best is sought. If they have blocks, those are a last column, which must be orthogonal
/// to each factor.
/// </summary>
/// <param name="Runs">N.</param>
/// <param name="Levels">Those of the factors, in the order that was asked for.</param>
/// <param name="Strength">That of the factors alone.</param>
/// <param name="Blocks">How many there are, or 1.</param>
internal sealed record Aim(int Runs, ImmutableArray<int> Levels, int Strength, int Blocks = 1)
{
    public int Factors => Levels.Length;

    public bool HasBlocks => Blocks > 1;

    /// <summary>The number of levels in each column.</summary>
    public ImmutableArray<int> Columns => HasBlocks ? Levels.Add(Blocks) : Levels;

    /// <summary>The problem for the factors, without the blocks.</summary>
    public Problem Alone => new(Runs, LevelCounts.Of(Levels), Strength);

    /// <summary>The problem in which the blocks are one more factor.</summary>
    public Problem Whole(int strength) => new(Runs, LevelCounts.Of(Columns), strength);

    /// <summary>Whether an array must have no word of this kind.</summary>
    public bool Forbids(WordKind kind) => kind.Length <= (kind.HasBlocks ? 1 : Strength);

    /// <summary>
    /// The kinds of word up to a length, the worst first. The forbidden ones lead, and the others are in Cheng and Wu's
    /// order W_1 (Statistica Sinica 12, 2002): A_3, A_4, the interactions of two factors with blocks, A_5, A_6, those
    /// of three, and so on.
    /// </summary>
    public WordKind[] Kinds(int longest)
    {
        var plain = Enumerable.Range(1, Math.Min(longest, Factors)).Select(length => new WordKind(length, false));
        var blocked = Enumerable.Range(1, HasBlocks ? Math.Min(Math.Max(2, longest / 2), Factors) : 0)
            .Select(length => new WordKind(length, true));
        return [.. plain.Concat(blocked).OrderBy(kind => (!Forbids(kind), kind.Length * (kind.HasBlocks ? 2 : 1)))];
    }
}

/// <summary>The words with so many factors, and with or without the column of blocks besides.</summary>
internal readonly record struct WordKind(int Length, bool HasBlocks);
