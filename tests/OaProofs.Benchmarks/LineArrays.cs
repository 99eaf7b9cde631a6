using OaProofs.Arrays.Bounds;
using OaProofs.Existence.Algebra;
using OaProofs.Existence.OrbitSearch;

namespace OaProofs.Benchmarks;

/// <summary>
/// The search behind the stored arrays with 36 runs and many two-level factors, which have too little symmetry for the
/// search of <c>find</c>. It starts from the Hadamard matrix of a Menon difference set in Z_2² × Z_3², as by Turyn
/// (Pacific Journal of Mathematics 15, 1965).
/// <para>
/// The runs are four copies of the affine plane of order 3, whose lines have four directions. The columns fall into
/// four classes: in copy b, a column of class c is constant on the lines of direction b + c. Each class but the first
/// holds 9 two-level columns, and any class may hold one factor with 3 or 6 levels instead. A search then adds columns.
/// </para>
/// </summary>
internal sealed class LineArrays(Problem problem, int seed)
{
    private const int Copies = 4, Points = 9, Runs = Copies * Points;
    private const long Work = 200_000_000;

    private static readonly (int X, int Y)[] Directions = [(1, 0), (0, 1), (1, 1), (1, 2)];

    private readonly Dice dice = new(seed);

    /// <summary>One trial, for 36 runs and up to three factors of 3 levels, of which one may have 6.</summary>
    public Starters? Next()
    {
        int[] wide = [.. problem.Levels.Each.Where(levels => levels > 2)];
        var narrow =
            from kind in Enumerable.Range(0, Copies).Skip(wide.Length)
            from point in Enumerable.Range(0, Points)
            select Column(run => OnLineThrough(point, kind, run) ^ Sign(kind, run));
        int[][] start = [.. wide.Select(Wide), .. narrow];

        // With no symmetry, each factor is an orbit and each run a cell.
        var trivial = SmallGroup.Random(order: 1, dice);
        List<FactorOrbit> orbits = [];
        List<Point> points = [];
        foreach (var levels in problem.Levels.Each)
        {
            List<ulong> levelStabilisers = [.. Enumerable.Repeat(trivial.Whole, levels)];
            orbits.Add(new(points.Count, Factors: 1, levels, trivial.Whole, levelStabilisers));
            points.AddRange(orbits[^1].Points(trivial));
        }

        RunAction action = new(trivial, trivial.Whole, trivial.Whole, [.. Enumerable.Repeat(trivial.Whole, Runs)]);
        Starters starters = new(new(problem, action, orbits, points));
        return new Attempt(starters, dice, Work).Run(start).Length == orbits.Count ? starters : null;
    }

    /// <summary>The lines, in any order in each copy. Six levels also show the signs of the next class.</summary>
    private int[] Wide(int levels, int kind)
    {
        int[][] names = [.. Enumerable.Range(0, Copies).Select(_ => dice.Order(3))];
        return Column(run => names[run / Points][Line(kind, run)] + (levels == 6 ? 3 * Sign(kind + 1, run) : 0));
    }

    private static int Line(int kind, int run)
    {
        var (x, y) = Directions[(run / Points) ^ kind];
        return ((x * (run % Points / 3)) + (y * (run % 3))) % 3;
    }

    private static int OnLineThrough(int point, int kind, int run) =>
        Line(kind, run) == Line(kind, (run / Points * Points) + point) ? 1 : 0;

    /// <summary>A Hadamard matrix of order 4, whose first column is constant.</summary>
    private static int Sign(int kind, int run) => (run / Points == kind) ^ (run / Points == 0) ? 1 : 0;

    private static int[] Column(Func<int, int> level) => [.. Enumerable.Range(0, Runs).Select(level)];
}
