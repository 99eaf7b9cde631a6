using OaProofs.Arrays.Bounds;
using OaProofs.Existence.Algebra;

namespace OaProofs.Existence.Stored;

/// <summary>
/// An array that no rule gives, as the search found it. The factors with the most levels come first. A regular fraction
/// with p^m runs is stored as m starter runs, and its runs are the group that those generate under addition.
/// </summary>
internal sealed class StoredArray(Entry entry)
{
    public static IReadOnlyList<StoredArray> All { get; } =
        [.. Entry.ReadAll("arrays.txt").Select(entry => new StoredArray(entry))];

    public Problem Problem { get; } = Parse(entry.Parameters(';'));

    /// <summary>The level of a factor in each run.</summary>
    public int[] Column(int factor)
    {
        List<int> stored = [.. Enumerable.Range(0, entry.Lines[factor].Length).Select(row => entry[row, factor])];
        if (stored.Count == Problem.Runs)
        {
            return [.. stored];
        }

        Symbols levels = new(Problem.Levels.Each.ElementAt(factor));
        var multiples = Enumerable.Range(0, Primes.Of(Problem.Runs)[0]);
        return stored.Aggregate<int, int[]>([0], (sums, starter) =>
            [.. from times in multiples from sum in sums select levels.AddMultiple(sum, starter, times)]);
    }

    private static Problem Parse(string[] parameters)
    {
        var levels = LevelCounts.None;
        foreach (var power in parameters[1].Split(',').Select(text => text.Split('^')))
        {
            levels = levels.With(Number(power[0]), power is [_, var factors] ? Number(factors) : 1);
        }

        return new(Number(parameters[0]), levels, Number(parameters[2]));

        static int Number(string digits) => int.Parse(digits, provider: null);
    }
}
