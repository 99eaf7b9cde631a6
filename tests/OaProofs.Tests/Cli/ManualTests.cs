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
    private static readonly string[] SetUpCommands =
        ["dotnet ", "sudo apt ", "cp ", "cd ", "mkdir ", "ln ", "export ", "."];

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
        string[] allowed = page switch
        {
            "docs/extending.md" => ["sh", "console", "csharp", "text"],
            "docs/development.md" => ["sh", "mermaid"],
            "README.md" => ["sh", "console", "text"],
            _ => ["sh", "console"],
        };
        Assert.Empty(languages.Except(allowed));
        Assert.All(Blocks(page, "console"), block => Assert.StartsWith("$ ", block));
        Assert.All(Blocks(page, "sh").SelectMany(block => block.TrimEnd().Split('\n')), line =>
            Assert.Contains(SetUpCommands, start => line.StartsWith(start, StringComparison.Ordinal)));
    }

    [Fact]
    public void The_picture_of_the_packages_has_each_reference_that_no_others_imply()
    {
        var projects = Directory.GetFiles(Repository.At("src"), "*.csproj", SearchOption.AllDirectories)
            .Concat(Directory.GetFiles(Repository.At("proofs"), "*.csproj", SearchOption.AllDirectories));
        var uses = projects.ToDictionary(
            project => Package().Match(project).Groups[1].Value,
            project => Package().Matches(File.ReadAllText(project)).Select(used => used.Groups[1].Value).ToArray());
        IEnumerable<string> Beneath(string package) => uses[package].SelectMany(used => Beneath(used).Append(used));
        var arrows =
            from package in uses.Keys
            from used in uses[package].Except(uses[package].SelectMany(Beneath))
            select $"{package} --> {used}";

        var picture = Blocks("docs/development.md", "mermaid").Single().Trim().Split('\n').Skip(1);
        Assert.Equal(arrows.Order(), picture.Select(line => line.Trim()).Order());
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Each_link_leads_to_a_file_and_its_heading(string page)
    {
        static string Anchor(string heading) =>
            string.Concat(heading.ToLowerInvariant().Where(c => char.IsLetterOrDigit(c) || c is ' ' or '-'))
                .Trim().Replace(' ', '-');
        foreach (Match link in Link().Matches(Text(page)))
        {
            var (file, anchor) = (link.Groups["file"].Value, link.Groups["anchor"].Value);
            var target = Repository.At(file == "" ? page : Path.Combine(Path.GetDirectoryName(page), file));
            Assert.True(Path.Exists(target), link.Value);
            var headings = anchor == "" ? [""] : File.ReadLines(target).Where(line => line.StartsWith('#'));
            Assert.True(headings.Select(Anchor).Contains(anchor), link.Value);
        }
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

    [GeneratedRegex(@"OaProofs\.(\w+)\.csproj")]
    private static partial Regex Package();

    [GeneratedRegex(@"\]\((?!https:)(?<file>[^)#]*)(#(?<anchor>[^)]*))?\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"(?m) +$")]
    private static partial Regex TrailingBlanks();
}
