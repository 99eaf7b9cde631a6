using OaProofs.Claims;
using OaProofs.Core;
using OaProofs.Verification;

namespace OaProofs.Tests.Claims.FirstRelease;

/// <summary>The example of the first release, as users have copied it. It must keep compiling and passing.</summary>
public class Certificate
{
    private static readonly Catalogue Catalogue =
        ShippedClaims.Catalogue.With(new InteractionImages(), new FactorsStayPut());

    private static readonly Prover Prover = new(Catalogue) { Scope = new Scope(maxK: 6) };

    [Fact]
    public void Each_claim_has_its_expected_verdict()
    {
        var report = Prover.Verify(["interaction-images", "factors-stay-put"]);
        Assert.True(report.IsAsExpected, report.ToString());
    }

    [Fact]
    public void The_new_claim_is_proved_by_the_solver_on_top_of_a_shipped_one()
    {
        var report = Prover.Verify(["interaction-images"]);
        var result = report["interaction-images"];
        Assert.Equal((Verdict.Proved, "t=3, k=5,6 at s=2"), (result.Verdict, result.Range));
        Assert.Equal([Evidence.Solver], result.Evidence);
        Assert.Contains(report.Premises, premise => premise is { Claim.Id: "odd-images", Verdict: Verdict.Proved });
    }

    [Fact]
    public void The_conjecture_is_refuted_by_an_element_of_the_group()
    {
        var counterexample = Prover.Verify(["factors-stay-put"])["factors-stay-put"].Counterexample;
        Assert.NotNull(counterexample?.Permutation);
        Assert.True(new DesignGroup(counterexample.Case.Design).Contains(counterexample.Permutation));
    }
}
