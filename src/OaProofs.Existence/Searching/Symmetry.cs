using OaProofs.Arrays.Bounds;
using static OaProofs.Existence.Searching.SmallGroup;

namespace OaProofs.Existence.Searching;

/// <summary>
/// A random subgroup of G^LP for an array to admit: a group, how it permutes the factors and their levels, and the
/// stabiliser of one run in each orbit of runs. Counts that cannot work are avoided, but most choices still have no
/// array.
/// </summary>
internal sealed class Symmetry
{
    private const int AttemptsPerOrbit = 12;

    private readonly Dice dice;

    // The subgroup T that must shift the levels of every factor alike, as in a difference scheme; else trivial.
    private readonly ulong translations;

    // The more this is, the longer the orbits tend to be. At 0, every factor stays in its place.
    private readonly int factorGreed, levelGreed;
    private readonly bool repeatsShapes;
    private readonly NecessaryConditions conditions;

    private Symmetry(Problem problem, bool isScheme, Dice dice)
    {
        Problem = problem;
        this.dice = dice;
        var shifts = isScheme ? problem.Levels.Groups[0].Levels : 1;
        translations = ulong.MaxValue >> (MaxOrder - shifts);
        factorGreed = dice.Pick([0, 0, 1, 3, 8, 8]);
        levelGreed = dice.Pick([1, 3, 8, 30]);
        repeatsShapes = dice.OneIn(2);

        var mayFixRuns = factorGreed > 0 && dice.OneIn(2);
        var orders = Enumerable.Range(1, Math.Min(problem.Runs, MaxOrder) / shifts)
            .Select(multiple => multiple * shifts)
            .Where(order => mayFixRuns || problem.Runs % order == 0).ToArray();
        var order = Math.Min(dice.Pick(orders), dice.Pick(orders));
        Group = Random(order, isScheme ? shifts : dice.Pick([1, .. Primes.ProperDivisors(order), order]), dice);
        ChooseRunOrbits(mayFixRuns);
        conditions = new(problem.Runs, Group, RunStabilisers, Points);
    }

    public Problem Problem { get; }

    public SmallGroup Group { get; }

    public List<ulong> RunStabilisers { get; } = [];

    /// <summary>Orbit by orbit, factor by factor, and level by level.</summary>
    public List<Point> Points { get; } = [];

    public List<FactorOrbit> FactorOrbits { get; } = [];

    /// <summary>Null if the choices led nowhere.</summary>
    public static Symmetry? Choose(Problem problem, bool isScheme, Dice dice)
    {
        Symmetry symmetry = new(problem, isScheme, dice);
        var groups = problem.Levels.Groups;
        var order = dice.OneIn(3) ? dice.Order(groups.Length) : [.. Enumerable.Range(0, groups.Length)];
        return order.All(group => symmetry.AddFactors(groups[group].Levels, groups[group].Factors)) ? symmetry : null;
    }

    private void ChooseRunOrbits(bool mayFixRuns)
    {
        var mostRegular = Problem.Runs / Group.Order;
        var regular = mostRegular - (mayFixRuns ? dice.Next(Math.Min(mostRegular, 3 + (mostRegular / 4))) : 0);
        RunStabilisers.AddRange(Enumerable.Repeat(1UL, regular));
        for (var left = Problem.Runs - (regular * Group.Order); left > 0; left -= Index(RunStabilisers[^1]))
        {
            var fitting = Array.FindAll(Group.Subgroups, m => Index(m) <= left && (m & translations) == 1);
            RunStabilisers.Add(PickSmall(fitting, greed: 2));
        }

        // A search does best to start with the runs that have the least freedom.
        RunStabilisers.Reverse();
    }

    private bool AddFactors(int levels, int count)
    {
        for (var failures = 0; count > 0 && failures < AttemptsPerOrbit;)
        {
            var orbit = repeatsShapes && failures == 0 && FactorOrbits is [.., var last]
                && last.Levels == levels && last.Factors <= count
                ? last with { First = Points.Count }
                : ChooseShape(levels, count, failures);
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

        return count == 0;
    }

    /// <summary>Each failure makes shorter orbits more likely.</summary>
    private FactorOrbit ChooseShape(int levels, int mostFactors, int failures)
    {
        var fitting = Array.FindAll(Group.Subgroups, k => Index(k) <= mostFactors && (translations & ~k) == 0);
        var stabiliser = factorGreed == 0 ? fitting[^1] : PickSmall(fitting, factorGreed - (failures / 2));
        var levelStabilisers = ChooseLevelOrbits(stabiliser, levels, levelGreed >> (failures / 2));
        return new(Points.Count, Index(stabiliser), levels, stabiliser, levelStabilisers);
    }

    private bool TryAdd(FactorOrbit orbit)
    {
        AddPoints(orbit.Stabiliser, orbit.Levels, orbit.LevelStabilisers);
        if (conditions.TryAdmit(orbit))
        {
            FactorOrbits.Add(orbit);
            return true;
        }

        Points.RemoveRange(orbit.First, Points.Count - orbit.First);
        return false;
    }

    /// <summary>The stabiliser of one level in each orbit of a factor's levels. Empty if none will do.</summary>
    private List<ulong> ChooseLevelOrbits(ulong factorStabiliser, int levels, int greed)
    {
        List<ulong> stabilisers = [];
        var areAlike = RunStabilisers[0] == 1 || dice.OneIn(2);
        while (levels > 0)
        {
            var fitting = Array.FindAll(Group.Subgroups, l => (l & ~factorStabiliser) == 0 && (l & translations) == 1
                && (areAlike ? levels % Length(l) == 0 : Length(l) <= levels));
            if (fitting is [])
            {
                return [];
            }

            var chosen = PickSmall(fitting, greed);
            var copies = areAlike ? levels / Length(chosen) : 1;
            stabilisers.AddRange(Enumerable.Repeat(chosen, copies));
            levels -= copies * Length(chosen);
        }

        return stabilisers;

        int Length(ulong levelStabiliser) => Size(factorStabiliser) / Size(levelStabiliser);
    }

    /// <summary>The points are the cosets of the levels' stabilisers, and the factors those of the factor's.</summary>
    private void AddPoints(ulong factorStabiliser, int levels, List<ulong> levelStabilisers)
    {
        var first = Points.Count;
        var cosets = (
            from factor in Group.Transversal(factorStabiliser, within: Group.Subgroups[^1])
            from orbit in Enumerable.Range(0, levelStabilisers.Count)
            from level in Group.Transversal(levelStabilisers[orbit], within: factorStabiliser)
            select (Orbit: orbit, Element: Group[factor, level])).ToArray();
        var pointOf = new int[levelStabilisers.Count, Group.Order];
        foreach (var (place, (orbit, element)) in cosets.Index())
        {
            foreach (var member in Members(levelStabilisers[orbit]))
            {
                pointOf[orbit, Group[element, member]] = first + place;
            }
        }

        foreach (var (place, (orbit, element)) in cosets.Index())
        {
            var images = new int[Group.Order];
            var stabiliser = 0UL;
            for (var g = 0; g < images.Length; g++)
            {
                images[g] = pointOf[orbit, Group[g, element]];
                stabiliser |= images[g] == first + place ? 1UL << g : 0;
            }

            Points.Add(new(first + place - (place % levels), levels, pointOf[orbit, 0], stabiliser, images));
        }
    }

    private ulong PickSmall(ulong[] subgroups, int greed)
    {
        var best = dice.Pick(subgroups);
        for (var draw = 1; draw < greed; draw++)
        {
            var other = dice.Pick(subgroups);
            best = Size(other) < Size(best) ? other : best;
        }

        return best;
    }

    private int Index(ulong subgroup) => Group.Order / Size(subgroup);
}
