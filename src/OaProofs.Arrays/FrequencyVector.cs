using OaProofs.Core;

namespace OaProofs.Arrays;

/// <summary>
/// An array as a point of its integer program: how often each run of the full factorial occurs, with the first factor
/// changing slowest.
/// </summary>
public static class FrequencyVector
{
    /// <summary>The most entries of an array that is made from frequencies.</summary>
    private const int MaxCells = 1 << 28;

    /// <summary>The frequencies of an array's runs.</summary>
    /// <exception cref="InputException">The full factorial has more than 2^22 runs.</exception>
    public static long[] Of(FactorialDesign array)
    {
        ArgumentNullException.ThrowIfNull(array);
        var factorial = new FullFactorial(array.Levels);
        var frequencies = new long[factorial.Runs];
        for (var row = 0; row < array.Runs; row++)
        {
            frequencies[factorial.Run(factor => array[row, factor])]++;
        }

        return frequencies;
    }

    /// <summary>The array that has these frequencies, with its runs in ascending order.</summary>
    /// <exception cref="InputException">
    /// There is not one for each run, one is negative, all are 0, or the array would have more than 2^28 entries.
    /// </exception>
    public static FactorialDesign ToArray(IReadOnlyList<int> levels, IReadOnlyList<long> frequencies)
    {
        ArgumentNullException.ThrowIfNull(frequencies);
        var factorial = new FullFactorial(levels);
        if (frequencies.Count != factorial.Runs || frequencies.Any(frequency => frequency < 0))
        {
            throw new InputException($"these levels need {factorial.Runs} frequencies, none of them negative");
        }

        var total = frequencies.Aggregate(Int128.Zero, (sum, frequency) => sum + frequency);
        if (total * Math.Max(1, factorial.Factors) > MaxCells)
        {
            throw new InputException($"an array of {total} runs would have more than {MaxCells} entries, the limit");
        }

        int[] runs = [.. frequencies.SelectMany((frequency, run) => Enumerable.Repeat(run, (int)frequency))];
        return new(runs.Length, levels, (row, factor) => factorial.Level(runs[row], factor));
    }
}
