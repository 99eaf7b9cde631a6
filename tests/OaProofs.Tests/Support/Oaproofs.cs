using System.Text.Json;
using OaProofs.Cli;

namespace OaProofs.Tests.Support;

/// <summary>One run of the tool, in this process.</summary>
internal sealed record Oaproofs(int ExitCode, string Output, string Error)
{
    /// <summary>The tool as a program, for tests that need a process of their own.</summary>
    public static string Program =>
        Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "oaproofs.exe" : "oaproofs");

    public JsonElement Json => JsonElement.Parse(Output);

    public static Oaproofs Run(params string[] arguments) => RunBy(TimeProvider.System, arguments);

    /// <summary>The same, with another clock for the time limits that take one.</summary>
    public static Oaproofs RunBy(TimeProvider clock, params string[] arguments)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        var code = Tool.Run(arguments, new(output, error) { Clock = clock }, CancellationToken.None);
        return new(code, output.ToString(), error.ToString());
    }

    /// <summary>Asserts exit 2, no results, and one line that names the cause.</summary>
    public void AssertRefused(string cause)
    {
        Assert.Contains(cause, Error);
        Assert.Equal((2, ""), (ExitCode, Output));
        Assert.Single(Error.TrimEnd('\n').Split('\n'));
    }
}
