using System.Diagnostics;
using System.Text.RegularExpressions;
using OaProofs.IO;

namespace OaProofs.Tests.Cli;

/// <summary>
/// Every example in the manual runs. In a console block a line that starts with "$ " is a command, and the others are
/// what it prints, where "…" stands for anything. A page's commands share one copy of docs/examples/data.
/// </summary>
public partial class ManualTests
{
    // The scripts of CI do what these do, as they need a build, a pack or an installation.
    private static readonly string[] SetUpCommands = ["dotnet ", "sudo apt ", "cp ", "cd ", "export ", "."];

    public static TheoryData<string> Pages => [.. PageNames];

    private static IEnumerable<string> PageNames => Directory.GetFiles(Repository.At("docs"), "*.md")
        .Select(file => $"docs/{Path.GetFileName(file)}").Order().Append("README.md");

    [CrossCheckTheory("bash, and Coq and Cbc for some pages")]
    [MemberData(nameof(Pages))]
    public void Each_command_prints_what_the_page_says(string page)
    {
        using var folder = new TempFolder();
        CrossCheck.Run("cp", "", "-r", Repository.At("docs/examples/data/."), folder.Root);
        foreach (Match example in Blocks(page, "console").SelectMany(block => Example().Matches(block)))
        {
            var (command, expected) = (example.Groups["command"].Value, example.Groups["output"].Value);
            var run = Bash($"exec 2>&1; {command}", folder.Root);
            var printed = TrailingBlanks().Replace(run.Output, "");
            Assert.True(run.ExitCode == 0 && Regex.IsMatch(printed, Pattern(expected)), $"$ {command}\n{printed}");
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void No_example_escapes_being_run(string page)
    {
        var languages = Block().Matches(Text(page)).Select(block => block.Groups["language"].Value);
        string[] allowed = page == "docs/extending.md" ? ["sh", "csharp", "text"] : ["sh", "console"];
        Assert.Empty(languages.Except(allowed));
        Assert.All(Blocks(page, "console"), block => Assert.StartsWith("$ ", block));
        Assert.All(Blocks(page, "sh").SelectMany(block => block.TrimEnd().Split('\n')), line =>
            Assert.Contains(SetUpCommands, start => line.StartsWith(start, StringComparison.Ordinal)));
    }

    private static string Text(string page) => File.ReadAllText(Repository.At(page));

    private static IEnumerable<string> Blocks(string page, string language) =>
        from block in Block().Matches(Text(page))
        where block.Groups["language"].Value == language
        select block.Groups["text"].Value;

    private static string Pattern(string expected)
    {
        var lines = expected.Split('\n')[..^1].Select(line =>
            line == "…" ? @"(.*\n)*" : $@"{Regex.Escape(line.TrimEnd()).Replace("…", ".*")}\n");
        return $@"\A{string.Concat(lines)}\z";
    }

    private static ChildProcess Bash(string command, string folder)
    {
        var path = $"{AppContext.BaseDirectory}:{Environment.GetEnvironmentVariable("PATH")}";
        ProcessStartInfo start = new("bash", ["-c", command]) { WorkingDirectory = folder };
        start.Environment["PATH"] = path;
        return ChildProcess.Run(start, "", CancellationToken.None);
    }

    [GeneratedRegex(@"(?ms)^```(?<language>\w*)\n(?<text>.*?)^```$")]
    private static partial Regex Block();

    [GeneratedRegex(@"(?m)^\$ (?<command>(.*\\\n)*.*)\n(?<output>((?!\$ ).*\n)*)")]
    private static partial Regex Example();

    [GeneratedRegex(@"(?m) +$")]
    private static partial Regex TrailingBlanks();
}
