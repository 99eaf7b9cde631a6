using System.Numerics;

namespace OaProofs.Arrays;

/// <summary>Receives one set of runs, which it must not keep, and returns whether to go on.</summary>
internal delegate bool RunSetVisitor(ReadOnlySpan<ulong> set);

/// <summary>
/// Sets of runs as bit masks: run r is bit r mod 64 of word r / 64. A shift of a word takes its count modulo 64, so
/// <c>1UL &lt;&lt; r</c> is the bit of run r.
/// </summary>
internal static class RunSet
{
    private const int WordSize = 64;

    public static int Words(int runs) => (runs + WordSize - 1) / WordSize;

    /// <summary>The runs in which a column takes a level.</summary>
    public static ulong[] Where(ReadOnlySpan<byte> column, int level)
    {
        var set = new ulong[Words(column.Length)];
        for (var run = 0; run < column.Length; run++)
        {
            set[WordOf(run)] |= (column[run] == level ? 1UL : 0) << run;
        }

        return set;
    }

    public static bool Contains(ReadOnlySpan<ulong> set, int run) => ((set[WordOf(run)] >> run) & 1) != 0;

    /// <summary>Toggles the runs from <paramref name="start"/> to just before <paramref name="end"/>.</summary>
    public static void Toggle(Span<ulong> set, int start, int end)
    {
        unchecked
        {
            while (end > LastInWord(start))
            {
                set[WordOf(start)] ^= ulong.MaxValue << start;
                start = LastInWord(start) + 1;
            }

            // What is left lies within one word. It may be empty, and even start past the last word.
            set[Math.Min(WordOf(start), set.Length - 1)] ^= (1UL << end) - (1UL << start);
        }
    }

    /// <summary>The number of consecutive members from <paramref name="start"/> on, up to a limit.</summary>
    public static int Streak(ReadOnlySpan<ulong> set, int start, int limit)
    {
        // Each pass counts to the first gap in one word. It goes on only if the streak reached that word's end.
        var run = start;
        do
        {
            run += BitOperations.TrailingZeroCount(~(set[WordOf(run)] >> run));
        }
        while (StartsWord(run) && run > start && run - start < limit && Contains(set, run));
        return Math.Min(run - start, limit);
    }

    public static int CountCommon(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b)
    {
        var count = 0;
        for (var word = 0; word < a.Length; word++)
        {
            count = unchecked(count + BitOperations.PopCount(a[word] & b[word]));
        }

        return count;
    }

    public static bool IsSubset(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b)
    {
        var outside = 0UL;
        for (var word = 0; word < a.Length; word++)
        {
            outside |= a[word] & ~b[word];
        }

        return outside == 0;
    }

    /// <summary>Visits sets that are stored end to end; false if the visitor stopped.</summary>
    public static bool ForEach(ReadOnlySpan<ulong> sets, int words, RunSetVisitor visit)
    {
        while (!sets.IsEmpty && visit(sets[..words]))
        {
            sets = sets[words..];
        }

        return sets.IsEmpty;
    }

    public static ulong[] Intersect(ulong[] a, ulong[] b)
    {
        var common = new ulong[a.Length];
        for (var word = 0; word < a.Length; word++)
        {
            common[word] = a[word] & b[word];
        }

        return common;
    }

    private static int WordOf(int run) => run >> 6;

    private static int LastInWord(int run) => run | (WordSize - 1);

    private static bool StartsWord(int run) => (run & (WordSize - 1)) == 0;
}
