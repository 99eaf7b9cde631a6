using System.Text.RegularExpressions;
using OaProofs.Claims;
using OaProofs.Tests.Properties;
using OaProofs.Tests.Smt;
using OaProofs.Verification;
using OaProofs.Verification.Html;

namespace OaProofs.Tests.Claims;

/// <summary>Every shipped claim, on the default range. The other tests here look at that one run.</summary>
public class TheCertificate
{
    private static readonly Catalogue Catalogue = ShippedClaims.WithLong;

    private static readonly Lazy<Report> Run = new(() => new Prover(Catalogue) { Solver = SolverTests.Z3 }.VerifyAll());

    [Fact]
    public void Every_claim_has_its_expected_verdict()
    {
        var page = Repository.At("artifacts/report.html");
        Directory.CreateDirectory(Path.GetDirectoryName(page));
        Run.Value.WriteHtml(page, ShippedClaims.Preface);

        // The claims and the result come last, where the eye falls.
        var claims = $"{Run.Value}";
        string[] lines =
        [
            TheSamples.Lines, "", claims[..claims.LastIndexOf('\n')], SolverTests.Z3.Notice, CrossCheck.WhatIsLeftOut(),
            $"The report for a referee is in {page}", Run.Value.Conclusion,
        ];
        var certificate = string.Join('\n', lines.Where(line => line is not null));
        Assert.True(Run.Value.IsAsExpected, $"\n{certificate}");

        // A terminal shows the console. Through a pipe only the build can speak, so the project file prints this file.
        Console.WriteLine(certificate);
        File.WriteAllText(Path.Combine(AppContext.BaseDirectory, "certificate.txt"), certificate);
    }

    [Fact]
    public Task Table()
    {
        var sources = Directory.GetFiles(Repository.At("proofs/OaProofs.Claims"), "*.cs", SearchOption.AllDirectories)
            .ToDictionary(file => file, File.ReadAllText);
        string Row(ClaimResult result)
        {
            var claim = result.Claim;
            var source = claim is StatedClaim
                ? Repository.At("proofs/statements")
                : sources.Single(file => Regex.IsMatch(file.Value, $@"class {claim.GetType().Name}\b")).Key;
            var statements = claim.Kernel?.Statements.Select(statement => $"`{statement.Name}`");
            string[] cells =
            [
                $"[{claim.Id}](../{Path.GetRelativePath(Repository.Root, source).Replace('\\', '/')})",
                $"{claim.Statement} {result.Note}".Trim(),
                Run.Value.LeftOut.Contains(claim) ? "only under `verify --long`" : result.Verdict.Word(),
                result.Range,
                result.Evidence.Words(),
                statements is null ? "" : $"{claim.Kernel.Range}: {string.Join(", ", statements)}",
            ];
            return $"| {string.Join(" | ", cells.Select(cell => cell.Replace("|", "\\|").Replace("*", "\\*")))} |\n";
        }

        var page = """
            # The table of claims

            What a run of `dotnet test` finds. [The claims](../docs/claims.md) explains the notation. The last column is
            what `oaproofs verify --kernel` has Coq check as well.

            | Claim | Statement | Verdict | Range | Evidence | In Coq |
            | --- | --- | --- | --- | --- | --- |

            """;
        return Verify(page + string.Concat(Run.Value.Claims.Select(Row)), extension: "md");
    }

    [Fact]
    public void Its_lines_are_short_and_grouped_and_end_in_the_result()
    {
        var lines = $"{Run.Value}\n{TheSamples.Lines}\n{CrossCheck.WhatIsLeftOut()}".Split('\n');
        Assert.All(lines, line => Assert.InRange(line.Length, 0, 120));
        Assert.StartsWith("lemma-5 ", lines[Array.IndexOf(lines, "Strength one") + 1]);
        Assert.EndsWith($"\n{Run.Value.Conclusion}", $"{Run.Value}");
    }

    [Fact]
    public void The_picture_in_the_manual_is_current()
    {
        string[] parts = ["Strength one", "Strength two", "Preliminaries", "The appendix"];
        var results = Run.Value.InParts(Run.Value.Claims).Where(part => parts.Contains(part.Title))
            .SelectMany(part => part.Results);
        var graph = new ProofGraph(results, Run.Value.Claims.ToDictionary(result => result.Claim.Id));
        var drawn = $"{graph.Draw("What the paper's two theorems rest on", standsAlone: true)}\n";
        var (picture, received) = (Repository.At("docs/paper.svg"), Repository.At("docs/paper.received.svg"));
        if (!File.Exists(picture) || File.ReadAllText(picture) != drawn)
        {
            File.WriteAllText(received, drawn);
            Assert.Fail($"The graph has changed. If that is meant, rename {received} to {picture}.");
        }
    }

    [Fact]
    public void The_table_of_groups_is_the_READMEs() => Assert.All(
        Catalogue["classification"].Table,
        row => Assert.Contains($"| {string.Join(" | ", row)} |", File.ReadAllLines(Repository.At("README.md"))));

    [CrossCheckFact("Chromium")]
    public async Task In_a_browser_a_node_leads_to_its_claim_and_nothing_is_fetched()
    {
        using var folder = new TempFolder();
        Run.Value.WriteHtml(folder["report.html"], ShippedClaims.Preface);
        Assert.InRange(new FileInfo(folder["report.html"]).Length, 1, 2_000_000);

        using var browser = await Browser.Open(folder["report.html"], width: 390);
        await browser.Click("svg a[href='#lemma-15']");
        Assert.Equal("lemma-15", await browser.Evaluate("document.querySelector(':target').id"));
        Assert.Equal(
            "true", await browser.Evaluate("Math.abs(document.querySelector(':target').offsetTop - scrollY) < 5"));
        Assert.Equal("", await browser.Evaluate("""
            [...document.querySelectorAll('[href], [src]')].map(link => link.getAttribute('href'))
              .filter(to => !to?.startsWith('#') || !document.getElementById(to.slice(1)))
            """));
        Assert.Equal(
            Run.Value.Claims.Select(result => result.Claim.Id).Order(),
            (await browser.Evaluate("[...document.querySelectorAll('section')].map(s => s.id)")).Split(',').Order());
        Assert.Equal(
            "0,390", await browser.Evaluate("[document.scripts.length, document.documentElement.scrollWidth]"));
        Assert.Equal([new Uri(folder["report.html"]).AbsoluteUri], browser.Requests);
    }

    [Fact]
    public void The_README_opens_with_the_test_command_and_quotes_its_lines()
    {
        static string Squeezed(string line) => Regex.Replace(line, " +", " ").Trim();
        var readme = File.ReadAllLines(Repository.At("README.md"));
        Assert.Contains(readme[..15], line => line.StartsWith("dotnet test", StringComparison.Ordinal));
        var quoted = readme.SkipWhile(line => line != "```text").Skip(1).TakeWhile(line => line != "```");
        Assert.NotEmpty(quoted);
        Assert.Empty(quoted.Select(Squeezed).Except($"{Run.Value}".Split('\n').Select(Squeezed)));
    }

    [Fact]
    public void Covers_the_promised_ranges()
    {
        static IEnumerable<string> Labels(string id) =>
            Run.Value[id].Checks.Where(check => check.Evidence != Evidence.Certificate)
                .Select(check => check.Case.Label);
        static IEnumerable<string> TwoLevel(Func<int, int, bool> speaksOf) =>
            from k in Enumerable.Range(1, 8)
            from t in Enumerable.Range(1, k)
            where speaksOf(k, t)
            select $"k={k} s=2 t={t}";

        Assert.Equal(Enumerable.Range(1, 8).Select(k => $"k={k}"), Labels("theorem-1"));
        Assert.Equal(Enumerable.Range(4, 5).Select(k => $"k={k}"), Labels("theorem-2"));
        Assert.Equal(383, Labels("mixed-levels").Count());
        Assert.Equal(2 * 383, Run.Value["mixed-levels"].Checks.Count);
        Assert.Equal(TwoLevel((k, t) => true), Labels("coefficient-grid"));
        Assert.Equal(TwoLevel((k, t) => t % 2 == 1 && t <= k - 2), Labels("odd-images"));
        Assert.Equal(TwoLevel((k, t) => t % 2 == 0 && t <= k - 2), Labels("even-images"));
        Assert.Equal(
            from s in Enumerable.Range(2, 6)
            from k in Enumerable.Range(1, 8)
            where System.Numerics.BigInteger.Pow(s, k) <= 256
            from t in Enumerable.Range(0, k + 1)
            select $"k={k} s={s} t={t}",
            Labels("classification"));
    }

    [Fact]
    public void The_papers_route_has_solver_evidence_wherever_the_conjectures_are_true()
    {
        static IEnumerable<string> Proved(string id) =>
            from check in Run.Value[id].Checks where check.Verdict == Verdict.Proved select check.Case.Label;
        Assert.Equal(Proved("conjecture-odd"), Proved("odd-strength"));
        Assert.Equal(Proved("conjecture-even"), Proved("even-strength"));
        Assert.Equal(Proved("conjecture-levels"), Proved("many-levels"));
        Assert.All(["image-degree", "one-factor", "odd-strength", "even-strength", "many-levels"], id =>
            Assert.Equal([Evidence.Solver], Run.Value[id].Evidence));
    }

    [Fact]
    public void An_outline_foretells_the_range_and_evidence_of_the_run() => Assert.All(Run.Value.Claims, result =>
    {
        // Which way of proving settles a statement shows only in the run.
        var outline = new Prover(Catalogue).Outline(result.Claim.Id);
        var evidence = result.Checks.Where(_ => result.Claim is not StatedClaim)
            .Select(check => check.Evidence.Value).Distinct().Order();
        Assert.Equal((result.Range, evidence.Words()), (outline.Range, outline.Evidence.Words()));
    });

    [Fact]
    public Task Counterexamples_to_the_paper() => Verify(string.Join(
        '\n',
        from id in new[] { "appendix-shapes", "conjecture-odd", "conjecture-even", "conjecture-levels" }
        from check in Run.Value[id].Checks
        where check.Verdict == Verdict.Refuted
        select $"{id}, {check.Case.Label}: {check.Detail}"));

    [Fact]
    public void The_cited_results_hold_just_where_their_notes_say()
    {
        Assert.All(Run.Value["margins-group-as-cited"].Checks, check =>
            Assert.Equal(check.Case.T <= check.Case.K - 1, check.Verdict == Verdict.Proved));
        Assert.All(Run.Value["inequalities-group-as-cited"].Checks, check =>
            Assert.Equal(check.Case.S > 2 || check.Case.T <= check.Case.K - 2, check.Verdict == Verdict.Proved));
    }

    [Fact]
    public void The_even_conjecture_does_hold_at_t_equal_k_equal_2() => Assert.Equal(
        Verdict.Proved, Run.Value["conjecture-even"].Checks.Single(check => check.Case.K == 2).Verdict);
}
