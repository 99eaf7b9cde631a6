using OaProofs.Arrays.Bounds;
using OaProofs.Existence.Algebra;
using OaProofs.Existence.Schemes;
using OaProofs.Existence.Searching;

namespace OaProofs.Existence.Constructions;

/// <summary>An array of strength 2 whose columns are there to be replaced.</summary>
/// <param name="First">The levels of its first column.</param>
/// <param name="Others">Those of the rest.</param>
/// <param name="Make">Does the work.</param>
/// <param name="Shared">
/// If more than 1, the first column is not orthogonal to all the rest: cut into so many equal ranges, it is part of
/// another. The array that replaces it must then give up a column with so many levels.
/// </param>
internal sealed record Parent(int First, LevelCounts Others, Func<Construction> Make, int Shared = 1);

/// <summary>The parents that Hadamard matrices, difference schemes and the <see cref="Seeds"/> give.</summary>
internal sealed class Parents
{
    // Columns with more levels than any factor, and than this, gain nothing over their divisors.
    private const int MostSpareLevels = 12;

    private readonly SchemeTable schemes = new();

    public IEnumerable<Parent> For(int runs, LevelCounts levels)
    {
        if (levels.Groups is [(2, _)] && schemes.Widest(runs, 2) is { Columns: > 2 } signs)
        {
            yield return new(2, LevelCounts.Of(2, signs.Columns - 2), () => WithoutConstant(signs));
        }

        var most = Math.Max(levels.Groups[0].Levels, MostSpareLevels);
        foreach (var s in Primes.ProperDivisors(runs).Where(s => s <= most && runs / s % s == 0))
        {
            var scheme = schemes.Widest(runs / s, s);
            yield return new(scheme.Rows, LevelCounts.Of(s, scheme.Columns), () => Develop(scheme));
        }

        foreach (var (wide, _) in levels.Groups.Where(group => Primes.IsPower(group.Levels)))
        {
            if (WithWideColumn(runs, wide) is { } parent)
            {
                yield return parent;
            }
        }

        foreach (var parent in Seeds.Parents(runs))
        {
            yield return parent;
        }
    }

    private static Construction WithoutConstant(DifferenceScheme signs)
    {
        var entry = signs.Normalised();
        var columns = Enumerable.Range(1, signs.Columns - 1).Select(column => new Column(2, run => entry(run, column)));
        return new([.. columns], $"{signs}");
    }

    /// <summary>
    /// Each row gives s runs, by adding each symbol to it, and the first column says which row it was.
    /// </summary>
    private static Construction Develop(DifferenceScheme scheme)
    {
        var (entry, s) = (scheme.Make(), scheme.Levels);
        Symbols symbols = new(s);
        var developed = Enumerable.Range(0, scheme.Columns)
            .Select(column => new Column(s, run => symbols.Add(entry(run / s, column), run % s)));
        return new([new(scheme.Rows, run => run / s), .. developed], $"{scheme.AsScheme}, developed");
    }

    /// <summary>
    /// One column with p^(m+1) levels, as by Wang and Wu. A run is a row of a scheme over GF(p) and a vector of
    /// GF(p)^m, and each column of the scheme is developed by each linear form. The scheme holds all p multiples of one
    /// column. Those, with the vector, make up the wide column.
    /// </summary>
    private Parent? WithWideColumn(int runs, int wide)
    {
        var p = Primes.Of(wide)[0];
        var vectors = wide / p;
        var rows = runs / vectors;
        if (vectors == 1 || rows == p)
        {
            return null;
        }

        // With two levels, any column is with the constant one all of its multiples.
        var scheme = p == 2
            ? schemes.Widest(rows, p)
            : SchemeTable.Kronecker(schemes.Widest(p, p), schemes.Widest(rows / p, p));
        var spacing = p == 2 ? 1 : scheme.Columns / p;
        int[] kept = [.. Enumerable.Range(0, scheme.Columns).Except(Enumerable.Range(0, p).Select(i => i * spacing))];
        int[] forms = [.. Geometry.AllPoints(vectors, p)];
        return new(rows, LevelCounts.Of(p, kept.Length * forms.Length).With(wide, 1), Make, Shared: p);

        Construction Make()
        {
            var entry = scheme.Normalised();
            int[] sorted = [.. Enumerable.Range(0, rows).OrderBy(row => entry(row, spacing))];
            Symbols space = new(vectors);
            var developed =
                from column in kept
                from form in forms
                select new Column(p, run => Level(column, form, run));
            Column merged = new(wide, run => (run / (runs / p) * vectors) + (run % vectors));
            var method = $"{scheme.AsScheme}, developed, with columns merged into one of {wide} levels";
            return new([new(rows, run => run / vectors), merged, .. developed], method);

            int Level(int column, int form, int run) =>
                (entry(sorted[run / vectors], column) + space.Dot(form, run % vectors)) % p;
        }
    }
}
