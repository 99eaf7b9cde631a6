using System.Globalization;
using OaProofs.IO;

namespace OaProofs.Benchmarks;

/// <summary>One whole process, measured by GNU time (Debian's <c>time</c>).</summary>
internal sealed record ToolRun(double Seconds, double CpuSeconds, long PeakMiB, string Output)
{
    /// <summary>The portable tool, which was built with these benchmarks.</summary>
    public static string Portable { get; } = Path.Combine(AppContext.BaseDirectory, "oaproofs");

    /// <summary>The native file that <c>OAPROOFS_NATIVE</c> names, if it names one.</summary>
    public static string? Native { get; } = Environment.GetEnvironmentVariable("OAPROOFS_NATIVE");

    /// <summary>Runs the native tool if there is one, and otherwise the portable.</summary>
    public static ToolRun Of(params string[] arguments) => OfProgram(Native ?? Portable, "", arguments);

    /// <summary>The same for a command that must end with this code.</summary>
    public static ToolRun Ending(int exitCode, params string[] arguments) =>
        Measure(Native ?? Portable, "", arguments, exitCode);

    public static ToolRun OfProgram(string program, string input, params string[] arguments) =>
        Measure(program, input, arguments, exitCode: 0);

    private static ToolRun Measure(string program, string input, string[] arguments, int exitCode)
    {
        var run = ChildProcess.Run(new("time", ["-f", "%e %U %S %M", program, .. arguments]), input, default);
        if (run.ExitCode != exitCode)
        {
            throw new InvalidOperationException($"{program} ended with code {run.ExitCode}: {run.Error}");
        }

        var figures = run.Error.TrimEnd().Split('\n')[^1].Split(' ')
            .Select(figure => double.Parse(figure, CultureInfo.InvariantCulture)).ToArray();
        return new(figures[0], figures[1] + figures[2], (long)figures[3] / 1024, run.Output);
    }
}
