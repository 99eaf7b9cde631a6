using OaProofs.Arrays.Bounds;
using OaProofs.Existence.Constructions;
using OaProofs.Existence.Schemes;

namespace OaProofs.Existence.Searching;

/// <summary>
/// Arrays and difference schemes that no rule gives. None is stored: a seed is the number of a <see cref="Trial"/> that
/// finds one, and that trial is run again when it is needed. So a change to the search calls for new numbers, which
/// the benchmark "seeds" finds.
/// </summary>
internal static class Seeds
{
    /// <summary>Each is the problem of a developed scheme, without the column that numbers its rows.</summary>
    public static readonly Seed[] Schemes =
    [
        Of(45, [(3, 9)], trial: 512),
        Of(63, [(3, 12)], trial: 281),
        Of(72, [(6, 6)], trial: 1024),
        Of(75, [(5, 8)], trial: 117376),
        Of(80, [(4, 10)], trial: 348),
        Of(96, [(4, 16)], trial: 2176),
        Of(99, [(3, 13)], trial: 77312),
        Of(112, [(4, 12)], trial: 9216),
        Of(117, [(3, 13)], trial: 249),
        Of(144, [(6, 8)], trial: 48),
        Of(144, [(12, 6)], trial: 26),
        Of(192, [(8, 8)], trial: 2048),
    ];

    public static readonly Seed[] Arrays =
    [
        Of(12, [(3, 1), (2, 4)], trial: 1024),
        Of(20, [(5, 1), (2, 8)], trial: 1024),
        Of(28, [(7, 1), (2, 12)], trial: 96),
        Of(36, [(3, 1), (2, 18)], trial: 32),
        Of(36, [(6, 1), (3, 8), (2, 10)], trial: 1536),
        Of(36, [(6, 1), (3, 9), (2, 3)], trial: 700),
        Of(36, [(6, 2), (2, 13)], trial: 169472),
        Of(36, [(6, 2), (3, 1), (2, 10)], trial: 126464),
        Of(36, [(6, 2), (3, 4), (2, 9)], trial: 1536),
        Of(36, [(6, 2), (3, 5), (2, 2)], trial: 49),
        Of(36, [(6, 3), (2, 8)], trial: 48),
        Of(36, [(6, 3), (3, 1), (2, 4)], trial: 266752),
        Of(36, [(6, 3), (3, 3), (2, 1)], trial: 285184),
        Of(36, [(6, 3), (3, 7)], trial: 6308),
        Of(44, [(11, 1), (2, 12)], trial: 3633),
        Of(60, [(5, 1), (2, 18)], trial: 105728),
        Of(60, [(6, 1), (2, 18)], trial: 2048),
        Of(60, [(10, 1), (2, 15)], trial: 109056),
        Of(60, [(15, 1), (2, 12)], trial: 6656),
        Of(72, [(6, 5), (4, 1), (3, 7), (2, 15)], trial: 102),
        Of(72, [(6, 5), (4, 1), (3, 8), (2, 8)], trial: 4352),
        Of(72, [(6, 6), (4, 1), (3, 3), (2, 14)], trial: 4352),
        Of(72, [(6, 6), (4, 1), (3, 4), (2, 7)], trial: 36736),
        Of(72, [(6, 6), (4, 1), (3, 7), (2, 6)], trial: 89600),
        Of(72, [(12, 1), (6, 5), (3, 7), (2, 7)], trial: 1971),
        Of(72, [(12, 1), (6, 6), (3, 3), (2, 6)], trial: 141568),
        Of(84, [(7, 1), (3, 1), (2, 14)], trial: 15616),
        Of(100, [(10, 3), (5, 3), (2, 16)], trial: 118784),
        Of(100, [(10, 3), (5, 8)], trial: 184),
        Of(100, [(10, 4)], trial: 3112),
        Of(108, [(6, 9), (3, 4)], trial: 30976),
        Of(108, [(6, 11)], trial: 4528),
        Of(144, [(6, 4), (4, 10)], trial: 992),
        Of(48, [(3, 1), (2, 9)], trial: 1270, strength: 3),
        Of(54, [(3, 5)], trial: 35, strength: 3),
    ];

    public static DifferenceScheme? Scheme(int rows, int levels) =>
        Array.Find(Schemes, seed => seed.Problem.Runs == rows * levels && seed.Problem.Levels[levels] > 0) is { } found
            ? new(rows, found.Problem.Levels.Factors, levels, "found by search", () => Differences(found))
            : null;

    /// <summary>At strength 2, where their columns can be replaced.</summary>
    public static IEnumerable<Parent> Parents(int runs) =>
        from seed in Arrays
        where seed.Problem.Runs == runs && seed.Problem.Strength == 2
        let first = seed.Problem.Levels.Groups[0].Levels
        select new Parent(first, seed.Problem.Levels.With(first, -1), () => Develop(seed.Run(isScheme: false)));

    /// <summary>At any strength, as they are.</summary>
    public static IEnumerable<Step> Steps(Problem problem) =>
        from seed in Arrays
        where seed.Problem with { Levels = problem.Levels } == problem && seed.Problem.Levels.Contains(problem.Levels)
        select new Step(() => Develop(seed.Run(isScheme: false)));

    /// <summary>The array of some starter runs, with the most levels first.</summary>
    public static Construction Develop(Starters starters)
    {
        var (runs, symmetry) = (starters.Develop(), starters.Symmetry);
        var columns = runs[0].Select(point => symmetry.Points[point])
            .Select((point, factor) => new Column(point.Levels, run => runs[run][factor] - point.Factor));
        var how = symmetry.Group.Order == 1 ? "" : $" under a group of order {symmetry.Group.Order}";
        var method = $"an {symmetry.Problem} found by search{how}";
        return new([.. columns.OrderByDescending(column => column.Levels)], method);
    }

    /// <summary>
    /// Names each level by the shift that gives it, and keeps the runs whose first factor is not shifted.
    /// </summary>
    private static Matrix Differences(Seed seed)
    {
        var starters = seed.Run(isScheme: true);
        var points = starters.Symmetry.Points;
        var rows = Array.FindAll(starters.Develop(), run => run[0] == 0);
        return (row, column) => Array.IndexOf(points[points[rows[row][column]].Factor].Images, rows[row][column]);
    }

    private static Seed Of(int runs, (int Levels, int Factors)[] groups, int trial, int strength = 2) => new(
        new(runs, groups.Aggregate(LevelCounts.None, (all, group) => all.With(group.Levels, group.Factors)), strength),
        trial);

    internal sealed record Seed(Problem Problem, int Number)
    {
        public Starters Run(bool isScheme) => Trial.Run(Problem, isScheme, Number)
            ?? throw new InvalidOperationException($"Trial {Number} no longer finds an {Problem}.");
    }
}
