using System.Diagnostics;
using OaProofs.Claims;
using OaProofs.Tests.Smt;

namespace OaProofs.Tests.Cli;

public sealed class VerifyCommandTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public Task Text() => Verify(Succeed("verify", "theorem-1", "appendix-shapes", "--max-k", "4"));

    [Fact]
    public Task Json() =>
        Verify(Succeed("verify", "lemma-6", "appendix-shapes", "--max-k", "4", "--json").Replace("},{", "},\n{"));

    [Fact]
    public Task Explain() => Verify(Succeed("explain", "lemma-15") + Succeed("explain", "conjecture-even", "--json"));

    [Fact]
    public Task Explain_shows_reductions_and_Coq_statements() => Verify(string.Concat(
        from id in new[] { "four-term-shapes", "theorem-2" }
        select Succeed("explain", id) + Succeed("explain", id, "--json")));

    [Fact]
    public void Explain_lists_every_claim() => Assert.Equal(
        ShippedClaims.WithLong.Claims.Select(claim => claim.Id),
        Succeed("explain").Split('\n').Select(line => line.Split(' ')[0]).Where(word => word != ""));

    [Theory]
    [InlineData("verify lemma-99", "unknown claim 'lemma-99'")]
    [InlineData("explain lemma-99", "unknown claim 'lemma-99'")]
    [InlineData("export out lemma-99", "unknown claim 'lemma-99'")]
    [InlineData("verify \u001b[2Jx", "unknown claim '\\u001b[2Jx'")]
    [InlineData("verify --max-k -1", "from 1 to 10, not -1")]
    [InlineData("verify --max-k 11", "from 1 to 10, not 11")]
    [InlineData("verify --max-k 99999999999", "too large")]
    [InlineData("verify --max-k many", "whole number")]
    [InlineData("verify --max-k", "--max-k")]
    [InlineData("verify --timeout 0", "--timeout must be")]
    [InlineData("verify --maxk 3", "unknown option '--maxk'")]
    [InlineData("refute", "unknown command or argument 'refute'")]
    [InlineData("export", "export")]
    public void Bad_input_gets_one_line(string line, string cause) =>
        Oaproofs.Run(line.Split(' ')).AssertRefused(cause);

    [Theory]
    [InlineData("theorem-2", "3")]
    [InlineData("conjecture-odd", "2")]
    public void A_claim_with_no_case_in_range_is_not_run(string claim, string maxK)
    {
        var run = Oaproofs.Run("verify", claim, "--max-k", maxK, "--json");
        Assert.Equal(
            (3, "not-run"), (run.ExitCode, run.Json.GetProperty("claims")[0].GetProperty("verdict").GetString()));
    }

    [CrossCheckTheory("a shell script as the solver, and some seconds")]
    [InlineData("echo unsat", "where sat and a model was due")]
    [InlineData("echo sat", "unreadable model")]
    [InlineData("echo unknown", "answered 'unknown'")]
    [InlineData("kill -SEGV $$", "ended with code")]
    [InlineData("echo unsat; exit 1", "ended with code 1")]
    [InlineData("sleep 600", "no answer in 1 s")]
    [InlineData(null, "cannot run the solver")]
    public void A_faulty_solver_never_gives_exit_0(string script, string cause)
    {
        var solver = script is null ? folder["missing"] : Program(script);
        var timeout = script == "sleep 600" ? "1" : "60";

        // The second claim asks the solver nothing.
        foreach (var (claim, verdict) in new[] { ("theorem-1", "undecided"), ("effect-basis", "proved") })
        {
            var run = Oaproofs.Run("verify", claim, "--max-k", "2", "--solver", solver, "--timeout", timeout, "--json");
            Assert.Equal(
                (3, verdict), (run.ExitCode, run.Json.GetProperty("claims")[0].GetProperty("verdict").GetString()));
            Assert.Contains(cause, run.Error);
        }
    }

    [UnixFact("a shell script as the solver")]
    public void A_solver_that_lies_only_after_its_test_question_proves_nothing()
    {
        var solver = Program("if grep -q ' 6))' \"$1\"; then echo 'sat ((x 3))'; else echo unsat; fi");
        var run = Oaproofs.Run("verify", "lemma-6", "--max-k", "2", "--solver", solver);
        Assert.Equal(3, run.ExitCode);
        Assert.Contains("Claims: 1 undecided.", run.Output);
    }

    [CrossCheckFact("kill, and some seconds")]
    public void An_interrupt_ends_the_run_and_its_solver()
    {
        var solver = Program($"echo $$ > '{folder["new"]}'; mv '{folder["new"]}' '{folder["pid"]}'; exec sleep 600");
        using var tool = Process.Start(
            new ProcessStartInfo(Oaproofs.Program, ["verify", "--solver", solver]) { RedirectStandardError = true });
        Assert.True(SpinWait.SpinUntil(() => File.Exists(folder["pid"]), TimeSpan.FromMinutes(1)));
        CrossCheck.Run("sh", "", "-c", $"kill -TERM {tool.Id}");
        Assert.Equal("oaproofs: cancelled\n", tool.StandardError.ReadToEnd());
        tool.WaitForExit();
        Assert.Equal(130, tool.ExitCode);
        var child = int.Parse(File.ReadAllText(folder["pid"]), null);
        Assert.Throws<ArgumentException>(() => Process.GetProcessById(child));
    }

    // A terminal signals the whole process group, so the solver's processes hear it too.
    [CrossCheckTheory("setsid")]
    [InlineData(700)]
    [InlineData(1500)]
    [InlineData(3000)]
    [InlineData(1500, "--solver", "z3")]
    public void Ctrl_C_is_a_cancellation_whatever_the_solver_is_doing(int milliseconds, params string[] options)
    {
        string[] command = ["setsid", Oaproofs.Program, "verify", "--max-k", "10", .. options];
        using var tool = OaProofs.IO.ChildProcess.Start(new("env", ["--default-signal=INT", .. command]));
        Thread.Sleep(milliseconds);
        CrossCheck.Run("bash", "", "-c", $"kill -INT -- -{tool.Id}");
        Assert.Equal("", tool.StandardOutput.ReadToEnd());
        tool.WaitForExit();
        Assert.Equal(130, tool.ExitCode);
    }

    [Fact]
    public void Export_writes_each_query_with_its_twin()
    {
        Succeed("export", folder["new/queries"], "lemma-6", "--max-k", "1");
        Assert.Equal(
            [
                ("lemma-6.k1.one-term-twin.smt2", "(set-info :status sat)"),
                ("lemma-6.k1.one-term.smt2", "(set-info :status unsat)"),
            ],
            Directory.GetFiles(folder["new/queries"]).Order(StringComparer.Ordinal)
                .Select(file => (Path.GetFileName(file), File.ReadAllLines(file)[2])));
    }

    [CrossCheckTheory("cvc5")]
    [InlineData("--max-k 5")]
    [InlineData("coefficient-grid odd-images even-images image-degree one-factor --max-k 6")]
    public void Cvc5_agrees_with_the_declared_status_of_every_query(string claims)
    {
        var names = Oaproofs.Run(["export", folder.Root, .. claims.Split(' '), "--json"]).Json.GetProperty("files");
        Assert.InRange(names.GetArrayLength(), 70, int.MaxValue);
        Assert.Equal(names.GetArrayLength(), Directory.GetFiles(folder.Root).Length);
        Assert.All(Directory.GetFiles(folder.Root), file =>
            Assert.Contains($"(set-info :status {CrossCheck.Run("cvc5", "", "--strict-parsing", file).Trim()})",
                File.ReadAllText(file)));
    }

    [CrossCheckTheory("z3 and cvc5")]
    [InlineData("z3")]
    [InlineData("cvc5")]
    public void A_solver_program_serves(string solver) =>
        Assert.Contains("Claims: 3 proved, 1 refuted as expected.", Succeed(
            "verify", "theorem-1", "theorem-2", "classification", "rigidity-k3", "--max-k", "4", "--solver", solver));

    private static string Succeed(params string[] arguments)
    {
        var run = Oaproofs.Run(arguments);
        Assert.Equal((0, ""), (run.ExitCode, run.Error.Replace($"oaproofs: note: {SolverTests.Z3.Notice}\n", "")));
        return run.Output;
    }

    private string Program(string script) => Unix.Script(folder["solver"], script);
}
