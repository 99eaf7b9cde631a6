using OaProofs.Arrays;

namespace OaProofs.Properties;

/// <summary>A point of the LP relaxation in whole numbers: the frequency vector of an orthogonal array.</summary>
/// <remarks>Its strength is at least that of its design, and N is its total.</remarks>
public sealed class FeasiblePoint : Sample
{
    private const int MostRunsShown = 32;

    private readonly long[] frequencies;

    private FeasiblePoint(Design design, int[] word, long[] frequencies)
        : base(design, word) => this.frequencies = frequencies;

    /// <summary>A copy of how often each run occurs.</summary>
    public long[] Frequencies => [.. frequencies];

    /// <summary>The number of runs, N.</summary>
    public long Runs => frequencies.Sum();

    /// <summary>The array itself.</summary>
    /// <exception cref="InputException">It has too many runs to list.</exception>
    public FactorialDesign ToArray() => FrequencyVector.ToArray(Design.Levels, frequencies);

    /// <summary>N, the frequency vector f and, if they are few, the runs.</summary>
    public override string ToString() =>
        $"N = {Runs}, f = {Notation.Of(frequencies)}{(Runs <= MostRunsShown ? $"\n{ToArray()}" : "")}";

    /// <summary>From the uniform point along a null vector, until some run does not occur.</summary>
    internal static FeasiblePoint AlongNullVectors(Design design, int[] word)
    {
        var direction = Products.Sum(design, word, Products.InNullSpace);
        var lift = Math.Max(1, -direction.Min());
        return new(design, word, Array.ConvertAll(direction, entry => entry + lift));
    }

    internal static FeasiblePoint OfFractions(Design design, int[] word) =>
        new(design, word, Products.Sum(design, word is [] ? [0] : word, Fraction));

    /// <summary>The runs that solve random equations, each of which is kept only if it leaves the strength.</summary>
    private static long[] Fraction(Design design, Random random)
    {
        var factorial = new FullFactorial(design.Levels);
        long[] fraction = [.. Enumerable.Repeat(1L, factorial.Runs)];
        for (var tries = 2 * (design.Factors - design.Strength); tries > 0; tries--)
        {
            var smaller = Vectors.Hadamard(fraction, Solutions(design, random));
            var isArray = smaller.ContainsAnyExcept(0) && Interactions.Strength(factorial, smaller) >= design.Strength;
            fraction = isArray ? smaller : fraction;
        }

        return fraction;
    }

    /// <summary>Where the renamed levels of over t factors add up to 0, modulo the least of their counts.</summary>
    private static long[] Solutions(Design design, Random random)
    {
        var chosen = Products.Choose(design, random.Next(design.Strength, design.Factors) + 1, random);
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
