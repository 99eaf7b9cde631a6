using System.Runtime.InteropServices;
using OaProofs.IO;
using OaProofs.Verification;

namespace OaProofs.Tests.Verification;

/// <summary>The audit, on a development with the shape of the real one that compiles in a second.</summary>
public sealed class KernelAuditTests
{
    private const string Honest = "Theorem claim : Claim. Proof. intro n. symmetry. apply plus_n_O. Qed.";

    private const string Statements = """
        Definition formula (k : nat) := 100 * k.
        Definition Claim : Prop := forall n,
          n + 0 = n.
        Definition Other : Prop := True.
        """;

    [Fact]
    public void A_statement_is_found_with_its_text() => Assert.Equal(
        "Definition Claim : Prop := forall n,\n  n + 0 = n.",
        new KernelProof(null, Development(Honest), "every n", "Claim").Statements.Single().Text);

    [CrossCheckFact("Coq")]
    public void An_honest_proof_is_kernel_evidence()
    {
        var report = Verify(Development(Honest));
        Assert.True(report.IsAsExpected);
        Assert.Equal(("every n", "kernel"), (report["claim"].Range, report["claim"].Evidence.Words()));
    }

    [CrossCheckTheory("Coq")]
    [InlineData("Theorem claim : Claim. Admitted.", "not closed: Axioms: Proofs.claim")]
    [InlineData("Axiom gap : False. Theorem claim : Claim. Proof. case gap. Qed.", "Axioms: Proofs.gap")]
    [InlineData(
        "Unset Guard Checking. Fixpoint loop (n : nat) : Claim := loop n. Theorem claim : Claim. exact (loop 0). Qed.",
        "assumed to be guarded")]
    [InlineData("Theorem claim : Claim. Proof. reflexivity. Qed.", "Coq rejected Proofs.v")]
    [InlineData("Theorem claim : 1 + 0 = 1. Proof. reflexivity. Qed.", "Coq rejected Audit.v")]
    [InlineData("Definition Claim := True. Theorem claim : Claim. Proof. exact I. Qed.", "Coq rejected Audit.v")]
    [InlineData("(* Theorem claim : Claim. *)", "Coq rejected Audit.v")]
    [InlineData("", "Claim has no proof")]
    [InlineData("Definition x := 0. Redirect \"Claim\" Print Assumptions x.", "Claim has no proof")]
    [InlineData("From mathcomp Require not_installed.", "install Coq 8.16 and MathComp 1.15")]
    public void A_faulty_proof_is_refused(string proof, string cause) =>
        Assert.Contains(cause, Refusal(Development(proof)));

    [CrossCheckFact("Coq")]
    public void An_admitted_proof_costs_only_the_claim_that_needs_it()
    {
        var report = Verify(Development("Theorem claim : Claim. Admitted."));
        Assert.Equal([Verdict.Undecided, Verdict.Proved], report.Claims.Select(result => result.Verdict));
        Assert.Equal(Verdict.Undecided, report.Kernel);
    }

    [Fact]
    public void A_weakened_statement_is_refused_before_Coq_can_accept_it()
    {
        var honest = Development(Honest);
        var files = honest.Files.Select(file => (file.Name, file.Text.Replace("n + 0 = n.", "n + 0 = n \\/ True.")));
        Assert.Contains("statements have changed", Refusal(new(files, honest.Digest, [])));
    }

    [CrossCheckFact("Coq")]
    public void Another_value_in_the_code_is_found() => Assert.Contains(
        "the code gives another value of Statement.formula 2", Refusal(Development(Honest, value: 201)));

    [CrossCheckFact("Coq")]
    public void An_admitted_evaluation_is_found() =>
        Assert.Contains("Compared_values is not closed", Refusal(Development(Honest, evaluation: "Admitted.")));

    [CrossCheckFact("Coq")]
    public void A_time_out_is_no_proof()
    {
        var endless = Development("Require Import BinPos. Compute Pos.iter negb true (2 ^ 100).");
        var hasty = new CoqCompiler { TimeLimit = TimeSpan.FromSeconds(5) };
        Assert.Matches(@"^Coq did not finish \w+.v in 5 seconds$", Refusal(endless, hasty));
    }

    [CrossCheckFact("Coq")]
    public void Cancellation_is_not_taken_for_a_time_out() => Assert.ThrowsAny<OperationCanceledException>(() =>
        KernelAudit.Of(Development(Honest), new(), new(canceled: true)));

    [UnixTheory("true and false")]
    [InlineData("true", "Coq gave no answer")]
    [InlineData("false", "exit code 1")]
    public void Silence_is_no_proof(string program, string cause) =>
        Assert.Contains(cause, Refusal(Development(Honest), new() { Coqc = program }));

    [Fact]
    public void With_no_compiler_both_are_named() => Assert.Matches(
        $"^cannot run no-coqc or no-rocq compile; .*{CoqCompiler.HowToInstall(Platform.Current)}",
        Refusal(Development(Honest), new() { Coqc = "no-coqc", Rocq = "no-rocq" }));

    [Fact]
    public void A_hint_on_installing_fits_its_system()
    {
        Assert.Contains("apt install coq libcoq-mathcomp-algebra", CoqCompiler.HowToInstall(OSPlatform.Linux));
        Assert.DoesNotContain("apt", CoqCompiler.HowToInstall(OSPlatform.OSX));
        Assert.DoesNotContain("apt", CoqCompiler.HowToInstall(OSPlatform.Windows));
    }

    [CrossCheckFact("Coq")]
    public void Rocq_compiles_where_there_is_no_coqc()
    {
        using var folder = new TempFolder();
        var rocq = Unix.Script(folder["rocq"], """[ "$1" = compile ] && shift && exec coqc "$@" """);
        var report = Verify(Development(Honest), new() { Coqc = "no-coqc", Rocq = rocq });
        Assert.True(report.IsAsExpected);
        Assert.Equal("kernel", report["claim"].Evidence.Words());
    }

    [UnixFact("true and false")]
    public void A_file_that_coqc_rejects_gets_no_second_opinion() =>
        Assert.Contains("exit code 1", Refusal(Development(Honest), new() { Coqc = "false", Rocq = "true" }));

    [UnixFact("a shell")]
    public void Rocq_without_its_standard_library_is_told_from_a_faulty_proof()
    {
        using var folder = new TempFolder();
        var rocq = Unix.Script(folder["rocq"], """
            echo 'Error: Cannot find a physical path bound to logical path
            NArith with prefix Stdlib.' >&2
            exit 1
            """);
        Assert.Contains("rocq-stdlib", Refusal(Development(Honest), new() { Coqc = "no-coqc", Rocq = rocq }));
    }

    [Fact]
    public void A_file_that_could_import_unaudited_definitions_states_nothing() =>
        Assert.Empty(new CoqDevelopment([("Definitions", ""), ("Statement", Statements)], "", []).Statements);

    [Fact]
    public void A_file_cannot_leave_the_folder() =>
        Assert.Throws<ArgumentException>(() => new CoqDevelopment([("../Statement", "")], "", []));

    private static string Refusal(CoqDevelopment development, CoqCompiler compiler = null)
    {
        var result = Verify(development, compiler)["claim"];
        var check = result.Checks.Single();
        Assert.Equal((Verdict.Undecided, null, ""), (result.Verdict, check.Evidence, result.Range));
        Assert.DoesNotContain('\n', check.Detail);
        return check.Detail;
    }

    private static Report Verify(CoqDevelopment development, CoqCompiler compiler = null)
    {
        var catalogue = new Catalogue(
            Made.KernelClaim("claim", own => new(own, development, "every n", "Claim")),
            Made.KernelClaim("other", own => new(own, development, "always", "Other")));
        var prover = compiler is null
            ? new Prover(catalogue) { AsksKernel = true }
            : new Prover(catalogue) { AsksKernel = true, Audit = (each, stop) => KernelAudit.Of(each, compiler, stop) };
        return prover.Verify(["claim", "other"]);
    }

    private static CoqDevelopment Development(string proof, string evaluation = "reflexivity. Qed.", int value = 200)
    {
        (string, string)[] files =
        [
            ("Statement", Statements),
            ("Proofs", $"Require Import OaProofs.Statement. Theorem other : Other. exact I. Qed. {proof}"),
            ("Binary", $"""
                Require Import BinNat OaProofs.Statement.
                Theorem formulaE k : N.of_nat (formula k) = N.of_nat (100 * k). {evaluation}
                """),
        ];
        var digest = new CoqDevelopment(files, "", []).ActualDigest;
        return new(files, digest, [new("Statement.formula", "Binary.formulaE", "2", value)]);
    }
}
