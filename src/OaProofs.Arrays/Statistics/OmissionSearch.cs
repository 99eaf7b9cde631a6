using OaProofs.Core;

namespace OaProofs.Arrays.Statistics;

/// <summary>
/// Finds the factors that are best left out. The strength rises only if every smallest unbalanced set loses a factor,
/// so it is enough to try the factors of one such set, and then those of one that remains.
/// </summary>
internal sealed class OmissionSearch(FactorialDesign design, CancellationToken cancellation)
{
    /// <summary>In entries read and pairs of runs compared.</summary>
    private long workLeft = 1L << 28;

    public IReadOnlyList<Omission> Find(int strength)
    {
        Omission nothing = new([], strength);
        Omission[] singles = [.. Extensions(nothing)];
        Omission[] pairs = [.. singles.SelectMany(Extensions).DistinctBy(pair => (pair.Factors[0], pair.Factors[1]))];
        var bestSingles = Best(singles, above: strength);
        var bestPairs = Best(pairs, above: bestSingles is [var single, ..] ? single.Strength : strength);
        return [.. bestSingles, .. bestPairs];
    }

    private static Omission[] Best(Omission[] omissions, int above) =>
    [
        .. omissions.Where(omission => omission.Strength > above && omissions.All(o => o.Strength <= omission.Strength))
            .OrderBy(omission => (omission.Factors[0], omission.Factors[^1])),
    ];

    /// <summary>Leaves out one more factor, in each way that may raise the strength.</summary>
    private IEnumerable<Omission> Extensions(Omission omission)
    {
        var kept = Enumerable.Range(0, design.Factors).Except(omission.Factors).ToArray();
        var size = omission.Strength + 1;
        if (kept.Length <= size)
        {
            yield break;
        }

        foreach (var factor in FirstUnbalanced(kept, size) ?? [])
        {
            int[] rest = [.. kept.Where(other => other != factor)];
            var strength = FirstUnbalanced(rest, size) is null ? Strength(rest) : omission.Strength;
            if (strength is not null)
            {
                yield return new(omission.Factors.Add(factor).Sort(), strength.Value);
            }
        }
    }

    /// <summary>Null if all sets of this size among the factors are balanced, or the work runs out.</summary>
    private int[]? FirstUnbalanced(int[] factors, int size) => Combinatorics.SubsetsInPlace(factors.Length, size)
        .TakeWhile(_ => Spend((long)design.Runs * size))
        .Select(places => Array.ConvertAll(places, place => factors[place]))
        .FirstOrDefault(set => !Balance.IsBalanced(design, set));

    /// <summary>Null if the work runs out.</summary>
    private int? Strength(int[] factors)
    {
        var rest = design.Project(factors);
        return Spend(WordLengths.Comparisons(rest)) ? Balance.Strength(WordLengths.Of(rest, cancellation)) : null;
    }

    private bool Spend(long work)
    {
        cancellation.ThrowIfCancellationRequested();
        workLeft -= work;
        return workLeft >= 0;
    }
}
