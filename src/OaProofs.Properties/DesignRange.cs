using FsCheck;
using FsCheck.Fluent;

namespace OaProofs.Properties;

/// <summary>Designs to draw from, and the generators and shrinkers for things that belong to them.</summary>
/// <remarks>
/// The row of the classification is drawn first, or most designs would be mixed ones in one row. Then come k and the
/// levels, in any order. Half the time the strength is the least or the greatest that the row has for those.
/// </remarks>
public sealed class DesignRange
{
    private const int RunLimit = 1 << 16, LevelLimit = 16;

    // The order of shrinking: by k, then by the number of runs, then by t.
    private readonly Design[] designs;

    private DesignRange(IEnumerable<Design> designs)
    {
        this.designs = [.. designs];
        if (this.designs is [])
        {
            throw new InputException("the range has no design to draw");
        }
    }

    /// <summary>The designs themselves. One shrinks to the least k that fails.</summary>
    public Arbitrary<Design> Designs => Arb.From(Draw(), Smaller);

    /// <summary>Every strength of every design, equal or mixed, up to a number of runs and of levels.</summary>
    /// <param name="runs">The most runs of the full factorial, from 2 to 65536.</param>
    /// <param name="levels">The most levels of a factor, from 2 to 16.</param>
    /// <exception cref="InputException">One of those is out of range.</exception>
    public static DesignRange UpTo(int runs, int levels = 5)
    {
        if (runs is < 2 or > RunLimit || levels is < 2 or > LevelLimit)
        {
            throw new InputException($"a range may have 2 to {RunLimit} runs and 2 to {LevelLimit} levels");
        }

        return new(
            from counts in Ascending(2, levels, runs)
            where counts.Length > 0
            from t in Enumerable.Range(0, counts.Length + 1)
            let design = new Design(counts, t)
            orderby design.Factors, design.Variables, t
            select design);
    }

    /// <summary>Every strength of the two-level designs with up to 16 factors.</summary>
    /// <exception cref="InputException">The number is not from 1 to 16.</exception>
    public static DesignRange TwoLevel(int maxK) => maxK is >= 1 and <= 16
        ? UpTo(1 << maxK, levels: 2)
        : throw new InputException($"the greatest k must be from 1 to 16, not {maxK}");

    /// <summary>The designs that meet a condition, which must not depend on the order of the factors.</summary>
    /// <exception cref="InputException">There is none.</exception>
    public DesignRange Where(Func<Design, bool> condition) => new(designs.Where(condition));

    /// <summary>One thing for a design. It shrinks to the least k, and then to the shortest word.</summary>
    /// <exception cref="InputException">No design in the range has one.</exception>
    public Arbitrary<T> With<T>(Family<T> family)
        where T : Sample
    {
        var range = Where(family.ExistsFor);
        return Arb.From(
            range.Draw().SelectMany(family.For),
            sample => range.Smaller(sample.Design).SelectMany(design => family.On(design, sample))
                .Concat(family.Shorter(sample)));
    }

    /// <summary>Two things for the same design, which shrink together.</summary>
    /// <exception cref="InputException">No design in the range has both.</exception>
    public Arbitrary<(TFirst First, TSecond Second)> With<TFirst, TSecond>(Family<TFirst> first, Family<TSecond> second)
        where TFirst : Sample
        where TSecond : Sample
    {
        var range = Where(design => first.ExistsFor(design) && second.ExistsFor(design));
        IEnumerable<(TFirst, TSecond)> Shrink((TFirst A, TSecond B) pair)
        {
            var moved =
                from design in range.Smaller(pair.A.Design)
                from b in second.On(design, pair.B)
                from a in first.On(design, pair.A)
                select (a, b);
            return moved
                .Concat(first.Shorter(pair.A).Select(a => (a, pair.B)))
                .Concat(second.Shorter(pair.B).Select(b => (pair.A, b)));
        }

        var pairs = from design in range.Draw() from a in first.For(design) from b in second.For(design) select (a, b);
        return Arb.From<(TFirst, TSecond)>(pairs, Shrink);
    }

    /// <summary>The ascending lists of level counts, from the least on, whose product is at most the runs.</summary>
    private static IEnumerable<int[]> Ascending(int least, int greatest, int runs)
    {
        var longer =
            from s in Enumerable.Range(least, greatest - least + 1)
            where s <= runs
            from rest in Ascending(s, greatest, runs / s)
            select (int[])[s, .. rest];
        return longer.Prepend([]);
    }

    private static Gen<Design[]> OneGroup<TKey>(Design[] designs, Func<Design, TKey> key) =>
        Gen.Elements(designs.GroupBy(key).Select(group => group.ToArray()).ToList().AsEnumerable());

    private Gen<Design> Draw() =>
        from row in OneGroup(designs, design => new DesignGroup(design).Regime)
        from ofK in OneGroup(row, design => design.Factors)
        from ofLevels in OneGroup(ofK, design => string.Join(',', design.Levels))
        from design in Gen.OneOf(Gen.Elements(ofLevels[0], ofLevels[^1]), Gen.Elements(ofLevels))
        from levels in Gen.Shuffle(design.Levels.AsEnumerable())
        select new Design(levels, design.Strength);

    // All of them, since a property may hold for the next smaller design and fail for the one before.
    private IEnumerable<Design> Smaller(Design design)
    {
        var sorted = $"{new Design(design.Levels.Order(), design.Strength)}";
        return designs.TakeWhile(other => $"{other}" != sorted);
    }
}
