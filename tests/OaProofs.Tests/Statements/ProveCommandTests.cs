using System.Text;
using OaProofs.Claims;
using OaProofs.Verification;

namespace OaProofs.Tests.Statements;

public sealed class ProveCommandTests : IDisposable
{
    private const string Three = """
        # Three statements.
        claim lemma-6   # a shipped claim's name
        for t = 1, k <= 3,
          every sign vector: degree <= 1

        claim eight
        for s = 2, t = 2, k = 4, every array: 8 divides N
        claim squares
        for s = 2, t = 2, k in 2..3, every array: k = 2 or J(1, 2, 3)^2 >= 0
        """;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public Task Text_and_JSON()
    {
        var (text, json) = (Oaproofs.Run("prove", Saved(Three)), Oaproofs.Run("prove", Saved(Three), "--json"));
        Assert.Equal((1, 1), (text.ExitCode, json.ExitCode));
        return Verify(text.Output + json.Output.Replace("},{", "},\n{"));
    }

    [Fact]
    public void A_file_reads_the_same_however_it_was_saved()
    {
        string[] Read(string text, Encoding encoding) =>
            [.. StatedClaim.Read(Saved(text, encoding)).Select(claim => $"{claim.Id}: {claim.Statement}")];
        var clean = Read(Three, new UTF8Encoding(false));
        Assert.Equal(3, clean.Length);
        Assert.Equal(clean, Read(Three.Replace("\n", "\r\n"), Encoding.UTF8));
        Assert.Equal(clean, Read(Three.Replace("\n", " \t\r"), Encoding.Unicode));
        Assert.Equal(["my-statements: for s = 2: k > 0"], Read("# alone\nfor s=2:k>0", Encoding.UTF8));
    }

    [Theory]
    [InlineData("claim a\nfor s = 2: k >\nclaim b\nfor s = 2: k > 0", "line 2, column 15: expected an expression")]
    [InlineData("for s = 2: k > 0\nclaim b\nfor s = 2: k > 0", "line 1, column 1: expected a line 'claim NAME'")]
    [InlineData("claim a\nfor s = 2: k > 0\nfor s = 2: k > 1", "line 3, column 1: expected an operator or the end")]
    [InlineData("claim My Guess\nfor s = 2: k > 0", "line 1, column 7: expected a name of lower-case words")]
    [InlineData("claim a\nfor s = 2: k > 0\nclaim a\nfor s = 2: k > 0", "line 3, column 7: there is a claim 'a'")]
    [InlineData("", "line 1, column 1: expected 'for'")]
    [InlineData("for s = 2: k > \u001b[2J", "found '\\u001b'")]
    public void An_error_in_a_file_names_its_line(string text, string cause) =>
        Oaproofs.Run("prove", Saved(text)).AssertRefused(cause);

    [Fact]
    public void Other_bad_input_gets_one_line()
    {
        Oaproofs.Run("prove", "missing.txt").AssertRefused("neither a file nor a statement");
        Oaproofs.Run("prove", folder.Root).AssertRefused("is a folder");
        Oaproofs.Run("prove", "for s = 2: k > 0", "--timeout", "0").AssertRefused("--timeout must be");
        Oaproofs.Run("prove", "for s = 2: k > 0", "-o", folder.Root).AssertRefused("needs a file");
    }

    [Fact]
    public void A_counterexample_is_written_as_an_array_and_nothing_else_is()
    {
        var file = folder["array.csv"];
        var proved = Oaproofs.Run("prove", "for s = 2: k > 0", "-o", file);
        Assert.Equal((0, false), (proved.ExitCode, File.Exists(file)));
        Assert.Contains("was not written", proved.Error);

        var refuted = Oaproofs.Run("prove", "for s = 2, t = 2, k >= 4, every array: 8 divides N", "-o", file);
        Assert.Equal(1, refuted.ExitCode);
        Assert.Matches("\"runs\":12,.*\"strength\":2", Oaproofs.Run("inspect", file, "--json").Output);
    }

    [Fact]
    public void The_greatest_k_applies_where_the_conditions_leave_it_open()
    {
        const string Statement = "for s = 2, t = 0, k >= 9: k > 0";
        Assert.Equal(3, Oaproofs.Run("prove", Statement).ExitCode);
        Assert.Contains("t=0, k=9,10 at s=2", Oaproofs.Run("prove", Statement, "--max-k", "10").Output);
    }

    [Fact]
    public void A_solver_that_cannot_run_leaves_it_undecided()
    {
        var run = Oaproofs.Run("prove", "for s = 2, t = 2, k = 3, every point: N > 0", "--solver", "no-such-solver");
        Assert.Equal(3, run.ExitCode);
        Assert.Contains("cannot run the solver", run.Error);
    }

    [Fact]
    public void Export_writes_the_queries_that_settle_a_statement()
    {
        const string Statement = "for s = 2, t = 2, k = 3, every array: 4 divides J(1, 2, 3)";
        Assert.Equal(0, Oaproofs.Run("export", folder.Root, Statement).ExitCode);
        var files = Directory.GetFiles(folder.Root).Order(StringComparer.Ordinal);
        Assert.Equal(
            [
                "statement.k3-s2-t2.whole-counts-twin.smt2 (set-info :status sat)",
                "statement.k3-s2-t2.whole-counts.smt2 (set-info :status unsat)",
            ],
            files.Select(file => $"{Path.GetFileName(file)} {File.ReadAllLines(file)[2]}"));
    }

    [Fact]
    public void Each_statement_in_the_folder_is_a_shipped_claim()
    {
        var written = Directory.GetFiles(Repository.At("proofs/statements"), "*.txt").SelectMany(StatedClaim.Read);
        Assert.NotEmpty(written);
        Assert.All(written, claim => Assert.Equal(claim.Statement, ShippedClaims.Catalogue[claim.Id].Statement));
    }

    private string Saved(string text, Encoding encoding = null)
    {
        var path = folder["My Statements.txt"];
        File.WriteAllText(path, text, encoding ?? new UTF8Encoding(false));
        return path;
    }
}
