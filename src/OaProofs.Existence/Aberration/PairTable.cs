using System.Numerics;

namespace OaProofs.Existence.Aberration;

/// <summary>A column of any array: its number of levels, and its level in each run.</summary>
internal sealed record Entries(int Levels, byte[] Cells);

/// <summary>
/// The words of any array. The places are the ordered pairs of runs, and a column with s levels is s − 1 at a pair that
/// agrees in it, and −1 at any other. The coefficients of z^j then add up to N² A_j (Xu and Wu, Annals of Statistics
/// 29, 2001).
/// </summary>
internal sealed class PairTable(WordKind[] kinds, int runs)
    : WordTable<Entries>(kinds, [.. Enumerable.Repeat(1.0, runs * runs)])
{
    // The column's value at the pairs of a run with this level and each other run.
    private readonly double[] values = new double[runs];

    protected override void AddProduct(double[] target, double[] source, Entries column, int sign)
    {
        for (var level = 0; level < column.Levels; level++)
        {
            for (var run = 0; run < runs; run++)
            {
                values[run] = sign * (column.Cells[run] == level ? column.Levels - 1 : -1);
            }

            for (var run = 0; run < runs; run++)
            {
                if (column.Cells[run] == level)
                {
                    AddTimesValues(target.AsSpan(run * runs, runs), source.AsSpan(run * runs, runs));
                }
            }
        }

        Work += (target.Length / 3) + (4L * runs * column.Levels);
    }

    protected override double Total(double[] row)
    {
        // Adding up the lines first keeps the order of the sums the same on every processor.
        Array.Clear(values);
        for (var run = 0; run < runs; run++)
        {
            AddMultiple(values, row.AsSpan(run * runs, runs), times: 1);
        }

        Work += row.Length / 4;
        return values.Sum();
    }

    private void AddTimesValues(Span<double> target, ReadOnlySpan<double> source)
    {
        var run = 0;
        for (; run + Vector<double>.Count <= runs; run += Vector<double>.Count)
        {
            var product = new Vector<double>(source[run..]) * new Vector<double>(values, run);
            (new Vector<double>(target[run..]) + product).CopyTo(target[run..]);
        }

        for (; run < runs; run++)
        {
            target[run] += source[run] * values[run];
        }
    }
}
