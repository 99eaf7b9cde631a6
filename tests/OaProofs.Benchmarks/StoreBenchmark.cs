using System.Diagnostics;
using OaProofs.Arrays.Bounds;
using OaProofs.Cli;
using OaProofs.Core;
using OaProofs.Existence;
using OaProofs.Existence.Constructions;
using OaProofs.Existence.OrbitSearch;
using OaProofs.Existence.Stored;

namespace OaProofs.Benchmarks;

/// <summary>
/// The generator of the stored arrays. <c>store N LEVELS T [HOW [SECONDS [SEED [ORDER]]]]</c> searches for five
/// minutes, or for so many seconds, and prints an entry for a file of <c>src/OaProofs.Existence/Stored</c>. HOW is
/// "search", which is that of <c>find</c>; "groups", for its part that prescribes a group, of any ORDER unless given;
/// "scheme", the same for a difference scheme that develops into the array; "tower"; or "lines", for
/// <see cref="LineArrays"/>.
/// </summary>
internal sealed class StoreBenchmark : IBenchmark
{
    public string Name => "store";

    public bool Run(string[] arguments)
    {
        if (arguments is not [var runs, var levels, var strength, .. var rest])
        {
            Console.Error.WriteLine("store N LEVELS T [search|groups|scheme|tower|lines [SECONDS [SEED [ORDER]]]]");
            return false;
        }

        Problem problem = new(Number(runs), LevelCounts.Of(DesignOptions.ParseLevels(levels)), Number(strength));
        var seed = Number(rest.ElementAtOrDefault(2) ?? "1");
        int? order = rest is [_, _, _, var given] ? Number(given) : null;
        using CancellationTokenSource clock = new(TimeSpan.FromSeconds(Number(rest.ElementAtOrDefault(1) ?? "300")));
        var trial = rest.FirstOrDefault() switch
        {
            "groups" => Each(UnderGroups(shifts: 1).Next, Developed),
            "scheme" => Each(UnderGroups(shifts: problem.Levels.Groups[^1].Levels).Next, Scheme),
            "tower" => () => ByTower(problem, clock.Token),
            "lines" => Each(new LineArrays(problem, seed).Next, Developed),
            _ => Each(new ArraySearch(problem, seed).Next, make => Write(problem, make())),
        };
        var watch = Stopwatch.StartNew();
        Entry? entry = null;
        while (entry is null && !clock.IsCancellationRequested)
        {
            entry = trial();
        }

        Console.Error.WriteLine($"{problem}: {entry?.Heading ?? "none"} in {watch.Elapsed.TotalSeconds:F1} s");
        Console.WriteLine(entry);
        return entry is not null;

        SymmetrySearch UnderGroups(int shifts) => new(problem, dice => RunAction.Draw(problem.Runs, shifts, dice)
            is { } action && action.Group.Order == (order ?? action.Group.Order) ? action : null, seed);

        Entry Developed(Starters starters) => Write(problem, ArraySearch.Develop(starters));
    }

    private static Func<Entry?> Each<T>(Func<T?> trial, Func<T, Entry> write) =>
        () => trial() is { } found ? write(found) : null;

    /// <summary>
    /// Keeps the runs whose first factor is not shifted, and names each level by the shift that gives it. If that
    /// factor has more levels than the others, it is no column of the scheme, but gives its blocks.
    /// </summary>
    private static Entry Scheme(Starters starters)
    {
        var (points, kinds) = (starters.Symmetry.Points, starters.Symmetry.Problem.Levels.Groups);
        var (s, blocks) = (kinds[^1].Levels, kinds[0].Levels / kinds[^1].Levels);
        var runs = starters.Develop().Select(run => run.OrderByDescending(point => points[point].Levels).ToArray());
        var rows = runs.Where(run => run[0] == points[run[0]].Images[..s].Min()).OrderBy(run => run[0]).ToArray();
        var columns = Enumerable.Range(0, rows[0].Length).Skip(blocks > 1 ? 1 : 0).Select(column =>
            rows.Select(row => Array.IndexOf(points[points[row[column]].Factor].Images, row[column]))).ToArray();
        return Entry.Of($"D({rows.Length}, {columns.Length}, {s}{(blocks > 1 ? $", {blocks}" : "")})", columns);
    }

    private static Entry? ByTower(Problem problem, CancellationToken clock)
    {
        Design design = new(problem.Levels.Each, problem.Strength);
        try
        {
            var array = TowerCheck.Of(design, problem.Runs, TowerCheck.RelationFor(design), null, clock).Array
                ?? throw new InputException($"no tower finds an {problem}");
            var columns = array.Levels.Select((count, factor) => new Column(count, run => array[run, factor]));
            return Write(problem, new([.. columns], "a tower"));
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }

    /// <summary>With its spare columns too. Of a regular fraction, only the runs p^0, p^1, … are needed.</summary>
    private static Entry Write(Problem problem, Construction array)
    {
        Column[] columns = [.. array.Columns.OrderByDescending(column => column.Levels)];
        var whole = $"{problem with { Levels = LevelCounts.Of(columns.Select(column => column.Levels)) }}";
        var primes = Primes.Of(problem.Runs);
        var starters = primes.Select((_, place) => (int)LevelCounts.Product(primes[..place])).ToArray();
        var brief = Entry.Of(whole, columns.Select(column => starters.Select(column.At)));
        int[][] entries = [.. columns.Select(column => Enumerable.Range(0, problem.Runs).Select(column.At).ToArray())];
        var isRegular = Primes.IsPower(problem.Runs)
            && entries.Index().All(each => new StoredArray(brief).Column(each.Index).SequenceEqual(each.Item));
        return isRegular ? brief : Entry.Of(whole, entries);
    }

    private static int Number(string text) => int.Parse(text, provider: null);
}
