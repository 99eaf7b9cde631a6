using OaProofs.Arrays.Bounds;
using OaProofs.Existence.Algebra;
using OaProofs.Existence.Stored;

namespace OaProofs.Existence.Schemes;

/// <summary>For each r and s, the difference scheme with the most columns that the rules give.</summary>
internal sealed class SchemeTable
{
    // One scheme above another has the columns of the narrower, so the two should be about equal in height.
    private const int MostSplits = 8;

    private readonly Dictionary<(int, int), DifferenceScheme> known = [];

    /// <summary>It has one column, of zeros, unless s divides r.</summary>
    public DifferenceScheme Widest(int rows, int levels)
    {
        if (known.TryGetValue((rows, levels), out var best))
        {
            return best;
        }

        var columns = rows % levels == 0 ? 2 : 1;
        best = new(rows, columns, levels, "trivial", () => (row, column) => column * row % levels);

        // With an odd number of copies of a cyclic group of even order, three columns cannot be had.
        var most = columns == 1 ? 1 : rows % 4 == 2 && levels % 2 == 0 ? 2 : rows;
        using var candidates = Candidates(rows, levels).GetEnumerator();
        while (best.Columns < most && candidates.MoveNext())
        {
            best = candidates.Current is { } next && next.Columns > best.Columns ? next : best;
        }

        return known[(rows, levels)] = best;
    }

    /// <summary>
    /// The Kronecker product (Shrikhande 1964) of the two, normalised. Row i of the first and row j of the second give
    /// row i·r₂ + j, and the columns likewise.
    /// </summary>
    public static DifferenceScheme Kronecker(DifferenceScheme first, DifferenceScheme second) => new(
        first.Rows * second.Rows,
        first.Columns * second.Columns,
        first.Levels,
        $"a Kronecker product of orders {first.Rows} and {second.Rows}",
        () =>
        {
            var (outer, inner, symbols) = (first.Normalised(), second.Normalised(), new Symbols(first.Levels));
            return (row, column) => symbols.Add(
                outer(row / second.Rows, column / second.Columns), inner(row % second.Rows, column % second.Columns));
        });

    /// <summary>The widest stored scheme that can be cut into so many blocks, if there is one.</summary>
    public static DifferenceScheme? FromStore(int rows, int levels, int blocks) => StoredScheme.All
        .Where(stored => stored.Rows == rows && stored.Levels == levels && stored.Blocks % blocks == 0)
        .Select(stored => new DifferenceScheme(
            rows, stored.Columns, levels, "found by search", () => (row, column) => stored.Table[row, column]))
        .MaxBy(scheme => scheme.Columns);

    private IEnumerable<DifferenceScheme?> Candidates(int rows, int levels)
    {
        if (levels == 2)
        {
            yield return HadamardMatrices.PaleyFirst(rows);
            yield return HadamardMatrices.PaleySecond(rows);
            yield return HadamardMatrices.GoethalsSeidel(rows);
        }

        yield return FieldSchemes.MultiplicationTable(rows, levels);
        yield return FieldSchemes.Quadratic(rows, levels);
        yield return FromStore(rows, levels, blocks: 1);
        var low = Primes.Part(levels, Primes.Of(levels)[0]);
        foreach (var part in Primes.ProperDivisors(rows))
        {
            var (q, rest) = (part - 1, rows / part);
            if (part % levels == 0 && rest % levels == 0)
            {
                yield return Kronecker(Widest(part, levels), Widest(rest, levels));
            }

            if (Primes.Exponent(rest, q) is { } steps and <= Scarpis.MostSteps
                && Widest(part, levels) is { IsSquare: true } small)
            {
                yield return Scarpis.Enlarge(small, steps);
            }

            if (low < levels)
            {
                yield return DirectProduct(Widest(part, low), Widest(rest, levels / low));
            }
        }

        for (var upper = rows / levels / 2; upper > Math.Max(0, (rows / levels / 2) - MostSplits); upper--)
        {
            yield return Stack(Widest(upper * levels, levels), Widest(rows - (upper * levels), levels));
        }
    }

    /// <summary>Over the direct product of their groups, of which the first has the least prime.</summary>
    private static DifferenceScheme DirectProduct(DifferenceScheme first, DifferenceScheme second) => new(
        first.Rows * second.Rows,
        Math.Min(first.Columns, second.Columns),
        first.Levels * second.Levels,
        $"a direct product of schemes with {first.Levels} and {second.Levels} levels",
        () =>
        {
            var (low, high) = (first.Make(), second.Make());
            return (row, column) => low(row % first.Rows, column) + (first.Levels * high(row / first.Rows, column));
        });

    private static DifferenceScheme Stack(DifferenceScheme first, DifferenceScheme second) => new(
        first.Rows + second.Rows,
        Math.Min(first.Columns, second.Columns),
        first.Levels,
        $"one of {first.Rows} rows above one of {second.Rows}",
        () =>
        {
            var (upper, lower) = (first.Make(), second.Make());
            return (row, column) => row < first.Rows ? upper(row, column) : lower(row - first.Rows, column);
        });
}
