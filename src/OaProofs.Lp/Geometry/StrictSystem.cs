using Fractions;
using OaProofs.Lp.Algebra;

namespace OaProofs.Lp.Geometry;

/// <summary>What has been proved of a <see cref="StrictSystem"/>.</summary>
internal abstract record Finding
{
    /// <summary>This point is a solution.</summary>
    public sealed record Interior(Fraction[] Point) : Finding;

    /// <summary>These inequalities, at least one, are tight wherever all the rows hold.</summary>
    public sealed record Tight(LinearRow[] Rows) : Finding;

    /// <summary>The rows cannot hold, even if not strictly.</summary>
    public sealed record Empty : Finding;
}

/// <summary>
/// Consistent equations, and inequalities that are to hold strictly. By Motzkin's theorem it has a solution, or weights
/// of its rows show that it has none. This class checks a proposal of either in exact arithmetic.
/// </summary>
internal sealed record StrictSystem(Echelon Equations, LinearRow[] Inequalities, Job Job)
{
    /// <summary>The independent equations, and then the inequalities.</summary>
    public LinearRow[] Rows { get; } = [.. Equations.Independent, .. Inequalities];

    public int EquationCount => Equations.Independent.Count;

    public bool IsStrictAt(Fraction[] point) => Job.Each(Inequalities).All(row => row.SlackAt(point).IsPositive);

    /// <summary>Takes the free variables from the proposal, and the others from the equations.</summary>
    public Finding? CheckPoint(Fraction[] proposal)
    {
        Job.Report("checking the interior point");
        var point = Equations.Solve(variable => proposal[variable]);
        return IsStrictAt(point) ? new Finding.Interior(point) : null;
    }

    /// <summary>
    /// A sum of rows, with no negative weight on an inequality, holds wherever they do. If the box allows its left side
    /// no value below its right, then each inequality in it is tight, and so is each bound that was used.
    /// </summary>
    public Finding? CheckWeights(Fraction[] proposal)
    {
        Job.Report("finding implied equations");
        var terms = Corrected(proposal).Entries()
            .Select(entry => (IsInequality: entry.Index >= EquationCount, Row: Rows[entry.Index], Weight: entry.Value))
            .ToList();
        var normal = SparseVector.Sum(Job.Each(terms).Select(term => (term.Weight, term.Row.Normal)));
        var side = Job.Each(terms).Aggregate(Fraction.Zero, (sum, term) => sum + term.Row.Side * term.Weight);
        var box = new Box(Equations.Size, Inequalities);
        if (terms.Any(term => term.IsInequality && term.Weight.Sign < 0)
            || box.Least(normal.Entries()) is not { } least
            || least < side)
        {
            return null;
        }

        if (least > side)
        {
            return new Finding.Empty();
        }

        LinearRow[] tight =
        [
            .. terms.Where(term => term.IsInequality).Select(term => term.Row),
            .. normal.Entries().Select(entry => box.Floor(entry.Index, entry.Value)!),
        ];
        return tight.Length > 0 ? new Finding.Tight(tight) : null;
    }

    /// <summary>
    /// Weights near a multiple of the proposal, under which the variables cancel exactly. A variable with a weight on
    /// just one bound need not: that bound is left out, and the box takes up the remainder.
    /// </summary>
    private SparseVector Corrected(Fraction[] proposal)
    {
        var used = Enumerable.Range(0, Rows.Length).Where(i => !proposal[i].IsZero).ToHashSet();
        var bounds = used.Where(i => i >= EquationCount && Rows[i].IsBound).ToLookup(i => Rows[i].Normal.Indexes[0]);
        bool IsLeftToTheBox(int variable) => bounds[variable].Count() == 1;
        used.ExceptWith(bounds.Where(both => IsLeftToTheBox(both.Key)).Select(only => only.Single()));

        var columns = LinearRow.Matrix(Equations.Size, Rows).Transposed;
        var sums =
            from variable in Job.Each(Enumerable.Range(0, Equations.Size))
            where !IsLeftToTheBox(variable)
            let column = new SparseVector(columns.Indexes[variable], columns.Values[variable])
            select new LinearRow(column.Where(used.Contains), 0);
        var cancelling = new Echelon(Rows.Length, [.. sums], Job.Silent);
        return LinearRow.Direction(cancelling.Solve(i => used.Contains(i) ? proposal[i] : 0));
    }
}
