using System.Collections.Immutable;
using System.Diagnostics;
using Fractions;
using OaProofs.Arrays;
using OaProofs.Arrays.Classification;
using OaProofs.Arrays.Statistics;

namespace OaProofs.Existence.Aberration;

/// <summary>
/// Proves the least aberration of a small array by the classification, which lists one array of each class, a column at
/// a time. Adding a column takes no word away. So only the classes that are no worse than a known array are followed,
/// and they all have at least its strength.
/// </summary>
internal static class Census
{
    private const int MostClasses = 1500;

    /// <summary>An array with the least pattern, or null if there are too many classes.</summary>
    /// <param name="aim">The order of the factors.</param>
    /// <param name="known">The pattern of some array with these factors and N.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static FactorialDesign? Least(Aim aim, ImmutableArray<Fraction> known, CancellationToken cancellation)
    {
        var strength = Balance.Strength(known);
        if (aim.Runs > MostRuns(strength))
        {
            return null;
        }

        int[] order = [.. Enumerable.Range(0, aim.Factors).OrderByDescending(factor => aim.Levels[factor])];
        var family = ArrayFamily.OfLevels(aim.Runs, order.Select(factor => aim.Levels[factor]), strength);
        List<FactorialDesign> classes = [.. family.Root()];
        var listed = 0;
        for (var factors = strength; factors < aim.Factors; factors++)
        {
            Extender extender = new(family, factors, new(), cancellation);
            DesignList children = new(family, factors + 1);
            foreach (var parent in classes)
            {
                extender.Extend(parent, children);
                if (listed + children.Count > MostClasses)
                {
                    return null;
                }
            }

            listed += children.Count;
            classes = [.. children.Where(child => IsNoWorse(WordLengths.Of(child, cancellation)))];
        }

        if (classes is [])
        {
            throw new UnreachableException($"the classification of {aim.Alone} lacks an array that is known");
        }

        var least = classes.MinBy(array => WordLengths.Of(array, cancellation), WordLengths.ByAberration)!;
        return least.Project([.. Enumerable.Range(0, aim.Factors).Select(factor => order.IndexOf(factor))]);

        // A shorter pattern that begins as the known one does is the lesser.
        bool IsNoWorse(ImmutableArray<Fraction> pattern) => WordLengths.ByAberration.Compare(pattern, known) <= 0;
    }

    /// <summary>The work is counted between parents, and up to these N no one parent takes long.</summary>
    private static int MostRuns(int strength) => strength switch { < 2 => 0, 2 => 27, 3 => 54, _ => 96 };
}
