using static OaProofs.Core.Vectors;

namespace OaProofs.Core;

/// <summary>The rational span of integer rows, held in reduced echelon form. Overflow throws; nothing rounds.</summary>
public sealed class RowSpace
{
    // Each row is zero in the pivot columns of the others.
    private readonly List<(int Pivot, long[] Row)> echelon = [];
    private readonly int columns;

    /// <summary>The span of these rows, each of which has <paramref name="columns"/> entries.</summary>
    public RowSpace(int columns, IEnumerable<long[]> rows)
    {
        this.columns = columns;
        foreach (var row in rows.Select(Reduce))
        {
            var pivot = row.IndexOfAnyExcept(0);
            if (pivot >= 0)
            {
                MakePrimitive(row, pivot);
                echelon.ForEach(other => Eliminate(other.Row, row, pivot));
                echelon.Add((pivot, row));
            }
        }
    }

    /// <summary>The dimension.</summary>
    public int Rank => echelon.Count;

    /// <summary>An integer basis.</summary>
    public IEnumerable<long[]> Basis => echelon.Select(entry => (long[])[.. entry.Row]);

    /// <summary>The row space of the Bulutoglu–Margot matrix.</summary>
    public static RowSpace Of(Design design) => new(new FullFactorial(design.Levels).Runs, Margins.Matrix(design));

    /// <summary>Whether a vector is a rational combination of the rows.</summary>
    public bool Contains(long[] vector) => !Reduce(vector).ContainsAnyExcept(0);

    /// <summary>Whether permuting the columns maps the space onto itself.</summary>
    public bool IsKeptBy(Permutation permutation) => echelon.All(entry => Contains(permutation.Apply(entry.Row)));

    /// <summary>An integer basis of the null space: one vector for each column that is no pivot.</summary>
    public IEnumerable<long[]> NullBasis()
    {
        var scale = echelon.Select(entry => entry.Row[entry.Pivot]).Aggregate(1L, Lcm);
        foreach (var free in Enumerable.Range(0, columns).Except(echelon.Select(entry => entry.Pivot)))
        {
            var vector = new long[columns];
            vector[free] = scale;
            echelon.ForEach(entry => vector[entry.Pivot] = -scale / entry.Row[entry.Pivot] * entry.Row[free]);
            yield return vector;
        }
    }

    private static void Eliminate(long[] target, long[] row, int pivot)
    {
        var multiple = -target[pivot];
        if (multiple == 0)
        {
            return;
        }

        if (row[pivot] == 1)
        {
            AddSparse(target, multiple, row);
            return;
        }

        // The target is scaled by the pivot first, so that no fraction arises.
        AddTo(target, row[pivot] - 1, target);
        AddSparse(target, multiple, row);
        MakePrimitive(target, target.IndexOfAnyExcept(0));
    }

    // Like AddTo, but faster on the rows of a large echelon form, which are nearly all zeros.
    private static void AddSparse(Span<long> target, long multiple, ReadOnlySpan<long> row)
    {
        while (row.IndexOfAnyExcept(0) is >= 0 and var next)
        {
            target[next] += multiple * row[next];
            target = target[(next + 1)..];
            row = row[(next + 1)..];
        }
    }

    // Coprime entries with a positive leading one: this keeps the numbers small.
    private static void MakePrimitive(long[] row, int leading)
    {
        if (leading >= 0)
        {
            var divisor = row.Aggregate(0L, Gcd) * Math.Sign(row[leading]);
            for (var i = 0; i < row.Length; i++)
            {
                row[i] /= divisor;
            }
        }
    }

    private long[] Reduce(long[] vector)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(vector.Length, columns);
        long[] rest = [.. vector];
        foreach (var (pivot, row) in echelon)
        {
            Eliminate(rest, row, pivot);
        }

        return rest;
    }
}
