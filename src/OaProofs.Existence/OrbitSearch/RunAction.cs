using OaProofs.Existence.Algebra;
using static OaProofs.Existence.Algebra.SmallGroup;

namespace OaProofs.Existence.OrbitSearch;

/// <summary>A group, and how it is to permute the runs.</summary>
/// <param name="Group">The group.</param>
/// <param name="Shifts">The subgroup that adds a symbol to each factor, as in a difference scheme, if any.</param>
/// <param name="Usual">The subgroup that fixes a run in most orbits, as the multipliers of a difference set do.</param>
/// <param name="Stabilisers">For each orbit, the subgroup that fixes one run. The shortest orbits come first.</param>
internal sealed record RunAction(SmallGroup Group, ulong Shifts, ulong Usual, List<ulong> Stabilisers)
{
    /// <summary>A random one, or null if its orbits do not add up to N.</summary>
    /// <param name="runs">N.</param>
    /// <param name="shifts">The order of that subgroup.</param>
    /// <param name="dice">Decides all.</param>
    public static RunAction? Draw(int runs, int shifts, Dice dice)
    {
        // A group that moves nearly every run seldom admits an array unless it is small.
        var (hasMultipliers, hasOddOrbits) = (dice.OneIn(2), dice.OneIn(2));
        var orders = Enumerable.Range(1, MaxOrder / shifts).Select(multiple => multiple * shifts)
            .Where(order => hasMultipliers || (hasOddOrbits ? order <= runs : runs % order == 0)).ToArray();
        var order = hasMultipliers ? dice.Pick(orders) : Math.Min(dice.Pick(orders), dice.Pick(orders));
        var group = shifts > 1 ? RandomWithCentre(order, shifts, dice) : Random(order, dice);
        var shiftGroup = ulong.MaxValue >> (MaxOrder - shifts);

        // No shift may fix a run, and only the identity may fix them all.
        var possible = Array.FindAll(group.Subgroups, each => (each & shiftGroup) == Trivial);
        var candidates = Array.FindAll(possible, each =>
            each != Trivial == hasMultipliers && group.Index(each) <= runs && group.IsFaithfulOnCosets(each));
        if (candidates is [])
        {
            return null;
        }

        // Up to three of the usual orbits, and a quarter of them, give way to others.
        var usual = dice.Pick(candidates);
        var most = runs / group.Index(usual);
        var fewer = hasOddOrbits ? dice.Next(Math.Min(most, 3 + (most / 4))) : 0;
        List<ulong> stabilisers = [.. Enumerable.Repeat(usual, most - fewer)];
        for (var left = runs - stabilisers.Sum(group.Index); left > 0; left -= group.Index(stabilisers[^1]))
        {
            if (Array.FindAll(possible, each => group.Index(each) <= left) is not [_, ..] fitting)
            {
                return null;
            }

            stabilisers.Add(Smallest(fitting, draws: dice.Pick([2, 8]), dice));
        }

        // A search does best to start with the runs that have the least freedom.
        return new(group, shiftGroup, usual, [.. stabilisers.OrderBy(group.Index)]);
    }
}
