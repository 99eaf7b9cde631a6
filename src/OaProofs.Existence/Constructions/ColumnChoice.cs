using OaProofs.Arrays;

namespace OaProofs.Existence.Constructions;

/// <summary>
/// Chooses the wanted columns from those of a construction, for low aberration: one at a time, and then by exchanges.
/// For two runs, let δ be the sum over the chosen columns of s − 1 where they agree and −1 where they do not. At
/// strength t, Σ δ^(t+1) over the pairs grows with A_(t+1) alone (Xu's minimum moment aberration), and Σ δ^(t+2) breaks
/// ties. This only guides a choice among sound arrays, so rounding does no harm.
/// </summary>
internal sealed class ColumnChoice
{
    private const int MostSpare = 256, MostSweeps = 4;

    // The pairs of runs that one sweep may visit, over all its columns.
    private const long MaxVisits = 30_000_000;

    private readonly int runs, strength;

    // Only the pairs that have one of the first so many runs are counted. In a linear array, one run shows them all.
    private readonly int leaders;
    private readonly int[] coincidences;
    private readonly (double Main, double Next)[] gains;

    private ColumnChoice(int runs, int strength, int leaders)
    {
        (this.runs, this.strength, this.leaders) = (runs, strength, leaders);
        coincidences = new int[leaders * runs];
        gains = new (double, double)[leaders * runs];
    }

    /// <summary>The array with these levels, in this order, from the first columns that have them.</summary>
    public static FactorialDesign First(
        Construction array, int runs, IReadOnlyList<int> levels, CancellationToken cancellation)
    {
        Stock stock = new(array);
        Column[] first = [.. levels.Select(stock.Take)];
        return new(runs, levels, (run, factor) =>
        {
            cancellation.ThrowIfCancellationRequested();
            return first[factor].At(run);
        });
    }

    /// <summary>The array with these levels, in this order, from columns that are chosen with care.</summary>
    public static FactorialDesign Choose(
        Construction array, int runs, IReadOnlyList<int> levels, int strength, CancellationToken cancellation)
    {
        var wanted = levels.CountBy(count => count).ToDictionary();
        var offered = wanted.ToDictionary(kind => kind.Key, kind =>
            array.Columns.Where(column => column.Levels == kind.Key).Take(kind.Value + MostSpare).ToArray());
        var visitsPerLeader = levels.Sum(count => (long)runs * (offered[count].Length + 8));
        var leaders = (int)Math.Min(runs, 2 * MaxVisits / visitsPerLeader);

        // With equal levels and s^t runs, the word lengths do not depend on the choice.
        var isIndexOne = wanted.Count == 1 && Math.Pow(levels[0], strength) == runs;
        if (leaders == 0 || isIndexOne || wanted.All(kind => offered[kind.Key].Length == kind.Value))
        {
            return First(array, runs, levels, cancellation);
        }

        var unused = offered.ToDictionary(kind => kind.Key, kind => kind.Value.Select(Evaluate).ToList());
        var chosen = new ColumnChoice(runs, strength, leaders).Choose(levels, unused, cancellation);
        return new(runs, levels, (run, factor) => chosen[factor][run]);

        byte[] Evaluate(Column column) => [.. Enumerable.Range(0, runs).Select(run => (byte)column.At(run))];
    }

    private byte[][] Choose(
        IReadOnlyList<int> levels, Dictionary<int, List<byte[]>> unused, CancellationToken cancellation)
    {
        var chosen = new byte[levels.Count][];
        int[] scarcestFirst = [.. Enumerable.Range(0, levels.Count).OrderBy(factor => unused[levels[factor]].Count)];
        var hasChanged = true;
        for (var sweep = 0; sweep < MostSweeps && hasChanged; sweep++)
        {
            hasChanged = false;
            foreach (var factor in scarcestFirst)
            {
                cancellation.ThrowIfCancellationRequested();
                var (s, before) = (levels[factor], chosen[factor]);
                if (sweep > 0)
                {
                    Count(before, s, times: -1);
                    unused[s].Insert(0, before);
                }

                SetGains(s);
                chosen[factor] = unused[s].MinBy(Gain)!;
                unused[s].Remove(chosen[factor]);
                Count(chosen[factor], s, times: 1);
                hasChanged |= chosen[factor] != before;
            }
        }

        return chosen;
    }

    private void Count(byte[] column, int levels, int times)
    {
        for (var x = 0; x < leaders; x++)
        {
            for (var y = x + 1; y < runs; y++)
            {
                coincidences[(x * runs) + y] += times * (column[x] == column[y] ? levels - 1 : -1);
            }
        }
    }

    /// <summary>What each pair adds to the two moments if it agrees in a new column, and not if it differs.</summary>
    private void SetGains(int levels)
    {
        for (var x = 0; x < leaders; x++)
        {
            for (var pair = (x * runs) + x + 1; pair < (x + 1) * runs; pair++)
            {
                var (agreeing, differing) = (coincidences[pair] + levels - 1, coincidences[pair] - 1);
                var (high, low) = (Power(agreeing), Power(differing));
                gains[pair] = (high - low, (high * agreeing) - (low * differing));
            }
        }
    }

    private double Power(double value)
    {
        var power = value;
        for (var exponent = 0; exponent < strength; exponent++)
        {
            power *= value;
        }

        return power;
    }

    private (double Main, double Next) Gain(byte[] column)
    {
        var (main, next) = (0.0, 0.0);
        for (var x = 0; x < leaders; x++)
        {
            var row = gains.AsSpan(x * runs, runs);
            for (var y = x + 1; y < runs; y++)
            {
                if (column[x] == column[y])
                {
                    main += row[y].Main;
                    next += row[y].Next;
                }
            }
        }

        return (main, next);
    }
}
