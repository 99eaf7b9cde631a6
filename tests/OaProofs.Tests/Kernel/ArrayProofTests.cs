using System.Text;
using OaProofs.Arrays;
using OaProofs.Core;
using OaProofs.Existence;
using OaProofs.Tests.Claims;
using OaProofs.Tests.Existence;
using OaProofs.Tests.Verification;
using OaProofs.Verification;

namespace OaProofs.Tests.Kernel;

/// <summary>The development in proofs/coq/existence, and the theorems that rest on it.</summary>
public sealed class ArrayProofTests
{
    private static readonly CoqDevelopment Proof = ArrayProofs.Development;

    // ClassificationProofTests has coqchk go through these proofs too.
    [CrossCheckFact("Coq and MathComp")]
    public void The_checker_is_sound_and_the_definition_is_not_empty()
    {
        (string Name, string Type, string Proof)[] results =
        [
            ("Soundness", "sound OaProofs.Checker.check", "Checker.check_sound"),
            ("Four_runs", "Array_of_4_runs", "Witness.array_of_4_runs"),
            ("Twelve_runs", "Array_of_12_runs", "Witness.array_of_12_runs"),
        ];
        var sentences = results.Select(result => $"""
            Definition {result.Name} : OaProofs.StatementExistence.{result.Type} := OaProofs.{result.Proof}.
            {AuditScript.Question(result.Name)}
            """);
        var folder = CoqChecker.Folder;
        folder.Compile("Audit", $"Require OaProofs.Checker OaProofs.Witness.\n{string.Join('\n', sentences)}\n");
        Assert.All(results, result => Assert.Null(KernelAudit.Fault(result.Name, folder.Path)));
    }

    // As for the other development: MathComp 2.6 changes this order.
    [CrossCheckFact("Coq and MathComp")]
    public void The_proofs_hold_with_the_side_goals_of_a_rewrite_first()
    {
        var files = Proof.Files.Select(file => (file.Name, ClassificationProofTests.Reordered(file.Text)));
        using CoqFolder folder = new(new(), default);
        Assert.All(files, file => folder.Compile(file.Name, file.Item2));
    }

    // The first twelve are the known cases of each reason: Rao, the LP, the LP with odd index, and a tower.
    [CrossCheckTheory("Coq and MathComp")]
    [InlineData(28, "2^28", 2, "rao")]
    [InlineData(36, "3^18", 2, "rao")]
    [InlineData(18, "3^8", 2, "delsarte")]
    [InlineData(50, "5^12,2", 2, "delsarte")]
    [InlineData(64, "2^9", 4, "delsarte")]
    [InlineData(48, "2^7", 4, "delsarte")]
    [InlineData(112, "2^9", 4, "delsarte")]
    [InlineData(176, "2^11", 4, "delsarte")]
    [InlineData(12, "3,2^5", 2, "tower")]
    [InlineData(20, "5,2^9", 2, "tower")]
    [InlineData(54, "3^6", 3, "tower")]
    [InlineData(40, "5,2^7", 3, "tower")]
    [InlineData(80, "2^7", 4, "tower")]
    [InlineData(96, "2^8", 4, "tower")]
    [InlineData(112, "2^7", 4, "tower")]
    [InlineData(null, "2^9", 4, "tower")]
    public void Coq_accepts_what_find_writes(int? runs, string levels, int strength, string reason)
    {
        using var result = ArrayFinder.Find(Requests.Of(levels, strength), Requests.Patient with { Runs = runs });
        var certificate = Requests.Certificate(result);
        Assert.Contains($"\"{reason}\"", certificate);
        Assert.True(CoqChecker.Accepts(certificate));
    }

    [CrossCheckFact("Coq and MathComp")]
    public void A_lower_bound_becomes_a_closed_theorem() => Assert.Null(Prove(Translated("Below", 8)).Fault);

    [CrossCheckFact("Coq and MathComp")]
    public void A_forged_certificate_is_rejected_and_a_broken_run_is_not()
    {
        var forged = Prove(Translated("Forged", 9));
        Assert.Equal((true, "Coq's checker rejects the evidence for Forged"), (forged.IsRejected, forged.Fault));

        var broken = Prove(Translated("Broken", 8) with { Evidence = _ => "no_such_term" });
        Assert.Equal((false, false), (broken.IsAccepted, broken.IsRejected));
    }

    [CrossCheckFact("Coq and MathComp")]
    public void An_admitted_lemma_is_found()
    {
        CoqChecker.Folder.Compile("Lax", """
            From OaProofs Require Import StatementExistence.
            Definition evidence := list (list nat).
            Definition check (levels : list nat) (t N : nat) (runs : evidence) := true.
            Lemma check_sound levels t N runs : check levels t N runs = true -> array_exists levels t N. Admitted.
            """);
        var check = Prove(ArrayTheorem.Exhibiting("Assumed", Runs("000 011 101 111"), 2) with { Library = "Lax" });
        Assert.Contains("Assumed is not closed: Axioms: Lax.check_sound", check.Fault);
    }

    [CrossCheckTheory("Coq and MathComp")]
    [InlineData("000 011 101 110", 2, true)]
    [InlineData("000 011 101 111", 2, false)]
    [InlineData("000 011 101 110", 3, false)]
    public void Coq_counts_the_margins_of_an_array(string runs, int strength, bool isOrthogonal)
    {
        var check = Prove(ArrayTheorem.Exhibiting("Counted", Runs(runs), strength));
        Assert.Equal((isOrthogonal, !isOrthogonal), (check.IsAccepted, check.IsRejected));
    }

    [CrossCheckFact("Coq and MathComp")]
    public void A_claim_gets_kernel_evidence_for_its_own_case_and_a_false_one_gets_none()
    {
        var design = Design.Of(3, 2, 2);
        Catalogue catalogue = new(
            Made.KernelClaim("true", own => KernelProof.OfArray(own, Runs("000 011 101 110"), 2)),
            Made.KernelClaim("false", own => KernelProof.OfArray(own, Runs("000 011 101 111"), 2)));
        var report = new Prover(catalogue) { AsksKernel = true }.VerifyAll();
        Assert.Equal(("kernel", "N=4 with t=2, k=3 at s=2"), (report["true"].Evidence.Words(), report["true"].Range));
        Assert.Equal((Verdict.Undecided, ""), (report["false"].Verdict, report["false"].Range));
        Assert.Contains("such an array exists", Prove(ArrayTheorem.ByTower("False", design, 4)).Fault);
    }

    [Fact]
    public void The_statements_are_the_pinned_ones_and_a_weakened_one_is_refused()
    {
        Assert.Equal(Proof.Digest, Proof.ActualDigest);
        var files = Proof.Files.Select(file => (file.Name, file.Text.Replace("~ array_exists levels t N", "True")));
        using CoqFolder folder = new(new() { Coqc = "true" }, default);
        var refusal = Assert.Throws<KernelException>(() =>
            ArrayProofs.Compile(new(files, Proof.Digest, []), ["Checker"], folder, progress: null));
        Assert.Contains("statements have changed", refusal.Message);
    }

    [Fact]
    public void The_tool_carries_every_file_and_the_statement_file_has_no_proof()
    {
        var paths = Directory.GetFiles(Repository.At("proofs/coq/existence"), "*.v");
        Assert.Equal(
            paths.Append(Repository.At("proofs/coq/Statement.v"))
                .ToDictionary(Path.GetFileNameWithoutExtension, File.ReadAllText),
            Proof.Files.ToDictionary(file => file.Name, file => file.Text));
        Assert.Equal(["Statement", "StatementExistence"], Proof.Files.Take(2).Select(file => file.Name));
        Assert.DoesNotMatch(@"(?m)^\s*(Proof|Lemma|Theorem|Axiom|Parameter|Hypothesis)\b", Proof.Files[1].Text);
    }

    [Fact]
    public void Only_the_files_that_are_needed_are_compiled()
    {
        Assert.Equal(["Statement", "StatementExistence", "Witness"], Proof.FilesFor(["Witness"]).Select(f => f.Name));
        Assert.Equal(Proof.Files.Where(file => file.Name != "Witness"), Proof.FilesFor(["Checker"]));
    }

    [Theory]
    [InlineData("no-oa-36-4", "no_array [:: 6; 6; 6; 6] 2 36")]
    [InlineData("no-oa-80-7", "no_array [:: 2; 2; 2; 2; 2; 2; 2] 4 80")]
    [InlineData("oa-176-9", "array_exists [:: 2; 2; 2; 2; 2; 2; 2; 2; 2] 4 176")]
    public void A_claim_has_the_text_of_its_theorem(string id, string proposition) => Assert.Equal(
        $"Theorem Claim_{id.Replace('-', '_')} : {proposition}.",
        Shipped.Claim(id).Kernel.Statements.Single().Text);

    private static KernelCheck Prove(ArrayTheorem theorem) => ArrayProofs.Prove(theorem, CoqChecker.Folder);

    private static FactorialDesign Runs(string runs) =>
        FactorialDesign.FromRuns([.. runs.Split(' ').Select(run => run.Select(level => level - '0').ToArray())]);

    private static ArrayTheorem Translated(string name, int lowerBound)
    {
        var text = NonexistenceCheckTests.Rao.Replace("8", $"{lowerBound}");
        return KernelCertificate.Translate(Encoding.UTF8.GetBytes(text)) with { Name = name };
    }
}
