using System.Text.RegularExpressions;

namespace OaProofs.Tests.Claims;

public partial class DocsTests
{
    [Fact]
    public void The_guide_quotes_its_example_project()
    {
        var sources = Directory.GetFiles(Repository.At("docs/examples/FoldOver"), "*.cs").Select(File.ReadAllText);
        var quoted = Code().Matches(File.ReadAllText(Repository.At("docs/extending.md")));
        Assert.NotEmpty(quoted);
        Assert.All(quoted, code => Assert.Contains(sources, source => source.Contains(code.Groups[1].Value)));
    }

    [Fact]
    public void Every_link_leads_to_a_file()
    {
        var links = from page in Directory.GetFiles(Repository.At("docs"), "*.md")
            .Concat([Repository.At("README.md"), Repository.At("snapshots/TheCertificate.Table.verified.md")])
                    from link in Link().Matches(File.ReadAllText(page))
                    select Path.Combine(Path.GetDirectoryName(page), link.Groups[1].Value);
        Assert.NotEmpty(links);
        Assert.All(links, link => Assert.True(Path.Exists(link), link));
    }

    [GeneratedRegex(@"(?s)```csharp\n(.*?)```")]
    private static partial Regex Code();

    [GeneratedRegex(@"\]\((?!https?:)([^)#\s]+)")]
    private static partial Regex Link();
}
