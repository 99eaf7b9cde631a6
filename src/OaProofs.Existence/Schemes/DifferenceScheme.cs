using OaProofs.Existence.Algebra;

namespace OaProofs.Existence.Schemes;

/// <summary>The entries of a matrix.</summary>
internal delegate int Matrix(int row, int column);

/// <summary>
/// A matrix D(r, c, s) over the <see cref="Symbols"/> group of order s, in which the difference of two columns takes
/// each value equally often. A Hadamard matrix is a D(r, r, 2).
/// </summary>
/// <param name="Rows">r.</param>
/// <param name="Columns">c.</param>
/// <param name="Levels">s.</param>
/// <param name="Source">How it is made, as that would follow its name.</param>
/// <param name="Make">Does the work, which a scheme that is only considered is spared.</param>
internal sealed record DifferenceScheme(int Rows, int Columns, int Levels, string Source, Func<Matrix> Make)
{
    public bool IsSquare => Rows == Columns;

    public string AsScheme => $"a difference scheme D({Rows}, {Columns}, {Levels}) ({Source})";

    /// <summary>The same scheme with 0 throughout its first row and its first column.</summary>
    public Matrix Normalised()
    {
        var entry = Make();
        Symbols symbols = new(Levels);
        int[] firstColumn = [.. Enumerable.Range(0, Rows).Select(row => symbols.Subtract(entry(row, 0), entry(0, 0)))];
        int[] firstRow = [.. Enumerable.Range(0, Columns).Select(column => entry(0, column))];
        return (row, column) => symbols.Subtract(entry(row, column), symbols.Add(firstColumn[row], firstRow[column]));
    }

    public override string ToString() =>
        IsSquare && Levels == 2 ? $"a Hadamard matrix of order {Rows} ({Source})" : AsScheme;
}
