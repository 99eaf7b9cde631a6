using System.Numerics;
using Fractions;
using OaProofs.Lp.Algebra;
using OaProofs.Lp.Groups;

namespace OaProofs.Lp.Geometry;

/// <summary>The inequalities of a set. Of those that are parallel within its hull, only the tightest is kept.</summary>
internal sealed class HalfSpaces
{
    private readonly AffineSpace space;
    private readonly Dictionary<SparseVector, int> numbers;

    public HalfSpaces(AffineSpace space, LinearRow[] inequalities, Job job)
    {
        this.space = space;
        numbers = new(space);

        // Of rows that are the same, the shortest is the cheapest to work with.
        foreach (var (done, row) in inequalities.OrderBy(row => row.Normal.Count).Index())
        {
            job.Report("merging inequalities", done, inequalities.Length);
            if (numbers.TryAdd(row.Normal, Rows.Count))
            {
                Rows.Add(row);
            }
            else if (Parallel(row.Normal) is var (number, side) && row.Side < side)
            {
                Rows[number] = row;
            }
        }

        Matrix = LinearRow.Matrix(space.Size, Rows);
    }

    public List<LinearRow> Rows { get; } = [];

    public SparseMatrix<BigInteger> Matrix { get; }

    /// <summary>The row that says a·x ≤ side within the hull, however it is written, if there is one.</summary>
    public (int Number, Fraction Side)? Parallel(SparseVector normal) =>
        numbers.TryGetValue(normal, out var number) ? (number, space.SideLike(Rows[number], normal)) : null;

    /// <summary>Each wanted row that a permutation alters, and the row that it becomes, if any.</summary>
    public IEnumerable<(int Row, int? Image)> Images(Move[] moves, Func<int, bool> isWanted) =>
        from row in Move.Changes(Matrix, moves)
        where isWanted(row.Number)
        let parallel = Parallel(SparseVector.Sum([(1, Rows[row.Number].Normal), (1, row.Change)]))
        select (row.Number, parallel?.Side == Rows[row.Number].Side ? parallel?.Number : null);
}
