using OaProofs.Arrays.Bounds;
using OaProofs.Existence.Algebra;
using static OaProofs.Existence.Algebra.SmallGroup;

namespace OaProofs.Existence.OrbitSearch;

/// <summary>
/// Draws how a group is to permute the factors and their levels, one orbit of factors after another. An orbit is the
/// cosets of a subgroup, so a smaller subgroup means a longer orbit and fewer unknowns. No one taste in orbits suits
/// every array, so the taste is drawn too. Counts that cannot work are avoided, but most draws still have no array.
/// </summary>
internal sealed class RandomSymmetry(Problem problem, RunAction action, Dice dice)
{
    private const int AttemptsPerOrbit = 12;

    private readonly SmallGroup group = action.Group;
    private readonly List<FactorOrbit> orbits = [];
    private readonly NecessaryConditions conditions = new(problem.Runs, action.Group, action.Stabilisers);

    // A stabiliser is the smallest of so many random subgroups. With no draw, every factor stays in its place.
    private readonly int drawsForFactors = dice.Pick([0, 1, 3, 8, 8, 30, 30]);
    private readonly int drawsForLevels = dice.Pick([1, 3, 8, 30]);

    // Whether an orbit of factors is like the one before it, where it can be.
    private readonly bool repeatsShapes = dice.OneIn(2);

    // Whether the commonest factors may be up to a fifth more than are wanted. One orbit of 17 is easier than 15.
    private readonly bool allowsSpares = dice.OneIn(2);

    private List<Point> Points => conditions.Points;

    private LevelCounts Drawn =>
        orbits.Aggregate(LevelCounts.None, (all, orbit) => all.With(orbit.Levels, orbit.Factors));

    /// <summary>Null if the draws led nowhere.</summary>
    /// <param name="problem">The symmetry has at least these factors.</param>
    /// <param name="action">The group, on the runs.</param>
    /// <param name="kept">The first orbits of factors, from an earlier draw.</param>
    /// <param name="dice">Decides the rest.</param>
    public static Symmetry? Draw(Problem problem, RunAction action, List<FactorOrbit> kept, Dice dice) =>
        new RandomSymmetry(problem, action, dice).Draw(kept);

    private Symmetry? Draw(List<FactorOrbit> kept)
    {
        kept.ForEach(orbit => TryAdd(orbit));

        // The factors with the most levels are the hardest to fill, so they usually come first.
        var kinds = problem.Levels.Without(Drawn).Groups;
        var order = dice.OneIn(3) ? dice.Order(kinds.Length) : [.. Enumerable.Range(0, kinds.Length)];
        if (!order.All(kind => TryAddFactors(kinds[kind].Levels, kinds[kind].Factors)))
        {
            return null;
        }

        var drawn = problem with { Levels = Drawn };
        return Equations.Suits(drawn) && drawn.Runs % drawn.Levels.Divisor(drawn.Strength) == 0
            ? new(drawn, action, orbits, Points)
            : null;
    }

    private bool TryAddFactors(int levels, int count)
    {
        var isCommonest = problem.Levels.Groups.All(kind => kind.Factors <= problem.Levels[levels]);
        var spare = allowsSpares && isCommonest ? 1 + (problem.Levels[levels] / 5) : 0;
        for (var failures = 0; count > 0 && failures < AttemptsPerOrbit;)
        {
            var orbit = repeatsShapes && failures == 0 && orbits is [.., var last]
                && last.Levels == levels && last.Factors <= count + spare
                ? last with { First = Points.Count }
                : DrawShape(levels, count + spare, failures);
            if (orbit.LevelStabilisers is not [] && TryAdd(orbit))
            {
                count -= orbit.Factors;
                failures = 0;
            }
            else
            {
                failures++;
            }
        }

        return count <= 0;
    }

    /// <summary>Each two failures halve the draws, since shorter orbits meet the conditions more often.</summary>
    private FactorOrbit DrawShape(int levels, int mostFactors, int failures)
    {
        var fitting = Array.FindAll(
            group.Subgroups, each => group.Index(each) <= mostFactors && (action.Shifts & ~each) == 0);
        var stabiliser = drawsForFactors == 0 ? group.Whole
            : action.Usual != Trivial && dice.OneIn(2) && fitting.Contains(action.Usual) ? action.Usual
            : Smallest(fitting, drawsForFactors >> (failures / 2), dice);
        var levelStabilisers = DrawLevelOrbits(stabiliser, levels, drawsForLevels >> (failures / 2));
        return new(Points.Count, group.Index(stabiliser), levels, stabiliser, levelStabilisers);
    }

    /// <summary>The stabiliser of one level in each orbit of a factor's levels. Empty if none will do.</summary>
    private List<ulong> DrawLevelOrbits(ulong factorStabiliser, int levels, int draws)
    {
        List<ulong> stabilisers = [];
        var areAlike = action.Stabilisers[0] == Trivial || dice.OneIn(2);
        while (levels > 0)
        {
            var fitting = Array.FindAll(group.Subgroups, each =>
                (each & ~factorStabiliser) == 0 && (each & action.Shifts) == Trivial
                && (areAlike ? levels % Length(each) == 0 : Length(each) <= levels));
            if (fitting is [])
            {
                return [];
            }

            var chosen = Smallest(fitting, draws, dice);
            var copies = areAlike ? levels / Length(chosen) : 1;
            stabilisers.AddRange(Enumerable.Repeat(chosen, copies));
            levels -= copies * Length(chosen);
        }

        return stabilisers;

        int Length(ulong levelStabiliser) => Size(factorStabiliser) / Size(levelStabiliser);
    }

    private bool TryAdd(FactorOrbit orbit)
    {
        var isAdmitted = conditions.TryAdmit(orbit);
        if (isAdmitted)
        {
            orbits.Add(orbit);
        }

        return isAdmitted;
    }
}
