using FsCheck.Fluent;
using OaProofs.Core;
using OaProofs.Existence.Checking;

namespace OaProofs.Tests.Existence.Towers;

/// <summary>The one thing that a tower cannot show the checker is a column that it fails to list.</summary>
public sealed class ColumnLifterTests
{
    // Runs, strength, the level counts to draw from, and the most factors.
    private static readonly (int Runs, int Strength, int[] Levels, int Factors)[] Families =
    [
        (8, 2, [2], 7), (8, 3, [2], 4), (9, 2, [3], 4), (12, 2, [2], 8), (12, 2, [2, 2, 3], 5), (12, 2, [2, 6], 3),
        (16, 2, [2, 2, 4], 6), (16, 3, [2], 8), (16, 3, [2, 2, 4], 4), (16, 4, [2], 5), (18, 2, [2, 3, 3], 4),
        (24, 3, [2, 2, 3], 5), (27, 3, [3], 4), (32, 4, [2], 6), (48, 4, [2], 5),

        // These have more margins than a block or a word holds.
        (64, 5, [2], 7), (64, 6, [2], 7),
    ];

    [Fact]
    public void The_list_of_columns_equals_brute_force()
    {
        var cases = from family in Gen.Elements(Families) from seed in Gen.Choose(0, 1 << 30) select (family, seed);
        var withColumns = 0;
        Sampling.AssertAll(Arb.From(cases), pair =>
        {
            var ((runs, strength, levels, factors), random) = (pair.family, new Random(pair.seed));
            Node node = new(runs, [], parent: null, number: 0);
            List<int> counts = [];
            while (counts.Count < factors)
            {
                var symbols = levels[random.Next(levels.Length)];
                var expected = BruteForce(node, counts, symbols, strength);
                int[] all = [.. counts, symbols];
                if (Combinatorics.Subsets(all.Length, Math.Min(strength, all.Length))
                    .Any(set => runs % set.Aggregate(1, (product, factor) => product * all[factor]) != 0))
                {
                    break;
                }

                var keys = expected.Select(column => Key(Table(node, column, symbols), symbols)).Distinct().Order();
                Assert.Equal(keys, Listed(node, symbols, strength).Select(table => Key(table, symbols)).Order());
                if (expected.Count == 0)
                {
                    break;
                }

                withColumns += counts.Count >= strength ? 1 : 0;
                var names = Enumerable.Range(0, symbols).OrderBy(_ => random.Next()).ToArray();
                var next = Array.ConvertAll(expected[random.Next(expected.Count)], level => (byte)names[level]);
                node = new(runs, [.. node.Columns, next], node, number: 0);
                counts.Add(symbols);
            }
        });
        Assert.InRange(withColumns, 100, int.MaxValue);
    }

    private static List<byte[]> Listed(Node node, int symbols, int strength)
    {
        if (node.Parent is null)
        {
            return [[.. Enumerable.Repeat((byte)(node.CellOfRun.Length / symbols), symbols)]];
        }

        List<byte[]> tables = [];
        ColumnLifter lifter = new(node.Parent, node, symbols, strength, tables.Add, default);
        Listed(node.Parent, symbols, strength).ForEach(lifter.Lift);
        return tables;
    }

    /// <summary>
    /// Tries every level for each run, and counts each t-tuple as the definition does. Levels first appear in order,
    /// and do not fall within a cell.
    /// </summary>
    private static List<byte[]> BruteForce(Node node, List<int> counts, int symbols, int strength)
    {
        var runs = node.CellOfRun.Length;
        var sets = Combinatorics.Subsets(counts.Count, Math.Min(strength - 1, counts.Count)).ToArray();
        var shares = Array.ConvertAll(sets, set => set.Aggregate(runs / symbols, (share, f) => share / counts[f]));
        var tuples = sets.Select(set => Enumerable.Range(0, runs)
            .Select(run => set.Aggregate(0, (code, factor) => (code * counts[factor]) + node.Columns[factor][run]))
            .ToArray()).ToArray();
        var seen = new int[sets.Length, runs, symbols];
        var order = Enumerable.Range(0, runs).OrderBy(run => node.CellOfRun[run]).ToArray();
        var column = new byte[runs];
        List<byte[]> columns = [];
        Fill(0, used: 0);
        return columns;

        void Fill(int place, int used)
        {
            if (place == runs)
            {
                columns.Add([.. column]);
                return;
            }

            var run = order[place];
            var isRepeat = place > 0 && node.CellOfRun[order[place - 1]] == node.CellOfRun[run];
            for (var level = isRepeat ? column[order[place - 1]] : 0; level <= Math.Min(used, symbols - 1); level++)
            {
                var fits = true;
                for (var set = 0; set < sets.Length; set++)
                {
                    fits &= ++seen[set, tuples[set][run], level] <= shares[set];
                }

                column[run] = (byte)level;
                if (fits)
                {
                    Fill(place + 1, Math.Max(used, level + 1));
                }

                for (var set = 0; set < sets.Length; set++)
                {
                    seen[set, tuples[set][run], level]--;
                }
            }
        }
    }

    private static byte[] Table(Node node, byte[] column, int symbols)
    {
        var table = new byte[symbols * node.Sizes.Count];
        foreach (var (run, level) in column.Index())
        {
            table[(level * node.Sizes.Count) + node.CellOfRun[run]]++;
        }

        return table;
    }

    private static string Key(byte[] table, int symbols) =>
        string.Join(' ', table.Chunk(table.Length / symbols).Select(Convert.ToHexString).Order());
}
