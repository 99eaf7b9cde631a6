using System.Diagnostics;
using System.Globalization;
using OaProofs.Arrays.Bounds;
using OaProofs.Cli;
using OaProofs.Existence.Searching;

namespace OaProofs.Benchmarks;

/// <summary>
/// Looks for the numbers in <see cref="Seeds"/>. <c>seeds</c> tries each seed's own number, and searches only if that
/// fails. <c>seeds N LEVELS T [scheme]</c> searches for a new one. A search gets five minutes.
/// </summary>
internal sealed class SeedsBenchmark : IBenchmark
{
    // The numbers of long trials are the multiples of this. They get half of the time.
    private const int LongTrials = 256;

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    public string Name => "seeds";

    public bool Run(string[] arguments)
    {
        Console.WriteLine("| Problem | Trial | Seconds |\n| --- | ---: | ---: |");
        if (arguments is not [var runs, var levels, var strength, .. var kind])
        {
            return Seeds.Schemes.Count(seed => !Report(seed.Problem, isScheme: true, seed.Number))
                + Seeds.Arrays.Count(seed => !Report(seed.Problem, isScheme: false, seed.Number)) == 0;
        }

        Problem problem = new(Number(runs), LevelCounts.Of(DesignOptions.ParseLevels(levels)), Number(strength));
        return Report(problem, kind is ["scheme"], guess: 1);

        static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);
    }

    private static bool Report(Problem problem, bool isScheme, int guess)
    {
        var watch = Stopwatch.StartNew();
        var found = Numbers(watch).Prepend(guess)
            .FirstOrDefault(number => Trial.Run(problem, isScheme, number) is not null);
        Console.WriteLine($"| {problem} | {(found == 0 ? "none" : found)} | {watch.Elapsed.TotalSeconds:F2} |");
        return found > 0;
    }

    private static IEnumerable<int> Numbers(Stopwatch watch)
    {
        var (brief, extended) = (0, 0);
        var lead = TimeSpan.Zero;
        while (watch.Elapsed is var start && start < Patience)
        {
            var isLong = lead < TimeSpan.Zero;
            yield return isLong ? LongTrials * ++extended : ++brief;
            lead += (isLong ? 1 : -1) * (watch.Elapsed - start);
        }
    }
}
