using System.Numerics;

namespace OaProofs.Existence.Towers;

/// <summary>
/// Lists the columns for Latin squares of a small order s. Each level of a column is a transversal, so this lists those
/// and covers the s² runs with them. A set of runs is a mask of bits. The checker has code of its own for the same.
/// </summary>
internal static class LatinSquares
{
    private const int MaxOrder = 7;

    /// <summary>Whether an array and a column with so many levels would be Latin squares.</summary>
    public static bool Suit(Branch branch, int symbols) =>
        symbols is > 2 and <= MaxOrder && branch.Array is { Factors: >= 2 } array
        && array.Runs == symbols * symbols && array.Levels.All(count => count == symbols);

    /// <summary>At least the least column of each orbit.</summary>
    public static IEnumerable<byte[]> Columns(Branch branch)
    {
        var runs = branch.Array.Runs;
        var everyRun = (1UL << runs) - 1;
        ulong[][] levelSets = [.. branch.LevelSets.Select(factor => Array.ConvertAll(factor, set => set[0]))];
        ulong[] all = [.. Transversals(levelSets, level: 0, allowed: everyRun)];

        // With two factors the automorphisms take any transversal to any other, so the least column has the least one.
        var first = branch.Array.Factors == 2 ? all.MinBy(set => Table([set], runs), OrbitSet.Ascending) : 0;
        ulong[] start = first == 0 ? [] : [first];
        return Covers(start, everyRun ^ first, all).Select(sets => Table(sets, runs));
    }

    /// <summary>The ways to take an allowed run for each level of the first factor, from this one on.</summary>
    private static IEnumerable<ulong> Transversals(ulong[][] levelSets, int level, ulong allowed)
    {
        if (level == levelSets[0].Length)
        {
            yield return 0;
            yield break;
        }

        for (var choices = levelSets[0][level] & allowed; choices != 0; choices &= choices - 1)
        {
            var run = Lowest(choices);
            var sharingALevel = levelSets.SelectMany(factor => factor).Where(set => (set & run) != 0);
            var stillAllowed = sharingALevel.Aggregate(allowed, (left, set) => left & ~set);
            foreach (var rest in Transversals(levelSets, level + 1, stillAllowed))
            {
                yield return run | rest;
            }
        }
    }

    /// <summary>The ways to cover the runs that are left. The first of them must be in one of the sets.</summary>
    private static IEnumerable<ulong[]> Covers(ulong[] chosen, ulong left, ulong[] sets)
    {
        var fitting = Array.FindAll(sets, set => (set & ~left) == 0);
        return left == 0 ? [chosen] : fitting.Where(set => (set & Lowest(left)) != 0)
            .SelectMany(set => Covers([.. chosen, set], left ^ set, fitting));
    }

    private static ulong Lowest(ulong set) => 1UL << BitOperations.TrailingZeroCount(set);

    private static byte[] Table(ulong[] sets, int runs)
    {
        var table = new byte[sets.Length * runs];
        for (var entry = 0; entry < table.Length; entry++)
        {
            table[entry] = (byte)((sets[entry / runs] >> (entry % runs)) & 1);
        }

        return table;
    }
}
