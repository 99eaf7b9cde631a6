using System.Numerics;

namespace OaProofs.Arrays.Classification;

/// <summary>
/// A candidate as the number of runs that it takes from each cell. A cell is a range of equal runs, of which a
/// candidate takes the first ones. A list of cells gives where each starts, and then the number of runs.
/// </summary>
internal static class CellCounts
{
    private const int WordSize = 64;

    /// <summary>Writes how many runs of each cell a candidate takes, and then how many of each it leaves.</summary>
    public static void CountBothSides(ReadOnlySpan<ulong> candidate, ReadOnlySpan<int> cells, Span<int> counts)
    {
        var ends = cells[1..];
        var taken = counts[..ends.Length];
        var left = counts[ends.Length..];

        // A cell's count is the difference between the members before its end and those before its start.
        var cell = 0;
        var inEarlierWords = 0;
        var beforeCell = 0;
        for (var word = 0; word < candidate.Length; word++)
        {
            unchecked
            {
                var bits = candidate[word];
                var wordEnd = WordSize * (word + 1);
                for (; cell < ends.Length && ends[cell] <= wordEnd; cell++)
                {
                    var beforeEnd = inEarlierWords + BitOperations.PopCount(bits << (wordEnd - ends[cell]));
                    taken[cell] = beforeEnd - beforeCell;
                    left[cell] = ends[cell] - cells[cell] - taken[cell];
                    beforeCell = beforeEnd;
                }

                inEarlierWords += BitOperations.PopCount(bits);
            }
        }
    }

    /// <summary>Exchanges the two halves of a list of counts if the second is lexicographically greater.</summary>
    public static void PutGreaterSideFirst(Span<int> counts)
    {
        var first = counts[..(counts.Length / 2)];
        var second = counts[first.Length..];
        if (first.SequenceCompareTo(second) >= 0)
        {
            return;
        }

        for (var cell = 0; cell < first.Length; cell++)
        {
            (first[cell], second[cell]) = (second[cell], first[cell]);
        }
    }

    /// <summary>Writes the candidate that has these counts.</summary>
    public static void Pack(ReadOnlySpan<int> counts, ReadOnlySpan<int> cells, Span<ulong> candidate)
    {
        candidate.Clear();
        var cell = 0;
        for (var word = 0; word < candidate.Length; word++)
        {
            unchecked
            {
                var bits = 0UL;
                var wordEnd = WordSize * (word + 1);
                for (; cell < counts.Length && cells[cell + 1] < wordEnd; cell++)
                {
                    bits |= ((1UL << counts[cell]) - 1) << cells[cell];
                }

                candidate[word] |= bits;

                // The cell that reaches the end of this word may go on into others.
                if (cell < counts.Length && cells[cell] < wordEnd)
                {
                    RunSet.Toggle(candidate, cells[cell], cells[cell] + counts[cell]);
                    cell++;
                }
            }
        }
    }

    /// <summary>Whether a candidate takes no more runs of any cell than are left.</summary>
    public static bool Fits(int[] candidate, int[] left)
    {
        var cell = 0;
        while (cell < left.Length && candidate[cell] <= left[cell])
        {
            cell++;
        }

        return cell == left.Length;
    }
}
