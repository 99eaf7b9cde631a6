using System.Text.RegularExpressions;
using OaProofs.Claims;
using OaProofs.Core;
using OaProofs.Tests.Kernel;
using OaProofs.Verification;

namespace OaProofs.Tests.Claims;

public sealed class ClassificationProofTests
{
    private static readonly CoqDevelopment Proof = CoqProofs.Development;

    [CrossCheckFact("Coq and MathComp")]
    public async Task CoqAcceptsTheProofForAllParameters()
    {
        using var folder = new TempFolder();
        Assert.Null(KernelAudit.In(folder.Root, Proof, new(), default).FirstFault);

        // The stand-alone checker goes through the compiled proofs again, with every library that they load. Those
        // libraries take it minutes, so the proofs on existence go through in the same run.
        foreach (var (module, _) in ArrayProofs.Development.Files.Except(Proof.Files))
        {
            File.Copy(Path.Combine(CoqChecker.Folder.Path, $"{module}.vo"), folder[$"{module}.vo"]);
        }

        const string Coqchk = "coqchk -silent -o -Q \"$0\" OaProofs OaProofs.Audit OaProofs.Checker OaProofs.Witness";
        var coqchk = CrossCheck.Run("sh", "", "-c", $"{Coqchk} 2>&1", folder.Root);

        string[] lines =
        [
            .. from name in Proof.Statements.Keys.Append(AuditScript.Comparisons)
               select $"Print Assumptions {name}: {File.ReadAllText(folder[AuditScript.AnswerFile(name)]).Trim()}",
            .. coqchk.Split('\n').Where(line => line.StartsWith('*')).Select(line => $"coqchk: {line[2..].Trim()}"),
        ];
        await Verify(string.Join('\n', lines));
    }

    // MathComp puts the side goals of a rewrite last before version 2.6, and first from then on.
    [CrossCheckFact("Coq and MathComp")]
    public void The_proofs_hold_with_the_side_goals_of_a_rewrite_first()
    {
        const string SideGoalFirst = """
            From mathcomp Require Import all_ssreflect.
            Lemma control n : 0 < n -> n.-1.+1 = n.
            Proof. by move=> positive; rewrite prednK; [exact: positive | exact: erefl]. Qed.
            """;

        using var folder = new TempFolder();
        Assert.All(Proof.Files, file => Assert.DoesNotContain("SsrOldRewriteGoalsOrder", file.Text));
        foreach (var (module, text) in Proof.Files.Prepend(("Control", SideGoalFirst)))
        {
            Assert.NotEqual(text, Reordered(text));
            new CoqCompiler().Compile(module, Reordered(text), folder.Root, default);
        }
    }

    [CrossCheckFact("Coq and MathComp")]
    public void An_admitted_lemma_costs_the_claims_that_rest_on_it_their_evidence()
    {
        var files = Proof.Files.Select(file =>
            (file.Name, Regex.Replace(file.Text, @"(?s)(Lemma coef_telescope.*?)Proof\..*?Qed\.", "$1Admitted.")));
        var audit = KernelAudit.Of(new(files, Proof.Digest, []), new(), default);

        var theorem = audit.Decide(Shipped.Claim("theorem-2").Kernel);
        Assert.Equal((Verdict.Undecided, null), (theorem.Verdict, theorem.Evidence));
        Assert.Contains("Theorem_2 is not closed: Axioms: ProjectorEntries.coef_telescope", theorem.Detail);

        Evidence? EvidenceFor(string id) => audit.Decide(Shipped.Claim(id).Kernel).Evidence;
        Assert.All(["mixed-levels", "lemma-15"], id => Assert.Null(EvidenceFor(id)));
        Assert.All(["lemma-4", "lemma-6"], id => Assert.Equal(Evidence.Kernel, EvidenceFor(id)));
    }

    [Fact]
    public void The_statements_are_those_that_the_claims_were_compared_with() =>
        Assert.Equal(Proof.Digest, Proof.ActualDigest);

    [Fact]
    public void Each_lemma_of_the_paper_names_its_own_statement() => Assert.All(Enumerable.Range(4, 13), number =>
        Assert.Equal($"Lemma_{number}", Shipped.Claim($"lemma-{number}").Kernel.Statements[0].Name));

    [Theory]
    [InlineData("4 <= k -> (0 < N)%R -> GLP N 2 g", "5 <= k -> (0 < N)%R -> GLP N 2 g", "lemma-15")]
    [InlineData("(forall x, 0 <= f x)%R /\\\n", "False /\\\n", "mixed-levels")]
    public void A_weakened_statement_or_definition_loses_the_evidence(string text, string weaker, string id)
    {
        var files = Proof.Files.Select(file => (file.Name, file.Text.Replace(text, weaker)));
        var result = KernelAudit.Of(new(files, Proof.Digest, []), new(), default).Decide(Shipped.Claim(id).Kernel);
        Assert.Equal((Verdict.Undecided, null), (result.Verdict, result.Evidence));
        Assert.Contains("statements have changed", result.Detail);
    }

    [Fact]
    public void The_tool_carries_every_file_of_the_proof() => Assert.Equal(
        Directory.GetFiles(Repository.At("proofs/coq"), "*.v")
            .ToDictionary(Path.GetFileNameWithoutExtension, File.ReadAllText),
        Proof.Files.ToDictionary(file => file.Name, file => file.Text));

    [Fact]
    public void Every_statement_has_a_proof_and_no_statement_file_has_one()
    {
        Assert.All(Proof.Statements.Values, statement => Assert.NotNull(Proof.ProofOf(statement)));
        var modules = Proof.Statements.Values.Select(statement => statement.Module);
        Assert.All(Proof.Files.Where(file => modules.Contains(file.Name)), file =>
            Assert.DoesNotMatch(@"(?m)^\s*(Proof|Lemma|Theorem|Axiom|Parameter|Hypothesis)\b", file.Text));
    }

    [Fact]
    public void The_orders_are_compared_in_every_row() => Assert.Equal(
        Enum.GetValues<Regime>(), CoqProofs.Compared.Select(theorem => theorem.Regime).Distinct().Order());

    internal static string Reordered(string text) =>
        Regex.Replace(text, @"(?m)^From .* Require .*\.$", "$0 Unset SsrOldRewriteGoalsOrder.");
}
