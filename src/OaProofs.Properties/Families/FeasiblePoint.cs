using System.Collections.Concurrent;
using OaProofs.Arrays;
using OaProofs.Existence.Samples;

namespace OaProofs.Properties;

/// <summary>A point of the LP relaxation in whole numbers: the frequency vector of an orthogonal array.</summary>
/// <remarks>Its strength is at least that of its design, and N is its total.</remarks>
public sealed class FeasiblePoint : Sample
{
    private const int MostRunsShown = 32;

    private static readonly ConcurrentDictionary<string, SmallArrays> Sources = [];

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
        var direction = ProductVectors.Sum(design, word, ProductVectors.InNullSpace);
        var lift = Math.Max(1, -direction.Min());
        return new(design, word, Array.ConvertAll(direction, entry => entry + lift));
    }

    /// <summary>One small array for each letter, one above another.</summary>
    internal static FeasiblePoint OfSmallArrays(Design design, int[] word)
    {
        var source = Sources.GetOrAdd($"{design}", _ => new(design));
        var sum = new long[(int)design.Variables];
        foreach (var letter in word is [] ? [0] : word)
        {
            // A shrunk word has small letters, and those stand for an array with each of the least N.
            var small = letter < Family<FeasiblePoint>.SmallLetters
                ? source.SmallestFirst(runs: null).DistinctBy(array => array.Runs).ElementAtOrDefault(letter)
                : null;
            Vectors.AddTo(sum, 1, FrequencyVector.Of(small ?? source.Draw(new(letter))));
        }

        return new(design, word, sum);
    }
}
