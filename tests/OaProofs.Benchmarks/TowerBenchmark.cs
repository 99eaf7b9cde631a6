using System.Text;
using OaProofs.Existence.Towers;

namespace OaProofs.Benchmarks;

/// <summary>
/// The size of each tower, the CPU time to make it, and the cost of <c>oaproofs check</c> on its certificate. The
/// arguments 160 and 176 choose those towers, which take minutes, in place of the others.
/// </summary>
internal sealed class TowerBenchmark : IBenchmark
{
    private const int MaxSeconds = 7200;

    private static readonly (int Runs, int Strength, int[] Levels)[] Small =
    [
        (12, 2, [3, .. Twos(5)]), (20, 2, [5, .. Twos(9)]), (36, 2, [6, 6, 6, 6]), (54, 3, [3, 3, 3, 3, 3, 3]),
        (40, 3, [5, .. Twos(7)]), (48, 3, [3, .. Twos(10)]), (80, 4, Twos(7)), (96, 4, Twos(8)), (112, 4, Twos(7)),
        (144, 4, Twos(9)),
    ];

    public string Name => "towers";

    public bool Run(string[] arguments)
    {
        Console.WriteLine("| N | t | Levels | Bytes | CPU seconds to make | CPU seconds to check | MiB to check |");
        Console.WriteLine("| ---: | ---: | --- | ---: | ---: | ---: | ---: |");
        var cases = arguments is []
            ? Small
            : [.. ((int[])[160, 176]).Where(runs => arguments.Contains($"{runs}")).Select(runs => (runs, 4, Twos(10)))];
        var met = cases.Length > 0;
        foreach (var (runs, strength, levels) in cases)
        {
            var path = Path.GetTempFileName();
            try
            {
                var toMake = Make(runs, strength, levels, path);

                // A rejection has exit code 1, which ends the benchmark.
                var check = ToolRun.Of("check", path);
                var powers = levels.CountBy(count => count).Select(power => $"{power.Key}^{power.Value}");
                Console.WriteLine(
                    $"| {runs} | {strength} | {string.Join(',', powers)} | {new FileInfo(path).Length:N0} "
                    + $"| {toMake:F2} | {check.CpuSeconds:F2} | {check.PeakMiB} |");
                met &= Math.Max(toMake, check.CpuSeconds) < MaxSeconds;
            }
            finally
            {
                File.Delete(path);
            }
        }

        return met;
    }

    private static double Make(int runs, int strength, int[] levels, string path)
    {
        using var file = File.Create(path);
        file.Write(Encoding.UTF8.GetBytes($$"""
            {"format":"nonexistence","version":1,"levels":[{{string.Join(',', levels)}}],"strength":{{strength}},
            "runs":{{runs}},"why":[{"runs":[{{runs}}],"why":{"tower":
            """));
        var start = Environment.CpuUsage.TotalTime;
        TowerMaker maker = new(runs, levels, strength, TowerMaker.RelationFor(levels, strength));
        maker.Make(file, progress: null, CancellationToken.None);
        file.Write("}}]}"u8);
        return (Environment.CpuUsage.TotalTime - start).TotalSeconds;
    }

    private static int[] Twos(int factors) => [.. Enumerable.Repeat(2, factors)];
}
