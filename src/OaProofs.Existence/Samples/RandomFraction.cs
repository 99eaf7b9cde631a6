using OaProofs.Arrays;
using OaProofs.Core;

namespace OaProofs.Existence.Samples;

/// <summary>The runs that solve random equations, each of which is kept only if it leaves the strength.</summary>
internal static class RandomFraction
{
    private const int MostRuns = 1 << 16;

    /// <summary>Whether the full factorial is small enough to list.</summary>
    public static bool Suits(Design design) => design.Variables <= MostRuns;

    public static FactorialDesign Of(Design design, Random random)
    {
        var factorial = new FullFactorial(design.Levels);
        long[] fraction = [.. Enumerable.Repeat(1L, factorial.Runs)];
        for (var tries = 2 * (design.Factors - design.Strength); tries > 0; tries--)
        {
            var smaller = Vectors.Hadamard(fraction, Solutions(design, random));
            var isArray = smaller.ContainsAnyExcept(0) && Interactions.Strength(factorial, smaller) >= design.Strength;
            fraction = isArray ? smaller : fraction;
        }

        return FrequencyVector.ToArray(design.Levels, fraction);
    }

    /// <summary>Where the renamed levels of over t factors add up to 0, modulo the least of their counts.</summary>
    private static long[] Solutions(Design design, Random random)
    {
        int[] factors = [.. Enumerable.Range(0, design.Factors)];
        random.Shuffle(factors);
        var chosen = factors[..(random.Next(design.Strength, design.Factors) + 1)];
        var modulus = chosen.Min(factor => design.Levels[factor]);
        int[] sums = [0];
        foreach (var (factor, s) in design.Levels.Index())
        {
            int[] values = [.. Enumerable.Range(0, s).Select(level => chosen.Contains(factor) ? level : 0)];
            random.Shuffle(values);
            sums = [.. from sum in sums from value in values select sum + value];
        }

        return Array.ConvertAll(sums, sum => sum % modulus == 0 ? 1L : 0);
    }
}
