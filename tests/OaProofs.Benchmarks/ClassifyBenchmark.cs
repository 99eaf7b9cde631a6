using System.Diagnostics;
using System.Text.Json;
using OaProofs.IO;

namespace OaProofs.Benchmarks;

/// <summary>Whole runs of <c>classify</c>: beside OApackage's times, and native beside portable.</summary>
internal sealed class ClassifyBenchmark : IBenchmark
{
    private const int Repeats = 3, ShortRepeats = 11, LeastSpeedUp = 10, LeastNativeSpeedUp = 5, MaxMiB = 1024;

    // CPU seconds of OApackage 2.7.20's oaextendsingle in its fastest mode, -m 7, which uses one core. They were taken
    // apart from this benchmark, one run each, on a machine of the same kind.
    private static readonly (int Runs, int Strength, string Levels, int LastCount, double PeerSeconds)[] Compared =
    [
        (20, 2, "2^20", 0, 6.0), (24, 2, "2^7", 57389, 9.6), (32, 3, "2^17", 0, 32.5), (48, 3, "2^8", 8383, 24.4),
        (24, 2, "4,3,2^4", 226330, 17.9), (48, 3, "3,2^10", 0, 23.1), (48, 3, "6,2^8", 0, 9.2),
        (64, 3, "4^3,2^5", 126, 16.6),
    ];

    public string Name => "classify";

    public bool Run(string[] arguments)
    {
        Console.WriteLine("| N | t | Levels | Classes | Seconds | CPU | MiB | OApackage, in another run | Ratio |");
        Console.WriteLine("| ---: | ---: | --- | ---: | ---: | ---: | ---: | ---: | ---: |");
        var met = true;
        foreach (var (runs, strength, levels, lastCount, peerSeconds) in Compared)
        {
            var (run, counts) = Measure($"-N {runs} -t {strength} --levels {levels}");
            Console.WriteLine(
                $"| {runs} | {strength} | {levels} | {counts.Sum()} | {run.Seconds:F2} | {run.CpuSeconds:F2} "
                + $"| {run.PeakMiB} | {peerSeconds:F1} | {peerSeconds / run.Seconds:F0} |");
            met &= counts[^1] == lastCount && LeastSpeedUp * run.Seconds <= peerSeconds && run.PeakMiB < MaxMiB;
        }

        return met & (ToolRun.Native is not { } native || StartsAtOnce(native));
    }

    private static bool StartsAtOnce(string native)
    {
        // GNU time counts only hundredths of a second.
        static double Seconds(string tool)
        {
            var clock = Stopwatch.StartNew();
            var run = ChildProcess.Run(new(tool, ["classify", "-N", "96", "-t", "4"]), "", CancellationToken.None);
            return run.ExitCode == 0 ? clock.Elapsed.TotalSeconds : throw new InvalidOperationException(run.Error);
        }

        var inTurn = Enumerable.Range(0, ShortRepeats).Select(_ => (Seconds(native), Seconds(ToolRun.Portable)));
        var (quick, slow) = inTurn.OrderBy(pair => pair.Item2 / pair.Item1).ElementAt(ShortRepeats / 2);
        Console.WriteLine($"\n-N 96 -t 4: {quick:F3} s native, {slow:F3} s portable, ratio {slow / quick:F1}");
        return slow >= LeastNativeSpeedUp * quick;
    }

    /// <summary>The run with the median time.</summary>
    private static (ToolRun Run, int[] Counts) Measure(string flags)
    {
        var runs = Enumerable.Range(0, Repeats).Select(_ => ToolRun.Of(["classify", "--json", .. flags.Split(' ')]));
        var median = runs.OrderBy(run => run.Seconds).ElementAt(Repeats / 2);
        var counts = JsonElement.Parse(median.Output).GetProperty("counts").EnumerateArray();
        return (median, [.. counts.Select(count => count.GetProperty("classes").GetInt32())]);
    }
}
