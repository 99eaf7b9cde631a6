using OaProofs.Existence.Algebra;

namespace OaProofs.Existence.OrbitSearch;

/// <summary>
/// One starter run for each orbit of runs under a <see cref="OrbitSearch.Symmetry"/>, perhaps partly filled, and the
/// slack that they leave in each of the <see cref="OrbitSearch.Equations"/>.
/// </summary>
internal sealed class Starters
{
    private readonly List<StarterRun> runs = [];
    private readonly int strength, radix;
    private readonly int[] equationOf, slack, weight;
    private readonly long?[] costAfter;

    public Starters(Symmetry symmetry)
    {
        Symmetry = symmetry;
        strength = symmetry.Problem.Strength;
        Equations = new(symmetry);
        (equationOf, radix) = (Equations.Table, Equations.Radix);
        slack = [.. Equations.All.Select(equation => equation.Total)];
        weight = [.. Equations.All.Select(equation => equation.Weight)];
        Work = 8L * equationOf.Length;
        Cost = CostFrom(point: 0);
        symmetry.Action.Stabilisers.ForEach(AddRun);
        Columns = [.. symmetry.FactorOrbits.Select(orbit => runs.SelectMany(run => CellsOf(run, orbit)).ToArray())];
        costAfter = new long?[Columns.Length];
    }

    public Symmetry Symmetry { get; }

    public Equations Equations { get; }

    /// <summary>What each equation still lacks.</summary>
    public ReadOnlySpan<int> Slack => slack;

    /// <summary>The cells of each orbit of factors.</summary>
    public Slot[][] Columns { get; }

    /// <summary>A weighted sum of the squared errors in the margins. It is 0 for an array.</summary>
    public long Cost { get; private set; }

    /// <summary>About how many table entries were read so far, which measures time alike on every machine.</summary>
    public long Work { get; set; }

    /// <summary>False if some cell has no option, or some total is plainly no sum of the orbits' lengths.</summary>
    public bool IsPlausible => Columns.All(cells => cells.All(cell => cell.Options.Length > 0))
        && (runs[0].Stabiliser != SmallGroup.Trivial || slack.All(missing => missing % Symmetry.Group.Order == 0));

    /// <summary>
    /// The cost when the orbits of factors up to this one are rightly filled, and the rest are empty.
    /// </summary>
    public long CostAfter(int orbit) => costAfter[orbit] ??= CostFrom(Equations.FirstPoint(orbit + 1));

    /// <summary>Fills an empty cell, and says whether every equation that it touches still has room.</summary>
    public bool Fill(Slot cell, int option)
    {
        var hasRoom = true;
        cell.Chosen = option;
        foreach (var point in cell.Options[option])
        {
            hasRoom &= Add(cell.Run, point);
        }

        return hasRoom;
    }

    /// <summary>Fills an empty orbit of factors with an option for each cell.</summary>
    public void FillOrbit(int orbit, int[] options)
    {
        foreach (var (cell, option) in Columns[orbit].Zip(options))
        {
            Fill(cell, option);
        }
    }

    public void Clear(Slot cell)
    {
        foreach (var point in cell.Options[cell.Chosen])
        {
            Remove(cell.Run, point);
        }
    }

    /// <summary>Puts one point into a run, and says whether every equation that it touches still has room.</summary>
    public bool Add(StarterRun run, int point)
    {
        var signs = Count(point, run.Points.AsSpan(0, run.Filled), strength - 1, run.Length);
        run.Points[run.Filled++] = point;
        return signs >= 0;
    }

    public void Remove(StarterRun run, int point)
    {
        var place = --run.Filled;
        while (run.Points[place] != point)
        {
            place--;
        }

        run.Points[place] = run.Points[run.Filled];
        Count(point, run.Points.AsSpan(0, run.Filled), strength - 1, -run.Length);
    }

    /// <summary>A quick test that <see cref="Fill"/> must pass to return true.</summary>
    public bool MayFit(Slot cell, int option) =>
        HasRoom(cell.Options[option][0], cell.Run.Points.AsSpan(0, cell.Run.Filled), strength - 1, cell.Run.Length);

    /// <summary>All the images of the starter runs, each as its points in ascending order.</summary>
    public int[][] Develop() =>
    [
        .. from run in runs
           from g in run.Transversal
           select run.Points.Skip(strength - 1).Select(point => Symmetry.Points[point].Images[g]).Order().ToArray(),
    ];

    /// <summary>
    /// Takes from each equation of a combination and so many more points. Negative if a slack gets so.
    /// </summary>
    private int Count(int combination, ReadOnlySpan<int> points, int more, int runs)
    {
        var signs = 0;
        if (more > 1)
        {
            for (var last = more - 1; last < points.Length; last++)
            {
                signs |= Count((combination * radix) + points[last], points[..last], more - 1, runs);
            }

            return signs;
        }

        var equations = equationOf.AsSpan(combination * radix, radix);
        var change = 0L;
        foreach (var point in points)
        {
            var equation = equations[point];
            var before = slack[equation];
            slack[equation] = before - runs;
            signs |= before - runs;
            change += (long)weight[equation] * (runs - before - before);
        }

        Cost += change * runs;
        Work += points.Length + 4;
        return signs;
    }

    private bool HasRoom(int combination, ReadOnlySpan<int> points, int more, int runs)
    {
        Work += 4;
        for (var place = points.Length - 1; place >= 0; place--)
        {
            var longer = (combination * radix) + points[place];
            if (more > 1 ? !HasRoom(longer, points[..place], more - 1, runs) : slack[equationOf[longer]] < runs)
            {
                return false;
            }
        }

        return true;
    }

    private long CostFrom(int point) => Equations.All.Sum(equation =>
        equation.Points[^1] >= point ? (long)equation.Total * equation.Total * equation.Weight : 0);

    private void AddRun(ulong stabiliser)
    {
        var anyLevel = Enumerable.Range(Symmetry.Points.Count, strength - 1);
        int[] points = [.. anyLevel, .. new int[Symmetry.Problem.Levels.Factors]];
        int[] transversal = [.. Symmetry.Group.Transversal(stabiliser, within: Symmetry.Group.Whole)];
        var first = runs is [.., var last] ? last.First + last.Length : 0;
        runs.Add(new(stabiliser, transversal, first, points) { Filled = strength - 1 });
    }

    /// <summary>
    /// A run's stabiliser carries a level of one factor to levels of others, but never to two of one.
    /// </summary>
    private List<Slot> CellsOf(StarterRun run, FactorOrbit orbit)
    {
        List<Slot> cells = [];
        HashSet<int> reached = [];
        for (var factor = orbit.First; reached.Count < orbit.Factors; factor += orbit.Levels)
        {
            if (reached.Contains(factor))
            {
                continue;
            }

            var options = Enumerable.Range(factor, orbit.Levels).Select(ImagesOf).ToArray();
            var before = reached.Count;
            reached.UnionWith(options[0].Select(point => Symmetry.Points[point].Factor));
            cells.Add(new(run, Array.FindAll(options, points => points.Length == reached.Count - before)));
        }

        return cells;

        int[] ImagesOf(int point) => run.Stabiliser == SmallGroup.Trivial
            ? [point]
            : [.. SmallGroup.Members(run.Stabiliser).Select(g => Symmetry.Points[point].Images[g]).Distinct()];
    }
}
