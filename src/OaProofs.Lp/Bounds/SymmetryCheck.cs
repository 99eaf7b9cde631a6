using System.Numerics;
using OaProofs.Lp.Algebra;
using OaProofs.Lp.Geometry;
using OaProofs.Lp.Groups;

namespace OaProofs.Lp.Bounds;

/// <summary>
/// Checks exactly that a permutation keeps the reduced set and the objective on it. It is enough that each row's image
/// is valid: then the set lies within its own image, and a permutation has finite order.
/// </summary>
internal sealed class SymmetryCheck(Reduction set, AffineSpace hull, HalfSpaces halfSpaces, Facets facets, Job job)
{
    private readonly HashSet<LinearRow> written = [.. job.Each(set.Equations)];
    private readonly SparseMatrix<BigInteger> equations = LinearRow.Matrix(set.Size, hull.Equations.Independent);
    private readonly SparseMatrix<BigInteger> costs = SparseVector.Matrix(set.Size, [LinearRow.Direction(set.Costs)]);

    /// <summary>False may only mean that an inequality is still to be found redundant.</summary>
    public bool Passes(Move[] moves)
    {
        job.Report("checking symmetries");
        return Move.Changes(costs, moves).All(cost => hull.ValueOf(cost.Change) == 0)
            && job.Each(Move.Changes(equations, moves)).All(row => StaysValid(row.Number, row.Change))
            && !Strays(moves).Any();
    }

    /// <summary>Whether every permutation of a cell passes. Swapping its ends is a cheap way to fail.</summary>
    public bool IsFree(int[] cell) =>
        (cell.Length == 2 || Passes([new(cell[0], cell[^1]), new(cell[^1], cell[0])]))
        && WreathFactor.Interchanges([.. cell.Chunk(1)]).All(Passes);

    /// <summary>The inequalities that may be facets, and whose images are not among the inequalities.</summary>
    public IEnumerable<int> Strays(Move[] moves) =>
        from pair in job.Each(halfSpaces.Images(moves, row => facets[row] is not false))
        where pair.Image is null
        select pair.Row;

    private bool StaysValid(int number, SparseVector change)
    {
        var equation = hull.Equations.Independent[number];
        var image = new LinearRow(SparseVector.Sum([(1, equation.Normal), (1, change)]), equation.Side);
        return written.Contains(image) || hull.ValueOf(change) == 0;
    }
}
