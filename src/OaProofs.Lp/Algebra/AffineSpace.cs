using Fractions;

namespace OaProofs.Lp.Algebra;

/// <summary>
/// The solutions of consistent equations. As a comparer, it tells whether two linear functions grow in the same
/// direction within it. Two sample directions spare most of the exact work, and never decide an answer wrongly.
/// </summary>
internal sealed class AffineSpace : IEqualityComparer<SparseVector>
{
    private readonly Fraction[] first;
    private readonly Fraction[] second;

    public AffineSpace(Echelon equations, int salt)
    {
        Equations = equations;
        Point = equations.Sample(3 * salt);
        first = [.. equations.Sample(3 * salt + 1).Zip(Point, (to, from) => to - from)];
        second = [.. equations.Sample(3 * salt + 2).Zip(Point, (to, from) => to - from)];
    }

    public Echelon Equations { get; }

    public int Size => Equations.Size;

    public Fraction[] Point { get; }

    /// <summary>True if the variable is constant, and hardly ever otherwise.</summary>
    public bool SeemsFixed(int variable) => first[variable].IsZero && second[variable].IsZero;

    /// <summary>The same for variables that are equal at every point, and hardly ever for others.</summary>
    public (Fraction, Fraction) Fingerprint(int variable) => (Point[variable], first[variable]);

    /// <summary>The value of a·x, or null if it is not constant.</summary>
    public Fraction? ValueOf(SparseVector normal) =>
        normal.Dot(first).IsZero && Equations.Reduce(normal) is { Direction.Count: 0 } form ? form.Offset : null;

    /// <summary>The side that makes a·x ≤ side the same half-space as a row that is parallel to it.</summary>
    public Fraction SideLike(LinearRow row, SparseVector normal)
    {
        if (normal == row.Normal)
        {
            return row.Side;
        }

        var ratio = Equations.Reduce(normal).Scale / Equations.Reduce(row.Normal).Scale;
        return normal.Dot(Point) + ratio * row.SlackAt(Point);
    }

    public bool Equals(SparseVector? x, SparseVector? y) =>
        x == y || Equations.Reduce(x!).Direction == Equations.Reduce(y!).Direction;

    public int GetHashCode(SparseVector obj)
    {
        var growth = obj.Dot(first);
        return growth.IsZero ? 0 : HashCode.Combine(growth.IsPositive, obj.Dot(second) / growth);
    }
}
