using OaProofs.Lp.Algebra;

namespace OaProofs.Lp.Proposers;

/// <summary>
/// Solves Aᵀy = g and Ax − Θy = h in floating point, for a diagonal Θ that is zero on the equations. It eliminates
/// either x or y, whichever leaves the sparser Gram matrix; bounds add only to its diagonal or its weights.
/// </summary>
internal sealed class NewtonSystem
{
    /// <summary>A pivot that has shrunk by this factor is rounding error.</summary>
    private const double LeastPivot = 1e-15;

    /// <summary>Eliminating y treats equations less accurately, so it must be this many times cheaper.</summary>
    private const int WorthwhileSaving = 20;

    private readonly SparseMatrix<double> matrix;
    private readonly int[] kept;
    private readonly bool[] isEliminated;
    private readonly SparseMatrix<double>? keptRows;
    private readonly GramFactor<double> gram;
    private readonly double regularisation;
    private readonly CancellationToken cancellation;
    private double[] theta = [];
    private double[] rowWeights = [];
    private double[] columnWeights = [];

    /// <param name="matrix">A, whose first rows are the equations.</param>
    /// <param name="equations">Their number.</param>
    /// <param name="regularisation">Replaces the zeros that equations and free variables put on a diagonal.</param>
    /// <param name="cancellation">Stops this and all later work.</param>
    public NewtonSystem(
        SparseMatrix<double> matrix, int equations, double regularisation, CancellationToken cancellation)
    {
        this.regularisation = regularisation;
        this.matrix = matrix;
        this.cancellation = cancellation;
        bool IsBound(int row) => row >= equations && matrix.Indexes[row].Length == 1;
        int[] general = [.. Enumerable.Range(0, matrix.Height).Where(row => !IsBound(row))];
        var rows = new SparseMatrix<double>(
            matrix.Width, [.. general.Select(i => matrix.Indexes[i])], [.. general.Select(i => matrix.Values[i])]);
        var eliminatesRows = Cost(rows.Transposed) * (equations > 0 ? WorthwhileSaving : 1) < Cost(rows);
        kept = eliminatesRows ? [] : general;
        keptRows = eliminatesRows ? null : rows;
        isEliminated = [.. Enumerable.Repeat(true, matrix.Height)];
        Array.ForEach(kept, row => isEliminated[row] = false);
        gram = new(keptRows ?? matrix.Transposed, cancellation);
    }

    /// <summary>The inverse of a pivot, given the entry that it began as; zero if it is rounding error.</summary>
    public static double Invert(double pivot, double entry) => pivot > LeastPivot * entry ? 1 / pivot : 0;

    /// <param name="diagonal">Θ.</param>
    /// <param name="scale">The size that 1 / Θ has on a row of no special interest.</param>
    public void Factorise(double[] diagonal, double scale)
    {
        theta = diagonal;
        rowWeights = Doubles.Of(theta.Length, i => isEliminated[i] ? Weight(theta[i], scale) : 0);
        var floor = Doubles.Of(matrix.Width, _ => regularisation * scale);
        if (keptRows is null)
        {
            gram.Factorise(rowWeights, floor, Invert, cancellation);
            return;
        }

        for (var i = 0; i < theta.Length; i++)
        {
            if (isEliminated[i] && matrix.Indexes[i] is [var column])
            {
                floor[column] += rowWeights[i] * matrix.Values[i][0] * matrix.Values[i][0];
            }
        }

        columnWeights = Array.ConvertAll(floor, value => 1 / value);
        gram.Factorise(columnWeights, Array.ConvertAll(kept, row => theta[row]), Invert, cancellation);
    }

    /// <summary>With one round of iterative refinement.</summary>
    public (double[] X, double[] Y) Solve(double[] g, double[] h)
    {
        cancellation.ThrowIfCancellationRequested();
        var (x, y) = SolveRoughly(g, h);
        var left = matrix.Times(x);
        var (moreX, moreY) = SolveRoughly(
            g.Plus(-1, matrix.Combine(y)), Doubles.Of(h.Length, i => h[i] - left[i] + theta[i] * y[i]));
        return (x.Plus(1, moreX), y.Plus(1, moreY));
    }

    private double Weight(double theta, double scale) => theta > 0 ? 1 / theta : scale / regularisation;

    /// <summary>A rough count of the steps that factorising MMᵀ takes.</summary>
    private static double Cost(SparseMatrix<double> rows)
    {
        var entries = rows.Transposed.Indexes.Sum(column => Math.Pow(column.Length, 2));
        return entries + Math.Pow(Math.Min(entries, Math.Pow(rows.Height, 2)), 1.5);
    }

    private (double[] X, double[] Y) SolveRoughly(double[] g, double[] h)
    {
        var side = g.Plus(1, matrix.Combine(h.Times(rowWeights)));
        double[] keptY = [];
        double[] x;
        if (keptRows is null)
        {
            x = gram.Solve(side);
        }
        else
        {
            keptY = gram.Solve(keptRows.Times(side.Times(columnWeights)).Plus(-1, Array.ConvertAll(kept, i => h[i])));
            x = side.Plus(-1, keptRows.Combine(keptY)).Times(columnWeights);
        }

        var y = matrix.Times(x).Plus(-1, h).Times(rowWeights);
        for (var k = 0; k < kept.Length; k++)
        {
            y[kept[k]] = keptY[k];
        }

        return (x, y);
    }
}
