using OaProofs.Cli;
using OaProofs.Core;
using OaProofs.Existence;
using OaProofs.Verification;

namespace OaProofs.Benchmarks;

/// <summary>
/// What Coq takes for the files that <c>check --kernel --keep</c> writes: once for the checker and its proof, and then
/// for each certificate. The target, a minute, is not for the last two.
/// </summary>
internal sealed class KernelBenchmark : IBenchmark
{
    private const int TargetSeconds = 60;

    // With no N, the certificate is for the lower bound.
    private static readonly (int? Runs, string Levels, int Strength)[] Cases =
    [
        (28, "2^28", 2), (36, "3^18", 2), (18, "3^8", 2), (50, "5^12,2", 2), (64, "2^9", 4), (48, "2^7", 4),
        (112, "2^9", 4), (176, "2^11", 4), (12, "3,2^5", 2), (20, "5,2^9", 2), (54, "3^6", 3), (40, "5,2^7", 3),
        (80, "2^7", 4), (96, "2^8", 4), (112, "2^7", 4), (null, "2^9", 4), (36, "6^4", 2), (144, "2^9", 4),
    ];

    public string Name => "kernel";

    public bool Run(string[] arguments)
    {
        Console.WriteLine("| N | t | Levels | Seconds | CPU seconds | MiB |");
        Console.WriteLine("| ---: | ---: | --- | ---: | ---: | ---: |");
        using CoqFolder folder = new(new(), default);
        var compiled = ArrayProofs.Development.FilesFor(["Checker"]).Select(file => Compile(file.Name, file.Text));
        Print("| | the checker and its proof", [.. compiled]);

        var met = true;
        foreach (var (place, (runs, levels, strength)) in Cases.Index())
        {
            Design design = new(DesignOptions.ParseLevels(levels), strength);
            using var result = ArrayFinder.Find(design, new() { Runs = runs, Timeout = Timeout.InfiniteTimeSpan });
            var path = Path.Combine(folder.Path, "certificate.json");
            result.WriteCertificate(path);
            var theorem = KernelCertificate.Translate(File.ReadAllBytes(path));

            // An error of Coq's ends the benchmark.
            var proof = theorem.Proof(theorem.Evidence(default));
            var run = Compile(theorem.Name, proof + AuditScript.Question(theorem.Name));
            Print($"{(runs is null ? $"below {result.LowerBound}" : runs)} | {strength} | {levels}", [run]);
            met &= run.Seconds < TargetSeconds || place >= Cases.Length - 2;
        }

        return met;

        ToolRun Compile(string module, string text)
        {
            File.WriteAllText(Path.Combine(folder.Path, $"{module}.v"), text);
            const string Script = """cd "$0" && exec coqc -q -noglob -w none -Q . OaProofs "$1".v""";
            return ToolRun.OfProgram("sh", "", "-c", Script, folder.Path, module);
        }
    }

    private static void Print(string what, ToolRun[] runs) => Console.WriteLine(
        $"| {what} | {runs.Sum(run => run.Seconds):F0} | {runs.Sum(run => run.CpuSeconds):F0} "
        + $"| {runs.Max(run => run.PeakMiB)} |");
}
