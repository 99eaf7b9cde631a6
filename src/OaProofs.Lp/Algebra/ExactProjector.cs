using Fractions;

namespace OaProofs.Lp.Algebra;

/// <summary>
/// Orthogonal projection along independent equations Ax = b, in exact arithmetic. Its numbers grow long, so it serves
/// only where the <see cref="ModularProjector"/> cannot: for signs and lowest terms.
/// </summary>
internal sealed class ExactProjector(Echelon equations, Job job)
{
    private readonly SparseVector[] columns = Columns(equations);

    /// <summary>Ax + AAᵀy = b, solved for the further variables y.</summary>
    private Echelon Gram => field ??= new(
        equations.Size + equations.Independent.Count,
        [.. job.Each(equations.Independent).Select(row => new LinearRow(Extend(row.Normal), row.Side))],
        job.Silent,
        firstPivot: equations.Size);

    /// <summary>The solution of least norm: Aᵀy where x is zero.</summary>
    public Fraction[] Origin()
    {
        var solution = Gram.Solve(_ => 0);
        return Array.ConvertAll(columns, column => column.Dot(solution));
    }

    /// <summary>Qa in lowest terms. It is what is left of a·(x + Aᵀy) once y is eliminated.</summary>
    public SparseVector Direction(SparseVector normal) =>
        Extend(normal) is var extended && extended == normal ? normal : Gram.Reduce(extended).Direction;

    /// <summary>The columns of A, as vectors in the variables y.</summary>
    private static SparseVector[] Columns(Echelon equations)
    {
        var transposed = LinearRow.Matrix(equations.Size, equations.Independent).Transposed;
        var indexes = transposed.Indexes.Select(rows => Array.ConvertAll(rows, row => equations.Size + row));
        return [.. indexes.Zip(transposed.Values, (rows, values) => new SparseVector(rows, values))];
    }

    /// <summary>The coefficients of a·(x + Aᵀy).</summary>
    private SparseVector Extend(SparseVector normal) =>
        SparseVector.Sum([(1, normal), .. normal.Entries().Select(entry => (entry.Value, columns[entry.Index]))]);
}
