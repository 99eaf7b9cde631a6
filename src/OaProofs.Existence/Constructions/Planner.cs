using System.Numerics;
using OaProofs.Arrays.Bounds;
using OaProofs.Existence.Searching;

namespace OaProofs.Existence.Constructions;

/// <summary>
/// Chooses among the rules. A problem is solved by the first step whose own needs are solved, and each problem is
/// looked at once. A need has fewer runs, or else fewer kinds of factor, so this ends.
/// </summary>
internal sealed class Planner
{
    private readonly Func<Problem, IEnumerable<Step>>[] rules;
    private readonly Dictionary<Problem, Step> solved = [];
    private readonly Dictionary<Step, Construction> made = [];
    private readonly HashSet<Problem> unsolved = [];
    private readonly Dictionary<(LevelCounts, int Strength), (BigInteger Divisor, BigInteger Least)> limits = [];

    public Planner() => rules =
    [
        Factorials.Steps,
        Geometry.Steps,
        new Replacement(IsSolved).Steps,
        FoldOver.Steps,
        Kerdock.Steps,
        Products.Steps,
        Splitting.Steps,
        problem => Subspaces.Steps(problem, Cancellation),
        Seeds.Steps,
        Sums.Steps,
    ];

    /// <summary>Stops the planning, though not the making of what is planned.</summary>
    public CancellationToken Cancellation { get; set; }

    /// <summary>The step that was chosen for a solved problem.</summary>
    public Step this[Problem problem] => solved[problem];

    public bool IsSolved(Problem problem)
    {
        if (solved.ContainsKey(problem))
        {
            return true;
        }

        if (!unsolved.Contains(problem) && Solutions(problem).FirstOrDefault() is { } step)
        {
            solved[problem] = step;
            return true;
        }

        unsolved.Add(problem);
        return false;
    }

    /// <summary>Each step that solves a problem.</summary>
    public IEnumerable<Step> Solutions(Problem problem) => Steps(problem).Where(step => step.Needs.All(IsSolved));

    /// <param name="step">One whose needs are solved.</param>
    /// <param name="dice">Shuffles the runs of each part, which keeps the strength and changes the aberration.</param>
    public Construction Make(Step step, Dice? dice = null)
    {
        if (step.Needs is [])
        {
            return made.TryGetValue(step, out var known) ? known : made[step] = step.Make([]);
        }

        return step.Make(Array.ConvertAll(step.Needs, need =>
        {
            var part = Make(solved[need], dice);
            return dice is null ? part : part.InOrder(dice.Order(need.Runs));
        }));
    }

    /// <summary>The unsolved problems, any one of which would be enough for one step to solve this one.</summary>
    public IEnumerable<Problem> Wishes(Problem problem) => Steps(problem)
        .Where(step => step.Needs.All(IsPossible))
        .Select(step => step.Needs.Distinct().Where(need => !IsSolved(need)).Take(2).ToArray())
        .Where(missing => missing.Length == 1).Select(missing => missing[0]).Distinct();

    /// <summary>Takes in an array that a search has found.</summary>
    public void Learn(Problem problem, Func<Construction> array)
    {
        solved[problem] = new(array);
        unsolved.RemoveWhere(other => other.Runs >= problem.Runs && other.Strength >= problem.Strength);
    }

    private IEnumerable<Step> Steps(Problem problem)
    {
        Cancellation.ThrowIfCancellationRequested();
        return !IsPossible(problem) ? []
            : problem.Levels.Factors <= problem.Strength ? Factorials.Steps(problem)
            : rules.SelectMany(rule => rule(problem));
    }

    /// <summary>The rules may count on divisibility and Rao's bound.</summary>
    private bool IsPossible(Problem problem)
    {
        var (runs, levels, strength) = problem;
        if (!limits.TryGetValue((levels, strength), out var limit))
        {
            limits[(levels, strength)] = limit = (levels.Divisor(strength), BoundFinder.RaoBound(levels, strength));
        }

        return runs >= limit.Least && runs % limit.Divisor == 0;
    }
}
