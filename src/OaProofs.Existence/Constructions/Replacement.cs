using System.Collections.Immutable;
using OaProofs.Arrays.Bounds;

namespace OaProofs.Existence.Constructions;

/// <summary>
/// Expansive replacement (Addelman, Technometrics 4, 1962). At strength 2, a column with s levels may be replaced by
/// any array with s runs: each level becomes one of those runs. So the 6 in a parent 6,3^6 may become 3,2, to give L18.
/// <para>
/// To answer a problem, the columns of a parent but the first are replaced in turn, each by an array that supplies some
/// of the wanted factors. The factors that are still wanted then make a smaller problem, for the first column.
/// </para>
/// </summary>
internal sealed class Replacement(Func<Problem, Plan?> solve)
{
    // Of the assignments to the columns so far, this many are followed up. It bounds the time, and may lose a plan.
    private const int MostAssignments = 64;

    private readonly Parents parents = new(solve);
    private readonly Dictionary<(int, LevelCounts), List<LevelCounts>> maximalArrays = [];

    public IEnumerable<RuleUse> Steps(Problem problem) =>
        from parent in problem.Strength == 2 ? parents.For(problem.Runs, problem.Levels) : []
        from assignment in Assignments(parent, problem.Levels)
        let forFirst = new Problem(parent.First, assignment.StillWanted.With(parent.Shared, 1), 2)
        let replacements = assignment.Replacements.Prepend(forFirst).ToArray()
        let needs = replacements.Distinct().ToArray()
        select new RuleUse(needs, arrays => Replace(parent, replacements, needs.Zip(arrays).ToDictionary()));

    private List<Assignment> Assignments(Parent parent, LevelCounts wanted)
    {
        List<Assignment> assignments = [new(wanted, [])];

        // The degrees of freedom in the columns that are not yet replaced, which must hold what is still wanted.
        var room = parent.Others.Freedom + parent.First - 1;
        foreach (var (levels, count) in parent.Others.Groups)
        {
            var arrays = MaximalArrays(levels, wanted);
            for (var column = 0; column < count && assignments.Count > 0; column++)
            {
                room -= levels - 1;
                var longer = assignments.SelectMany(assignment => assignment.Extend(levels, arrays)).ToList();
                if (longer.TrueForAll(assignments.Contains))
                {
                    // This column was of no use, and neither are the others like it.
                    room -= (levels - 1) * (count - column - 1);
                    break;
                }

                assignments = Undominated(longer.Where(assignment => assignment.StillWanted.Freedom <= room));
            }
        }

        return assignments;
    }

    /// <summary>Drops each that still wants all the factors that another does.</summary>
    private static List<Assignment> Undominated(IEnumerable<Assignment> assignments)
    {
        List<Assignment> kept = [];
        foreach (var next in assignments.OrderBy(assignment => assignment.StillWanted.Freedom))
        {
            if (kept.Count < MostAssignments && !kept.Exists(other => next.StillWanted.Contains(other.StillWanted)))
            {
                kept.Add(next);
            }
        }

        return kept;
    }

    /// <summary>
    /// The arrays with so many runs, of the kinds of factor that are wanted, to which the rules can add none.
    /// </summary>
    private List<LevelCounts> MaximalArrays(int runs, LevelCounts wanted)
    {
        var kinds = LevelCounts.Of(wanted.Groups.Select(group => group.Levels).Where(levels => runs % levels == 0));
        if (maximalArrays.TryGetValue((runs, kinds), out var known))
        {
            return known;
        }

        List<LevelCounts> all = [LevelCounts.None];
        foreach (var levels in kinds.Each)
        {
            for (var next = 0; next < all.Count; next++)
            {
                var more = all[next].With(levels, 1);
                if (solve(new(runs, more, 2)) is not null)
                {
                    all.Add(more);
                }
            }
        }

        var solved = all.ToHashSet();
        var maximal = all.FindAll(array => !kinds.Each.Any(levels => solved.Contains(array.With(levels, 1))));
        return maximalArrays[(runs, kinds)] = maximal;
    }

    /// <param name="parent">The parent.</param>
    /// <param name="replacements">One for its first column, and then one for each other that is used.</param>
    /// <param name="arrays">The array that answers each.</param>
    private static Construction Replace(Parent parent, Problem[] replacements, Dictionary<Problem, Construction> arrays)
    {
        var whole = parent.Make();
        Stock stock = new(whole with { Columns = [.. whole.Columns.Skip(1)] });
        List<Column> columns = [];
        foreach (var (place, replacement) in replacements.Index())
        {
            var column = place == 0 ? whole.Columns[0] : stock.Take(replacement.Runs);
            Stock parts = new(arrays[replacement]);
            var shared = parts.Take(place == 0 ? parent.Shared : 1);
            int[] runOfLevel = [.. Enumerable.Range(0, replacement.Runs).OrderBy(shared.At)];
            columns.AddRange(replacement.Levels.Groups is []
                ? [column]
                : parts.Rest.Select(part => new Column(part.Levels, run => part.At(runOfLevel[column.At(run)]))));
        }

        return new([.. columns, .. stock.Rest], Describe(whole, parent, replacements, arrays[replacements[0]]));
    }

    private static string Describe(Construction whole, Parent parent, Problem[] replacements, Construction first)
    {
        var replaced = replacements.Skip(1).Where(each => each.Levels[each.Runs] == 0).Select(each => each.Runs);
        var beside = replacements[0].Levels.Without(LevelCounts.Of(parent.Shared, 1));
        var rows = $"its {parent.First}-level column";
        var last = beside.Factors switch
        {
            _ when beside.Factors == 0 || beside[parent.First] > 0 => "",
            1 => $"; {rows} collapsed to {beside} levels",
            _ => $"; {rows} replaced by {beside} from {first.Quote(replacements[0])}",
        };
        var others = replaced.Distinct().Select(levels => $"; {levels}-level columns replaced");
        return whole.Method + string.Concat(others) + last;
    }

    /// <summary>The arrays that replace some of a parent's columns, and the factors that they do not supply.</summary>
    private sealed record Assignment(LevelCounts StillWanted, ImmutableStack<Problem> Replacements)
    {
        /// <summary>With one more column replaced by each array that supplies a factor; as is if none does.</summary>
        public IEnumerable<Assignment> Extend(int levels, List<LevelCounts> arrays) => arrays
            .Select(array => new Assignment(StillWanted.Without(array), Replacements.Push(new(levels, array, 2))))
            .Where(longer => !longer.StillWanted.Equals(StillWanted)).DefaultIfEmpty(this);
    }
}
