using System.Diagnostics;
using System.Text;
using OaProofs.Core;
using OaProofs.IO;
using OaProofs.Verification;
using Tool = OaProofs.Tests.Support.Oaproofs;

namespace OaProofs.Tests.Kernel;

/// <summary>The command <c>check --kernel</c>. The manual's example is a run in which Coq accepts.</summary>
public sealed class CheckKernelTests : IDisposable
{
    private const string Rao = Existence.NonexistenceCheckTests.Rao;

    private const string Theorem = "Theorem Certificate : no_array_below [:: 2; 2; 2; 2] 2 8.";

    // It says of any proof that it assumes nothing.
    private const string Agreeable = "echo 'Closed under the global context' > Certificate.out";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public Task Each_kind_of_evidence_is_written_like_this()
    {
        var theorem = KernelCertificate.Translate(Encoding.UTF8.GetBytes("""
            {"format":"nonexistence","version":1,"runs":12,"strength":2,"levels":[3,2,2],"why":[
            {"runs":[6,18],"why":{"fix":1,"why":{"divisors":[3,1],"why":{"rao":"+07"}}}},
            {"runs":[],"why":{"delsarte":[{"degrees":[0,1],"multiplier":"-3"},{"degrees":[2,0],"multiplier":"4"}]}},
            {"runs":[12],"why":{"tower":{"equivalence":"od","levels":[2,3,2],"tree":[
            {"automorphisms":[[[0,1,0]]],"children":[[0,1],[1,1]],"maps":[{"from":1,"map":[[1,0,1],[0,1,0]]}]},
            {"automorphisms":[],"children":[],"maps":[]}]}}}]}
            """));
        return Verify(theorem.Proof(theorem.Evidence(default)));
    }

    [Theory]
    [InlineData("\"5\"", "\"5)%Z)]. Axiom a : False. (*\"")]
    [InlineData("\"5\"", "\"5 \"")]
    [InlineData("\"5\"", "5")]
    [InlineData("[4]", "[\"4\"]")]
    [InlineData("[4]", "[4.5]")]
    [InlineData("[4]", "[-4]")]
    [InlineData("rao", "Checker.Rao")]
    [InlineData("\"rao\":\"5\"", "\"tower\":{\"equivalence\":\"true\",\"levels\":[],\"tree\":[]}")]
    [InlineData("}}]}", "}}],\"lowerBound\":4}")]
    public void Nothing_but_numbers_reaches_Coq(string before, string after) => Assert.Throws<InputException>(() =>
        KernelCertificate.Translate(Encoding.UTF8.GetBytes(Rao.Replace(before, after))));

    [Fact]
    public void A_certificate_that_the_quick_checker_rejects_needs_no_Coq()
    {
        var run = Tool.Run("check", folder.Write("c.json", Rao.Replace("8", "9")), "--kernel", "--json");
        Assert.Equal(1, run.ExitCode);
        Assert.EndsWith("\"reason\":\"nothing rules out 8 runs\",\"kernelProof\":\"not-rechecked\"}\n", run.Output);
    }

    [Fact]
    public void What_Coq_cannot_take_is_refused()
    {
        Tool.Run("group", "-k", "3", "-t", "1", "--certificate", folder["group.json"]);
        Tool.Run("check", folder["group.json"], "--kernel").AssertRefused("not one for G^LP");
        var large = folder.Write("large.json", Rao + new string(' ', 1 << 22));
        Tool.Run("check", large, "--kernel").AssertRefused("at most 4 MiB, the limit");

        var file = folder.Write("c.json", Rao);
        Tool.Run("check", file, "--keep", folder["new"]).AssertRefused("--keep needs --kernel");
        Tool.Run("check", file, "--kernel", "--keep", folder.Root).AssertRefused("a new or empty folder");
    }

    [Fact]
    public void Without_Coq_it_is_undecided_and_the_files_are_still_kept()
    {
        var run = Run(coqc: null, "--keep", folder["kept"], "--json");
        Assert.Equal(3, run.ExitCode);
        Assert.Matches("\"verdict\":\"undecided\",.*install Coq.*\"kernelProof\":\"undecided\"}", run.Output);
        Assert.Contains(Theorem, File.ReadAllText(folder["kept/Certificate.v"]));
        Assert.Equal(
            Directory.GetFiles(folder["kept"], "*.v").Select(Path.GetFileName).Order(),
            File.ReadLines(folder["kept/_CoqProject"]).Skip(3).Order());
    }

    [CrossCheckFact("Coq and MathComp")]
    public void The_kept_file_shows_that_it_assumes_nothing()
    {
        KernelCertificate.Read(new MemoryStream(Encoding.UTF8.GetBytes(Rao))).WriteTo(folder.Root);
        var printed = CrossCheck.Run("coqc", "", "-Q", CoqChecker.Folder.Path, "OaProofs", folder["Certificate.v"]);
        Assert.Equal("Closed under the global context\n", printed);
    }

    [CrossCheckTheory("sh")]
    [InlineData(Agreeable, 0, "\"verdict\":\"accepted\".*\"kernelProof\":\"proved\",\"theorem\":\"Theorem Certificate")]
    [InlineData("true", 3, "\"verdict\":\"undecided\".*Coq gave no answer.*\"kernelProof\":\"undecided\"")]
    [InlineData("[ ! -f Certificate.v ]", 3, "\"verdict\":\"undecided\".*exit code 1")]
    [InlineData("! grep -qs 'bool true' Certificate.v", 1, "\"verdict\":\"rejected\".*\"kernelProof\":\"undecided\"")]
    public void Only_a_closed_proof_exits_0(string coqc, int code, string json)
    {
        var run = Run(coqc, "--json");
        Assert.Equal(code, run.ExitCode);
        Assert.Matches(json, run.Output);
    }

    [CrossCheckFact("sh")]
    public void A_signal_ends_Coq_and_clears_its_folder()
    {
        var run = Run($"echo $$ > '{folder["pid"]}'; kill -TERM $PPID; exec sleep 600");
        Assert.Equal((130, ""), (run.ExitCode, run.Output));
        Assert.Empty(Directory.GetDirectories(folder["temp"], "oaproofs-kernel-*"));
        Assert.False(Directory.Exists($"/proc/{File.ReadAllText(folder["pid"]).Trim()}/cwd"));
    }

    [CrossCheckFact("sh")]
    public void So_does_the_time_limit()
    {
        var run = Run("exec sleep 600", "--timeout", "2");
        Assert.Equal((3, "undecided: the time ran out after 2 s\n"), (run.ExitCode, run.Output));
        Assert.Empty(Directory.GetDirectories(folder["temp"], "oaproofs-kernel-*"));
    }

    /// <summary>Runs the tool with a script in place of Coq, or with no Coq.</summary>
    private ChildProcess Run(string coqc, params string[] flags)
    {
        ProcessStartInfo start = new(Tool.Program, ["check", folder.Write("c.json", Rao), "--kernel", .. flags]);
        start.Environment["TMPDIR"] = Directory.CreateDirectory(folder["temp"]).FullName;
        start.Environment["PATH"] = coqc is null ? folder.Root : $"{folder.Root}:{start.Environment["PATH"]}";
        if (coqc is not null)
        {
            Unix.Script(folder["coqc"], coqc);
        }

        return ChildProcess.Run(start, "", CancellationToken.None);
    }
}
