using System.Diagnostics;
using System.Text.Json;
using OaProofs.Claims;
using OaProofs.Cli.Output;
using OaProofs.Cli.Proofs;
using OaProofs.IO;
using OaProofs.Tests.Verification;
using OaProofs.Verification;

namespace OaProofs.Tests.Cli;

/// <summary>Only a proof that Coq accepted in this run shows as kernel evidence, or widens a range.</summary>
public sealed class VerifyKernelTests
{
    private static readonly string[] Verify = ["verify", "theorem-1", "--max-k", "2"];

    [Fact]
    public void WithoutTheFlagTheReportSaysThatTheProofWasNotRechecked()
    {
        Assert.Contains("was not rechecked in this run", Oaproofs.Run(Verify).Output);
        Assert.Equal(
            ("not-rechecked", "proved", "t=1, k=1,2 at s=2", false),
            Summary(Oaproofs.Run([.. Verify, "--json"]).Json));
    }

    [Fact]
    public void WithoutCoqTheFlagExitsUndecidedAndNamesThePackages()
    {
        using var empty = new TempFolder();
        var start = new ProcessStartInfo(Oaproofs.Program, [.. Verify, "--kernel", "--json"]);
        start.Environment["PATH"] = empty.Root;

        var run = ChildProcess.Run(start, "", CancellationToken.None);

        Assert.Equal(3, run.ExitCode);
        Assert.Contains(CoqCompiler.HowToInstall(Platform.Current), run.Error);
        Assert.Equal(("undecided", "undecided", "t=1, k=1,2 at s=2", false), Summary(JsonElement.Parse(run.Output)));
    }

    [Fact]
    public void AnAcceptedProofIsKernelEvidenceForEveryK()
    {
        var (text, json) = Reports(fault: null);
        Assert.Matches("theorem-1 +proved .*kernel +t=1, k=1,2 at s=2; every k", text);
        Assert.Equal(("proved", "proved", "t=1, k=1,2 at s=2; every k", true), Summary(json));
    }

    [Fact]
    public void ARefusedProofIsNoEvidence()
    {
        var (text, json) = Reports("a lemma is admitted");
        Assert.Matches("theorem-1 +undecided +t=1, k=1,2 at s=2\n", text);
        Assert.Contains("not confirmed: a lemma is admitted.", text);
        Assert.Equal(("undecided", "undecided", "t=1, k=1,2 at s=2", false), Summary(json));
    }

    private static (string Text, JsonElement Json) Reports(string fault)
    {
        var report = Made.WithKernel(ShippedClaims.Catalogue, maxK: 2, _ => fault).Verify(["theorem-1"]);
        using StringWriter text = new() { NewLine = "\n" }, json = new();
        VerifyOutput.Show(new(text, TextWriter.Null), report);
        new Terminal(json, TextWriter.Null).Json(writer => VerifyOutput.Write(writer, report));
        return (text.ToString(), JsonElement.Parse(json.ToString()));
    }

    private static (string Coq, string Verdict, string Range, bool HasKernelEvidence) Summary(JsonElement report)
    {
        var claim = report.GetProperty("claims")[0];
        var evidence = claim.GetProperty("checks").EnumerateArray().Select(check => check.GetProperty("evidence"));
        return (
            report.GetProperty("kernelProof").GetString(),
            claim.GetProperty("verdict").GetString(),
            claim.GetProperty("range").GetString(),
            evidence.Any(kind => kind.GetString() == "kernel"));
    }
}
