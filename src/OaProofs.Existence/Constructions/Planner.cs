using System.Numerics;
using OaProofs.Arrays.Bounds;

namespace OaProofs.Existence.Constructions;

/// <summary>
/// Chooses among the rules. A problem is solved by the first step whose own needs are solved. A need has fewer runs, or
/// else fewer kinds of factor, so this ends. The planner remembers its answers, and nothing can change them.
/// </summary>
internal sealed class Planner
{
    private readonly CancellationToken cancellation;
    private readonly Func<Problem, IEnumerable<RuleUse>>[] rules;
    private readonly Dictionary<Problem, Plan?> plans = [];
    private readonly Dictionary<(LevelCounts, int Strength), (BigInteger Divisor, BigInteger Least)> limits = [];

    /// <param name="cancellation">Stops the planning, though not the making of what is planned.</param>
    public Planner(CancellationToken cancellation = default)
    {
        this.cancellation = cancellation;
        rules =
        [
            Factorials.Steps,
            Geometry.Steps,
            new Replacement(Solve).Steps,
            FoldOver.Steps,
            Kerdock.Steps,
            FonDerFlaass.Steps,
            Products.Steps,
            Wilson.Steps,
            Splitting.Steps,
            problem => Subspaces.Steps(problem, cancellation),
            Sporadic.Steps,
            WideFoldOver.Steps,
            Doubling.Steps,
            Juxtaposition.Steps,
        ];
    }

    /// <summary>The first plan for a problem, or null if the rules give none.</summary>
    public Plan? Solve(Problem problem) =>
        plans.TryGetValue(problem, out var known) ? known : plans[problem] = Solutions(problem).FirstOrDefault();

    /// <summary>A plan for each step that solves a problem.</summary>
    public IEnumerable<Plan> Solutions(Problem problem) =>
        from step in Steps(problem)
        where step.Needs.All(need => Solve(need) is not null)
        select new Plan(problem, step, Array.ConvertAll(step.Needs, need => Solve(need)!));

    /// <summary>The steps that would solve a problem, but for one need that no bound plainly rules out.</summary>
    public IEnumerable<Gap> Gaps(Problem problem) =>
        from step in Steps(problem)
        where step.Needs.All(IsPossible)
        let missing = step.Needs.Distinct().Where(need => Solve(need) is null).Take(2).ToArray()
        where missing.Length == 1
        let parts = Array.ConvertAll(step.Needs, Solve)
        select new Gap(missing[0], found => new(problem, step, Array.ConvertAll(parts, part => part ?? found)));

    private IEnumerable<RuleUse> Steps(Problem problem)
    {
        cancellation.ThrowIfCancellationRequested();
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
