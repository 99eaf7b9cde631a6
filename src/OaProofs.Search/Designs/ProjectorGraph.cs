using OaProofs.Core;

namespace OaProofs.Search;

/// <summary>The complete graph on a design's runs, coloured by the projector onto the constraints' row space.</summary>
/// <remarks>It leaves Core's projector alone, since the search checks the theorem and the theorem uses that.</remarks>
internal static class ProjectorGraph
{
    public const int MaxVariables = 1 << 14;

    public static DenseGraph Of(Design design)
    {
        byte[] matrix = Colours(design);
        return new DenseGraph(matrix, new long[(int)design.Variables]);
    }

    /// <summary>The matrix, row after row, with equal colours for equal entries.</summary>
    public static byte[] Colours(Design design)
    {
        if (design.Variables > MaxVariables)
        {
            throw new InputException($"the design has more than {MaxVariables} variables, the limit for the search");
        }

        int n = (int)design.Variables;
        byte[] matrix = GC.AllocateUninitializedArray<byte>(n * n);
        Span<byte> Row(int run) => matrix.AsSpan(run * n, n);
        FillFirstRow(design, Row(0));

        // An entry depends only on where two runs agree. So a run whose first non-zero level is l has the row of the
        // run with 0 there, with the blocks of levels 0 and l exchanged.
        int blockLength = 1;
        for (int factor = design.Factors - 1; factor >= 0; factor--)
        {
            int period = blockLength * design.Levels[factor];
            for (int run = blockLength; run < period; run++)
            {
                int runAtZero = run % blockLength;
                int offset = run - runAtZero;
                Span<byte> source = Row(runAtZero);
                Span<byte> row = Row(run);
                source.CopyTo(row);
                for (int start = 0; start < n; start += period)
                {
                    source.Slice(start, blockLength).CopyTo(row[(start + offset)..]);
                    source.Slice(start + offset, blockLength).CopyTo(row[start..]);
                }
            }

            blockLength = period;
        }

        return matrix;
    }

    /// <summary>
    /// The entry of nP at runs 0 and y sums the coefficients up to z^t of a product with one term for each factor:
    /// 1 + (s − 1)z where y has level 0, and 1 − z elsewhere.
    /// </summary>
    private static void FillFirstRow(Design design, Span<byte> row)
    {
        int[] levels = [.. design.Levels];
        var factorial = new FullFactorial(levels);
        List<long> entries = [];
        Span<long> coefficients = new long[design.Strength + 1];
        for (int run = 0; run < row.Length; run++)
        {
            // Dividing by 1 − z sums the coefficients, so the product starts as 1 + z + z² + ….
            coefficients.Fill(1);
            for (int factor = 0; factor < levels.Length; factor++)
            {
                int slope = factorial.Level(run, factor) == 0 ? levels[factor] - 1 : -1;
                for (int power = coefficients.Length - 1; power > 0; power--)
                {
                    coefficients[power] += slope * coefficients[power - 1];
                }
            }

            if (!entries.Contains(coefficients[^1]))
            {
                entries.Add(coefficients[^1]);
            }

            row[run] = (byte)entries.IndexOf(coefficients[^1]);
        }
    }
}
