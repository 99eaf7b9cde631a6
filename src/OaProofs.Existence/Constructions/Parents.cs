using OaProofs.Arrays.Bounds;
using OaProofs.Existence.Algebra;
using OaProofs.Existence.Schemes;
using OaProofs.Existence.Stored;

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

/// <summary>The parents that Hadamard matrices, difference schemes and the stored arrays give.</summary>
internal sealed class Parents
{
    // Columns with more levels than any factor, and than this, gain nothing over their divisors.
    private const int MostSpareLevels = 12;

    private readonly SchemeTable schemes = new();
    private readonly BlockedSchemes blockedSchemes;

    public Parents(Func<Problem, Plan?> solve) => blockedSchemes = new(schemes, solve);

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

        foreach (var stored in StoredArray.All.Where(each => each.Problem.Runs == runs && each.Problem.Strength == 2))
        {
            var first = stored.Problem.Levels.Groups[0].Levels;
            yield return new(first, stored.Problem.Levels.With(first, -1), () => Sporadic.Make(stored));
        }

        foreach (var parent in levels.Groups.SelectMany(group => WithWideColumn(runs, group.Levels)))
        {
            yield return parent;
        }
    }

    /// <summary>Plackett and Burman's arrays (Biometrika 33, 1946): a Hadamard matrix but for one column.</summary>
    public static Construction WithoutConstant(DifferenceScheme signs)
    {
        var entry = signs.Normalised();
        var columns = Enumerable.Range(1, signs.Columns - 1).Select(column => new Column(2, run => entry(run, column)));
        return new([.. columns], $"{signs}");
    }

    /// <summary>
    /// Bose and Bush's development (Annals of Mathematical Statistics 23, 1952). Each row gives s runs, by adding each
    /// symbol to it, and the first column says which row it was.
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
    /// One wide column with b·s^m levels, after Wang and Wu (Journal of the American Statistical Association 86, 1991).
    /// A run is a row of a scheme over GF(s) in b blocks, and a vector of GF(s)^m. Each column of the scheme is
    /// developed by each linear form in the vector. The block and the vector make up the wide column.
    /// </summary>
    private IEnumerable<Parent> WithWideColumn(int runs, int wide) =>
        from blocks in Primes.ProperDivisors(wide)
        let vectors = wide / blocks
        from s in Primes.ProperDivisors(vectors).Append(vectors)
        where Primes.Exponent(vectors, s) is not null
        let scheme = blockedSchemes.Widest(runs / vectors, s, blocks)
        where scheme is not null
        let developed = LevelCounts.Of(s, scheme.Columns * ((vectors - 1) / (s - 1)))
        select new Parent(scheme.Rows, developed.With(wide, 1), () => Develop(scheme, blocks, vectors), Shared: blocks);

    private static Construction Develop(DifferenceScheme scheme, int blocks, int vectors)
    {
        var entry = scheme.Make();
        GaloisField field = new(scheme.Levels);
        var developed =
            from column in Enumerable.Range(0, scheme.Columns)
            from form in Geometry.AllPoints(vectors, field.Order)
            select new Column(field.Order, run => field.Add(entry(Row(run), column), field.Inner(form, run % vectors)));
        Column wide = new(blocks * vectors, run => (Row(run) / (scheme.Rows / blocks) * vectors) + (run % vectors));
        var method = $"{scheme.AsScheme} in {blocks} blocks, developed beside a column of {wide.Levels} levels";
        return new([new(scheme.Rows, Row), wide, .. developed], method);

        int Row(int run) => run / vectors;
    }
}
