using System.Text.RegularExpressions;

namespace OaProofs.Tests.Cli;

public class VersionTests
{
    [Fact]
    public void Everything_has_the_version_of_the_build_file()
    {
        static IEnumerable<string> Named(string file, string pattern) =>
            Regex.Matches(File.ReadAllText(Repository.At(file)), pattern).Select(match => match.Groups[1].Value);
        var version = Named("Directory.Build.props", "<Version>(.*)</Version>").Single();
        var examples = Directory.GetFiles(Repository.At("docs/examples"), "*.csproj", SearchOption.AllDirectories)
            .SelectMany(project => Named(project, @"""OaProofs\.\w+"" Version=""(.*)"""));

        Assert.Equal([version], examples.Distinct());
        Assert.Equal([version], Named("CITATION.cff", @"(?m)^version: (\S+)"));
        Assert.Equal(version, Named("CHANGELOG.md", @"(?m)^## (\S+)").First());
        Assert.Equal(version, CrossCheck.Run(Oaproofs.Program, "", "--version").Split('+')[0].Trim());
    }
}
