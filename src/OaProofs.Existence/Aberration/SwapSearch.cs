using OaProofs.Existence.Algebra;

namespace OaProofs.Existence.Aberration;

/// <summary>
/// A tabu search for one balanced column, such that the pairs of runs that agree in it have a low total price. Each
/// step moves the run that gains most to another level, and then the run of that level that loses least the other way.
/// </summary>
internal sealed class SwapSearch
{
    // A run that has moved stays for up to so many steps.
    private const int Tenure = 3;

    // The search ends after so many steps for each run without a better column, and after so many at most.
    private const int PatiencePerRun = 2, MostPatience = 300;

    private readonly double[] prices;
    private readonly Dice dice;
    private readonly int runs, levels;
    private readonly byte[] column;
    private readonly int[] staysUntil;

    // For each level and run, the total price of the pairs of that run and the others with that level.
    private readonly double[][] totals;
    private double cost;

    /// <param name="prices">For each ordered pair of runs. Those of a run with itself are set to 0.</param>
    /// <param name="runs">N.</param>
    /// <param name="levels">A divisor of N.</param>
    /// <param name="dice">Gives the start, and breaks ties.</param>
    public SwapSearch(double[] prices, int runs, int levels, Dice dice)
    {
        (this.prices, this.runs, this.levels, this.dice) = (prices, runs, levels, dice);
        column = Array.ConvertAll(dice.Order(runs), place => (byte)(place % levels));
        staysUntil = new int[runs];
        totals = [.. Enumerable.Range(0, levels).Select(_ => new double[runs])];
        for (var run = 0; run < runs; run++)
        {
            prices[(run * runs) + run] = 0;
            PairTable.AddMultiple(totals[column[run]], PricesOf(run), times: 1);
        }
    }

    /// <summary>The entries that have been read or written.</summary>
    public long Work { get; private set; }

    /// <summary>The cheapest column on the way.</summary>
    public Entries Run(long mostWork)
    {
        var (best, least) = (column.ToArray(), cost);
        var patience = Math.Min(PatiencePerRun * runs, MostPatience);
        for (var (step, lastGain) = (1, 0); step <= lastGain + patience && Work < mostWork; step++)
        {
            Work += 100 + (runs * (levels + 3));
            if (Leaver(step) is not var (leaver, to) || Partner(leaver, to, step) is not { } partner)
            {
                continue;
            }

            Move(partner, column[leaver], step);
            Move(leaver, to, step);

            // The prices are whole numbers, so a smaller gain is rounding.
            if (cost < least - 0.5)
            {
                (least, lastGain) = (cost, step);
                column.CopyTo(best);
            }
        }

        return new(levels, best);
    }

    private (int Run, int To)? Leaver(int step)
    {
        (int, int)? best = null;
        var least = double.PositiveInfinity;
        for (var (turn, run) = (0, dice.Next(runs)); turn < runs; turn++, run = run + 1 == runs ? 0 : run + 1)
        {
            var own = totals[column[run]][run];
            for (var level = 0; level < levels; level++)
            {
                var change = totals[level][run] - own;
                if (change < least && level != column[run] && staysUntil[run] < step)
                {
                    (best, least) = ((run, level), change);
                }
            }
        }

        return best;
    }

    private int? Partner(int leaver, int level, int step)
    {
        var (from, to) = (totals[level], totals[column[leaver]]);
        var withLeaver = PricesOf(leaver);
        int? best = null;
        var least = double.PositiveInfinity;
        for (var run = 0; run < runs; run++)
        {
            // The two never agree, though each total counts the other.
            var change = to[run] - from[run] - (2 * withLeaver[run]);
            if (change < least && column[run] == level && staysUntil[run] < step)
            {
                (best, least) = (run, change);
            }
        }

        return best;
    }

    private void Move(int run, int level, int step)
    {
        cost += totals[level][run] - totals[column[run]][run];
        PairTable.AddMultiple(totals[column[run]], PricesOf(run), times: -1);
        PairTable.AddMultiple(totals[level], PricesOf(run), times: 1);
        column[run] = (byte)level;
        staysUntil[run] = step + 1 + dice.Next(Tenure);
    }

    private ReadOnlySpan<double> PricesOf(int run) => prices.AsSpan(run * runs, runs);
}
