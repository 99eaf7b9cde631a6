using System.Collections.Immutable;
using OaProofs.Arrays.Bounds;

namespace OaProofs.Existence.Constructions;

/// <summary>
/// At strength 2, a column with s levels may be replaced by any array with s runs, which we call its load. Each column
/// of a parent but the first takes as great a load as it can, in every way, and the first must take what is left.
/// </summary>
internal sealed class Replacement(Func<Problem, bool> isSolved)
{
    // Of the ways to load the columns so far, this many are followed up.
    private const int MostWays = 64;

    private readonly Parents parents = new();
    private readonly Dictionary<(int, LevelCounts), List<LevelCounts>> greatestLoads = [];

    public IEnumerable<Step> Steps(Problem problem) =>
        from parent in problem.Strength == 2 ? parents.For(problem.Runs, problem.Levels) : []
        from way in Ways(parent, problem.Levels)
        let loads = way.Loads.Prepend(new(parent.First, way.Left.With(parent.Shared, 1), 2)).ToArray()
        let needs = loads.Distinct().ToArray()
        select new Step(needs, arrays => Replace(parent, loads, needs.Zip(arrays).ToDictionary()));

    private List<Way> Ways(Parent parent, LevelCounts levels)
    {
        List<Way> ways = [new(levels, [])];
        var room = parent.Others.Freedom + parent.First - 1;
        foreach (var (size, count) in parent.Others.Groups)
        {
            var loads = GreatestLoads(size, levels);
            for (var column = 0; column < count && ways.Count > 0; column++)
            {
                room -= size - 1;
                var longer = ways.SelectMany(way => way.Extend(size, loads)).ToList();
                if (longer.TrueForAll(ways.Contains))
                {
                    room -= (size - 1) * (count - column - 1);
                    break;
                }

                ways = Undominated(longer.Where(way => way.Left.Freedom <= room));
            }
        }

        return ways;
    }

    private static List<Way> Undominated(IEnumerable<Way> ways)
    {
        List<Way> kept = [];
        foreach (var way in ways.OrderBy(way => way.Left.Freedom))
        {
            if (kept.Count < MostWays && !kept.Exists(other => way.Left.Contains(other.Left)))
            {
                kept.Add(way);
            }
        }

        return kept;
    }

    /// <summary>
    /// The arrays with so many runs, of the kinds of factor that are wanted, to which none can be added.
    /// </summary>
    private List<LevelCounts> GreatestLoads(int runs, LevelCounts wanted)
    {
        var kinds = LevelCounts.Of(wanted.Groups.Select(group => group.Levels).Where(levels => runs % levels == 0));
        if (greatestLoads.TryGetValue((runs, kinds), out var known))
        {
            return known;
        }

        List<LevelCounts> all = [LevelCounts.None];
        foreach (var levels in kinds.Each)
        {
            for (var next = 0; next < all.Count; next++)
            {
                var more = all[next].With(levels, 1);
                if (isSolved(new(runs, more, 2)))
                {
                    all.Add(more);
                }
            }
        }

        var solved = all.ToHashSet();
        var greatest = all.FindAll(load => !kinds.Each.Any(levels => solved.Contains(load.With(levels, 1))));
        return greatestLoads[(runs, kinds)] = greatest;
    }

    private static Construction Replace(Parent parent, Problem[] loads, Dictionary<Problem, Construction> arrays)
    {
        var whole = parent.Make();
        Stock stock = new(whole with { Columns = [.. whole.Columns.Skip(1)] });
        List<Column> columns = [];
        foreach (var (place, load) in loads.Index())
        {
            var column = place == 0 ? whole.Columns[0] : stock.Take(load.Runs);
            Stock parts = new(arrays[load]);
            var shared = parts.Take(place == 0 ? parent.Shared : 1);
            int[] sorted = [.. Enumerable.Range(0, load.Runs).OrderBy(shared.At)];
            columns.AddRange(load.Levels.Groups is []
                ? [column]
                : parts.Rest.Select(part => new Column(part.Levels, run => part.At(sorted[column.At(run)]))));
        }

        return new([.. columns, .. stock.Rest], Describe(whole, parent, loads, arrays[loads[0]]));
    }

    private static string Describe(Construction whole, Parent parent, Problem[] loads, Construction first)
    {
        var replaced = loads.Skip(1).Where(load => load.Levels[load.Runs] == 0).Select(load => load.Runs).Distinct();
        var beside = loads[0].Levels.Without(LevelCounts.Of(parent.Shared, 1));
        var rows = $"its {parent.First}-level column";
        var last = beside.Factors switch
        {
            _ when beside.Factors == 0 || beside[parent.First] > 0 => "",
            1 => $"; {rows} collapsed to {beside} levels",
            _ => $"; {rows} replaced by {beside} from {first.Quote(loads[0])}",
        };
        return whole.Method + string.Concat(replaced.Select(levels => $"; {levels}-level columns replaced")) + last;
    }

    /// <summary>The factors that are left when some columns have these loads.</summary>
    private sealed record Way(LevelCounts Left, ImmutableStack<Problem> Loads)
    {
        /// <summary>With each load that takes one of those factors, or as it is if none does.</summary>
        public IEnumerable<Way> Extend(int size, List<LevelCounts> loads) => loads
            .Select(load => new Way(Left.Without(load), Loads.Push(new(size, load, 2))))
            .Where(way => !way.Left.Equals(Left)).DefaultIfEmpty(this);
    }
}
