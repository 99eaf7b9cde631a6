using System.Numerics;

namespace OaProofs.Arrays.Bounds;

/// <summary>
/// Looks for <see cref="Obstruction"/> against a problem: Rao's bound, then Delsarte's LP, and then the LP of smaller
/// problems. It remembers each LP, since one often rules out many N.
/// </summary>
internal sealed class BoundFinder(CancellationToken cancellation)
{
    // Fixing factors multiplies the number of LPs, and seldom tells more.
    private const int MostFixed = 1;

    private readonly Dictionary<(LevelCounts, int Strength), DelsarteLp.Bound> plainBounds = [];

    // The odd-index rows get weaker as N grows, so once they allow an N they allow each greater one.
    private readonly Dictionary<(LevelCounts, int Strength), int> leastOddAllowed = [];

    /// <summary>At odd strength it is that of the runs with one level of a factor with the most levels.</summary>
    public static BigInteger RaoBound(LevelCounts levels, int strength) =>
        strength % 2 == 1 && levels.Groups is [var (most, _), ..]
            ? most * levels.With(most, -1).Effects(strength / 2)
            : levels.Effects(strength / 2);

    /// <param name="problem">One whose N is divisible by each product of t level counts.</param>
    public Obstruction? Against(Problem problem) => ByRao(problem) ?? ByLp(problem, MostFixed);

    public static Obstruction? ByRao(Problem problem)
    {
        if (problem.Runs >= RaoBound(problem.Levels, problem.Strength))
        {
            return null;
        }

        var most = problem.Levels.Groups[0].Levels;
        return problem.Strength % 2 == 0
            ? new Obstruction.Rao(RaoBound(problem.Levels, problem.Strength))
            : new Obstruction.Fixed(most, new Obstruction.Rao(problem.Fix(most).Levels.Effects(problem.Strength / 2)));
    }

    private Obstruction? ByLp(Problem problem, int mayFix)
    {
        if (problem.Strength < 2 || problem.Levels.Factors <= problem.Strength)
        {
            return null;
        }

        return Directly(problem) ?? Reductions(problem, mayFix).FirstOrDefault();
    }

    private IEnumerable<Obstruction> Reductions(Problem problem, int mayFix)
    {
        var levels = problem.Levels.Groups.Select(group => group.Levels).ToArray();
        foreach (var divisor in levels.SelectMany(Primes.Of).Union(levels))
        {
            var fewer = problem.Levels.Map(count => Obstruction.Collapsed.Kept(count, divisor));
            var smaller = problem with { Levels = fewer };
            if (fewer.Factors > problem.Strength && Directly(smaller) is { } inner)
            {
                yield return new Obstruction.Collapsed(divisor, inner);
            }
        }

        foreach (var count in mayFix > 0 ? levels : [])
        {
            if (ByLp(problem.Fix(count), mayFix - 1) is { } inner)
            {
                yield return new Obstruction.Fixed(count, inner);
            }
        }
    }

    private Obstruction.Delsarte? Directly(Problem problem) => WithoutOddIndex(problem) ?? WithOddIndex(problem);

    private Obstruction.Delsarte? WithoutOddIndex(Problem problem)
    {
        var key = (problem.Levels, problem.Strength);
        if (!plainBounds.TryGetValue(key, out var bound))
        {
            plainBounds[key] = bound = DelsarteLp.Solve(problem, usesOddIndex: false, cancellation);
        }

        return bound.Against(problem.Runs);
    }

    private Obstruction.Delsarte? WithOddIndex(Problem problem)
    {
        var key = (problem.Levels, problem.Strength);
        var hasOddIndex = int.TrailingZeroCount(problem.Runs) == problem.Strength;
        if (!hasOddIndex || problem.Levels[2] <= problem.Strength
            || problem.Runs >= leastOddAllowed.GetValueOrDefault(key, int.MaxValue))
        {
            return null;
        }

        var evidence = DelsarteLp.Solve(problem, usesOddIndex: true, cancellation).Against(problem.Runs);
        if (evidence is null)
        {
            leastOddAllowed[key] = problem.Runs;
        }

        return evidence;
    }
}
