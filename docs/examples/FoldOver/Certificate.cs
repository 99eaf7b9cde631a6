using OaProofs.Claims;
using OaProofs.Core;
using OaProofs.Verification;
using Xunit;

namespace FoldOver;

public class Certificate
{
    [Fact]
    public void The_mended_statement_is_proved()
    {
        var prover = new Prover(ShippedClaims.Catalogue.With(new FoldOverGains())) { Scope = new Scope(maxK: 5) };
        var report = prover.Verify(["fold-over"]);
        Assert.True(report.IsAsExpected, report.ToString());
        Console.WriteLine(report);
    }

    [Fact]
    public void The_same_steps_refute_the_first_guess()
    {
        var report = new Prover(new Catalogue(new FirstGuess())).Verify(["first-guess"]);
        Assert.Equal("refuted as expected", report["first-guess"].Standing);
    }

    private sealed class FirstGuess : Proposition
    {
        public override string Id => "first-guess";

        public override string Statement => "An OA(N, 4, 2, 3), folded over, has strength 4.";

        public override string Method => "That of fold-over.";

        public override Verdict Expected => Verdict.Refuted;

        public override IEnumerable<Case> Cases(Scope scope) => [Case.Of(Design.Of(4, 2, 3))];

        public override IEnumerable<Step> Steps(Case at) => new FoldOverGains().Steps(at);
    }
}
