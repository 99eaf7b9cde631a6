using System.Collections.Immutable;
using Fractions;
using OaProofs.Core;

namespace OaProofs.Arrays.Statistics;

/// <summary>A design has strength t when every t factors take all their level combinations equally often.</summary>
internal static class Balance
{
    /// <summary>The strength is t or more exactly when A_1 to A_t vanish, so no set of factors need be tried.</summary>
    public static int Strength(IEnumerable<Fraction> wordLengthPattern) =>
        wordLengthPattern.Skip(1).TakeWhile(words => words.IsZero).Count();

    /// <summary>Whether the strength is t or more, by counting level combinations in every set of t factors.</summary>
    public static bool HasStrength(FactorialDesign design, int strength, CancellationToken cancellation = default) =>
        strength <= design.Factors && Combinatorics.SubsetsInPlace(design.Factors, strength).All(set =>
        {
            cancellation.ThrowIfCancellationRequested();
            return IsBalanced(design, set);
        });

    /// <summary>Whether these factors take all their level combinations equally often.</summary>
    public static bool IsBalanced(FactorialDesign design, ReadOnlySpan<int> factors)
    {
        long combinations = 1;
        foreach (var factor in factors)
        {
            combinations *= design.Levels[factor];
            if (design.Runs % combinations != 0)
            {
                return false;
            }
        }

        return !Counts(design, factors).AsSpan().ContainsAnyExcept((int)(design.Runs / combinations));
    }

    /// <summary>
    /// Whether there are several factors, every level occurs, and any two factors meet Plackett's condition: levels
    /// that are in n_i and n_j runs are together in n_i n_j / N.
    /// </summary>
    public static bool HasProportionalFrequencies(FactorialDesign design, CancellationToken cancellation)
    {
        int[][] margins = [.. Enumerable.Range(0, design.Factors).Select(factor => Counts(design, [factor]))];
        return design.Factors > 1
            && !margins.Any(margin => margin.Contains(0))
            && Combinatorics.SubsetsInPlace(design.Factors, 2).All(IsProportional);

        bool IsProportional(int[] pair)
        {
            cancellation.ThrowIfCancellationRequested();
            var products = margins[pair[0]].SelectMany(_ => margins[pair[1]], Math.BigMul);
            return Counts(design, pair).Select(together => (long)together * design.Runs).SequenceEqual(products);
        }
    }

    /// <summary>How many runs take each level combination of these factors, the first changing slowest.</summary>
    public static int[] Counts(FactorialDesign design, ReadOnlySpan<int> factors)
    {
        var combinationOfRun = new int[design.Runs];
        var combinations = 1;
        foreach (var factor in factors)
        {
            var levels = design.Levels[factor];
            var column = design.Column(factor);
            combinations *= levels;
            for (var run = 0; run < column.Length; run++)
            {
                combinationOfRun[run] = (combinationOfRun[run] * levels) + column[run];
            }
        }

        var counts = new int[combinations];
        foreach (var combination in combinationOfRun)
        {
            counts[combination]++;
        }

        return counts;
    }

    /// <summary>The values of N divided by the level counts of t factors, ascending.</summary>
    public static ImmutableArray<int> Indices(FactorialDesign design, int strength)
    {
        HashSet<(int Chosen, int Index)> choices = [(0, design.Runs)];
        foreach (var levels in design.Levels)
        {
            var open = choices.Where(choice => choice.Chosen < strength);
            choices.UnionWith([.. open.Select(choice => (choice.Chosen + 1, choice.Index / levels))]);
        }

        return [.. choices.Where(choice => choice.Chosen == strength).Select(choice => choice.Index).Order()];
    }
}
