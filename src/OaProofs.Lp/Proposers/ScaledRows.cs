using OaProofs.Lp.Algebra;

namespace OaProofs.Lp.Proposers;

/// <summary>Rows in floating point, with rows and columns scaled so that the entries are near 1.</summary>
internal sealed class ScaledRows
{
    private const int Rounds = 3;

    public ScaledRows(int size, LinearRow[] rows, Job job)
    {
        var plain = LinearRow.Matrix(size, rows).Convert(value => (double)value);
        ColumnScales = Doubles.Of(size, _ => 1);
        RowScales = Balance(plain, ColumnScales);
        for (var round = 0; round < Rounds; round++)
        {
            job.Check();

            // A bound can be scaled to suit any column, so it has no say.
            ColumnScales = Balance(plain.Transposed, Doubles.Of(rows.Length, i => rows[i].IsBound ? 0 : RowScales[i]));
            RowScales = Balance(plain, ColumnScales);
        }

        double[] Scaled(double[] row, int i) =>
            Doubles.Of(row.Length, k => row[k] * RowScales[i] * ColumnScales[plain.Indexes[i][k]]);
        Matrix = new(size, plain.Indexes, [.. plain.Values.Select(Scaled)]);
        Sides = Doubles.Of(rows.Length, i => rows[i].Side.ToDouble() * RowScales[i]);
    }

    public SparseMatrix<double> Matrix { get; }

    public double[] Sides { get; }

    public double[] RowScales { get; }

    public double[] ColumnScales { get; }

    /// <summary>For each row, the inverse of the geometric mean of its least and greatest entries.</summary>
    private static double[] Balance(SparseMatrix<double> matrix, double[] scales) => Doubles.Of(matrix.Height, i =>
    {
        var least = double.PositiveInfinity;
        var greatest = 0.0;
        for (var k = 0; k < matrix.Indexes[i].Length; k++)
        {
            var size = Math.Abs(matrix.Values[i][k]) * scales[matrix.Indexes[i][k]];
            least = size > 0 ? Math.Min(least, size) : least;
            greatest = Math.Max(greatest, size);
        }

        return greatest > 0 ? 1 / Math.Sqrt(least * greatest) : 1;
    });
}
