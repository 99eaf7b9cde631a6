using System.Net;
using System.Text.RegularExpressions;
using OaProofs.Verification;
using OaProofs.Verification.Html;
using static OaProofs.Tests.Verification.Made;

namespace OaProofs.Tests.Verification;

public sealed class HtmlReportTests : IDisposable
{
    private const string Attack = "<script>alert(1)</script><img src=\"x\">&amp;^(<b>)\u202e";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("false", "refuted")]
    [InlineData("wrong", "refuted")]
    [InlineData("doubtful", "undecided")]
    [InlineData("above", "undecided")]
    [InlineData("unreached", "not-run")]
    public void A_claim_that_is_not_proved_does_not_look_it(string id, string verdict)
    {
        var page = Page(
            Claim("good", [At(1, Bound())]), Claim("false", [At(1, True), At(2, False)]), Claim("unreached", []),
            Claim("wrong", [At(1, True), At(2, False)]), Claim("doubtful", [At(1, True), At(3, Gap)]),
            Claim("above", [At(3, Bound())], "doubtful"));
        string[] Mentions(string of) =>
        [
            .. Regex.Matches(page, $"(?s)<a [^>]*href=\"#{of}\">.*?</a>|<section[^>]* id=\"{of}\".*?</h4>")
                .Select(mention => mention.Value),
        ];

        // The summary, the graph and the claim's own heading.
        Assert.InRange(Mentions(id).Length, 3, 9);
        Assert.All(Mentions(id), mention => Assert.DoesNotMatch("✓|proved|whole", mention));
        Assert.All(Mentions("good"), mention => Assert.Contains("✓", mention));
        Assert.Contains($"id=\"{id}\" data-verdict=\"{verdict}\"", page);
        Assert.Contains("conclusion failed", page);
    }

    [Fact]
    public void The_table_of_a_claim_that_is_not_proved_is_not_shown()
    {
        Assert.Contains("<table>", Page(new Hostile(holds: true)));
        Assert.DoesNotContain("<table>", Page(new Hostile(holds: false)));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_users_text_stays_text(bool holds)
    {
        var page = Page(new Hostile(holds));
        Assert.DoesNotMatch("<script|<img|<sup><b>|\u202e", page);
        Assert.Contains("&lt;script&gt;alert(1)&lt;/script&gt;&lt;img src=&quot;x&quot;&gt;&amp;amp;", page);
    }

    [CrossCheckFact("Chromium")]
    public async Task A_browser_shows_it_as_text_too()
    {
        Page(new Hostile(holds: false));
        using var browser = await Browser.Open(folder["report.html"], width: 1280);
        Assert.Equal("0", await browser.Evaluate("document.querySelectorAll('script, img').length"));
        Assert.StartsWith("<script>alert(1)", await browser.Evaluate("document.querySelector('.statement').innerText"));
    }

    [Theory]
    [InlineData("S_2^k ⋊ S_(k+1)", "S<sub>2</sub><sup>k</sup> ⋊ S<sub>k+1</sub>")]
    [InlineData("(s!)^(c_s) x_ab, G^LP.", "(s!)<sup>c<sub>s</sub></sup> x<sub>ab</sub>, G<sup>LP</sup>.")]
    [InlineData("x1x12/2 + 2^size(S) * 2^0.5", "x<sub>1</sub>x<sub>12</sub>/2 + 2<sup>size(S)</sup> * 2<sup>0.5</sup>")]
    [InlineData("my_name, box1 ^ a_ 2^(", "my_name, box1 ^ a_ 2^(")]
    public void Subscripts_and_powers_are_set_as_such(string plain, string markup) =>
        Assert.Equal(markup, $"{Markup.Math(plain)}");

    [Fact]
    public void It_says_whether_Coq_ran_and_which_links_are_prose()
    {
        var file = folder["report.html"];
        Assert.Equal(0, Oaproofs.Run("verify", "lemma-15", "--max-k", "4", "--report", file).ExitCode);
        var page = File.ReadAllText(file);
        Assert.Matches(@"Coq did not run\. The solver was [zZ]3 \d+\.\d+.* This is OaProofs \d", page);
        Assert.Contains("Coq did not check its proof in this run</h5><pre>Definition Lemma_15", page);
        Assert.Contains("¶ Reduction", WebUtility.HtmlDecode(page));
        Assert.Matches(@"(?s)<details>.*\(check-sat\)", page);
        Assert.Equal(2, Regex.Count(page, "arrow elsewhere"));
        Assert.DoesNotMatch("class=\"node [^\"]*whole", page);

        var byCoq = WithKernel(OaProofs.Claims.ShippedClaims.Catalogue, maxK: 1, _ => null).Verify(["theorem-1"]);
        byCoq.WriteHtml(file);
        Assert.Matches("(?s)Coq ran, and accepted.*Proved by Coq.*node proved kernel whole", File.ReadAllText(file));
    }

    [Fact]
    public void Prove_reports_a_users_statement_with_its_counterexample()
    {
        const string Statement = "for s = 2, t = 2, k = 4, every array: 2^3 divides N";
        Assert.Equal(1, Oaproofs.Run("prove", Statement, "--report", folder["report.html"]).ExitCode);
        Assert.Matches(
            "(?s)id=\"statement\" data-verdict=\"refuted\".*2<sup>3</sup> divides N.*with 12 runs.*<pre>0 0 0 0\n",
            File.ReadAllText(folder["report.html"]));
    }

    [Fact]
    public void A_report_that_cannot_be_written_is_refused_before_the_work()
    {
        Oaproofs.Run("verify", "--report", folder["absent/report.html"]).AssertRefused("its folder does not exist");
        var statements = folder.Write("mine.txt", "for s = 2: k > 0");
        Oaproofs.Run("prove", statements, "--report", statements).AssertRefused("FILE and --report name the same file");
    }

    private string Page(params Claim[] claims)
    {
        new Prover(new(claims)).VerifyAll().WriteHtml(folder["report.html"], preface: Attack);
        return File.ReadAllText(folder["report.html"]);
    }

    private sealed class Hostile(bool holds) : Proposition
    {
        public override string Id => "hostile";

        public override string Statement => Attack;

        public override string Method => Attack;

        public override string Erratum => Attack;

        public override string Note => Attack;

        public override IReadOnlyList<IReadOnlyList<string>> Table => [[Attack], [Attack]];

        public override IEnumerable<Case> Cases(Scope scope) => [Case.Example(Attack).WithReduction(Attack)];

        public override IEnumerable<Step> Steps(Case at) => [Bound(Attack), new Fact(Attack, holds)];
    }
}
