using System.Numerics;
using Fractions;
using OaProofs.Core;

namespace OaProofs.Lp.Algebra;

/// <summary>
/// Normal·x ≤ Side, or Normal·x = Side. The normal's entries are coprime, so equal half-spaces are equal rows.
/// </summary>
internal sealed record LinearRow
{
    public LinearRow(SparseVector normal, Fraction side)
    {
        var divisor = Arithmetic.Gcd(normal.Values);
        Normal = normal;
        Side = side;
        if (divisor > 1)
        {
            Normal = normal with { Values = Array.ConvertAll(normal.Values, value => value / divisor) };
            Side = side / divisor;
        }
    }

    public SparseVector Normal { get; }

    public Fraction Side { get; }

    public bool IsBound => Normal.Count == 1;

    public static SparseMatrix<BigInteger> Matrix(int width, IEnumerable<LinearRow> rows) =>
        SparseVector.Matrix(width, [.. rows.Select(row => row.Normal)]);

    /// <param name="terms">They ascend by variable, and none is zero.</param>
    /// <param name="side">The right-hand side.</param>
    public static LinearRow Of(LinearTerm[] terms, Fraction side)
    {
        var scale = Combinatorics.Lcm(terms.Select(term => term.Coefficient.Denominator));
        var normal = new SparseVector(
            Array.ConvertAll(terms, term => term.Variable),
            Array.ConvertAll(terms, term => term.Coefficient.Numerator * (scale / term.Coefficient.Denominator)));
        return new LinearRow(normal, side * scale);
    }

    /// <summary>The positive multiple of a vector of fractions whose entries are coprime integers.</summary>
    public static SparseVector Direction(IEnumerable<Fraction> vector) =>
        Of([.. vector.Select((value, j) => new LinearTerm(j, value)).Where(t => !t.Coefficient.IsZero)], 0).Normal;

    public LinearRow Reverse() => new(Normal.Negate(), -Side);

    public Fraction SlackAt(Fraction[] point) => Side - Normal.Dot(point);

    /// <summary>The row in other variables. Those that get one name have their coefficients added.</summary>
    public LinearRow Rename(Func<int, int> name) =>
        new(SparseVector.Of(Normal.Entries().Select(entry => (name(entry.Index), entry.Value))), Side);
}
