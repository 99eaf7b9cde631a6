using OaProofs.Claims;
using OaProofs.Core;
using OaProofs.Tests.Smt;
using OaProofs.Verification;
using OaProofs.Verification.Statements.Language;

namespace OaProofs.Tests.Statements;

/// <summary>Ways to read and decide a statement.</summary>
internal static class Stated
{
    public static Sentence Read(string text) => SentenceReader.Read(new(text), 0, text.Length);

    public static Report Report(string text) =>
        new Prover(ShippedClaims.Catalogue.With(StatedClaim.Parse(text))) { Solver = SolverTests.Z3 }
            .Verify(["statement"]);

    public static ClaimResult Prove(string text) => Report(text)["statement"];

    public static string Refusal(string text) => Assert.Throws<InputException>(() => Prove(text)).Message;

    /// <summary>The tree with every bracket, which owes nothing to the printer.</summary>
    public static string Tree(Syntax node) => $"{node.Op}{node.Name}({string.Join(',', node.Parts.Select(Tree))})";
}
