namespace OaProofs.Existence.Aberration;

/// <summary>
/// The words of a regular fraction, whose factors are subspaces of GF(p)^m. The places are the vectors, and the
/// coefficient of z^j counts the ways to write one as a sum of vectors other than 0 from j different factors. A word is
/// a way to write 0.
/// </summary>
internal sealed class SumTable(WordKind[] kinds, int runs) : WordTable<Subspace>(kinds, [1, .. new double[runs - 1]])
{
    /// <summary>The cost of the words that have this factor in them, for each of its degrees of freedom.</summary>
    public double Blame(Subspace factor)
    {
        var blame = 0.0;
        for (var place = 0; place < Kinds.Length; place++)
        {
            blame += Weights[place] * WordsWith(factor, Rows(Kinds[place].HasBlocks), Kinds[place].Length);
        }

        return blame / factor.Shifts.Length;
    }

    protected override void AddProduct(double[] target, double[] source, Subspace column, int sign)
    {
        foreach (var shift in column.Shifts)
        {
            for (var vector = 0; vector < target.Length; vector++)
            {
                target[vector] += sign * source[shift[vector]];
            }

            Work += target.Length;
        }
    }

    protected override double Total(double[] row) => row[0];

    /// <summary>
    /// Takes the factor out of the table, but only at 0 and in the sum over its own s − 1 other vectors. Each of those
    /// is its own sum with 0, and the sum of two of them in s − 2 ways.
    /// </summary>
    private double WordsWith(Subspace factor, double[][] rows, int length)
    {
        var (atZero, inFactor, others) = (0.0, 0.0, factor.Shifts.Length);
        for (var power = 0; power < length; power++)
        {
            var sum = 0.0;
            foreach (var shift in factor.Shifts)
            {
                sum += rows[power][shift[0]];
            }

            (atZero, inFactor) = (rows[power][0] - inFactor, sum - (others * atZero) - ((others - 1) * inFactor));
        }

        Work += 2L * length * others;
        return inFactor;
    }
}
