using OaProofs.Claims;
using OaProofs.Claims.Encodings;
using OaProofs.Claims.Existence;
using OaProofs.Core;
using OaProofs.Tests.Verification;
using OaProofs.Verification;

namespace OaProofs.Tests.Claims;

public class ExistenceTests
{
    [Theory]
    [InlineData(Verdict.Proved, 0, 3, 5, 6)]
    [InlineData(Verdict.Refuted, 0, 3, 5, 7)]
    [InlineData(Verdict.Refuted, 0, 0, 7, 7)]
    [InlineData(Verdict.Refuted, 0, 3, 5, 14)]
    [InlineData(Verdict.Refuted, 0, 3, 5, 6, 1, 2, 4, 7)]
    public void Only_a_true_witness_is_accepted(Verdict verdict, params int[] witness) =>
        Assert.Equal(verdict, new Prover(new([new FourRuns(witness)])).Verify(["oa-4-3"])["oa-4-3"].Verdict);

    [Fact]
    public void OD_equivalence_does_not_keep_an_odd_strength() =>
        Assert.Equal(Verdict.Refuted, Made.Decide(OdEquivalence.KeepsTheOrders(parityOfT: 1)).Verdict);

    [Theory]
    [InlineData(12, new[] { 3, 2, 2, 2, 2, 2 }, 2, "")]
    [InlineData(24, new[] { 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2 }, 3, "")]
    [InlineData(48, new[] { 2, 2, 2, 2, 2, 2 }, 4, "effect-basis od-equivalence same-row-space strength")]
    public void One_call_proves_a_claim_of_ones_own_and_rests_on_OD_just_where_it_is_used(
        int runs, int[] levels, int t, string premises)
    {
        var report = Towers(Case.OfArrays(runs, new(levels, t)));
        Assert.True(report.IsAsExpected, $"{report}");
        Assert.Equal([Evidence.Certificate], report["a"].Evidence);
        Assert.Equal(premises, string.Join(' ', report.Premises.Select(result => result.Claim.Id).Order()));
    }

    [Fact]
    public void A_tower_for_an_array_that_exists_refutes_the_claim_with_that_array()
    {
        var result = Towers(Case.OfArrays(4, Design.Of(3, 2, 2)))["a"];
        Assert.Matches(@"^there is one: (\d \d \d, ){3}\d \d \d$", result.Counterexample.Detail);
    }

    [Fact]
    public void A_tower_for_another_case_proves_nothing()
    {
        var (six, five) = (Case.OfArrays(48, Design.Of(6, 2, 4)), Case.OfArrays(48, Design.Of(5, 2, 4)));
        var claim = Made.Proposition(_ => [Tower.RulesOut(six)], five);
        Assert.Contains("is encoded for N=48 k=6", new Prover(ShippedClaims.Catalogue.With(claim)).Verify(["a"]).Doubt);
    }

    [CrossCheckFact("some seconds")]
    public void The_long_claims_are_left_out_unless_asked_for()
    {
        Assert.True(ShippedClaims.Catalogue.Contains("no-oa-144-9"));
        Assert.False(ShippedClaims.Catalogue.Contains("no-oa-160-10"));
        var whole = Oaproofs.Run("verify", "--max-k", "1");
        Assert.Equal(0, whole.ExitCode);
        Assert.Contains("Not run, as they take minutes: no-oa-160-10, no-oa-176-10; --long", whole.Output);

        var named = Oaproofs.Run("verify", "no-oa-160-10", "--json");
        var verdict = named.Json.GetProperty("claims")[0].GetProperty("verdict").GetString();
        Assert.Equal((3, "not-run"), (named.ExitCode, verdict));
    }

    [Fact]
    public void The_long_claims_are_not_left_out_when_asked_for()
    {
        // With so few factors it has no case, so nothing long is run.
        string[] verify = ["verify", "no-oa-160-10", "--max-k", "1"];
        Assert.Contains("takes minutes", Oaproofs.Run(verify).Error);
        Assert.Contains("has no case with k ≤ 1", Oaproofs.Run([.. verify, "--long"]).Error);
    }

    private static Report Towers(Case arrays) =>
        new Prover(ShippedClaims.Catalogue.With(Made.Proposition(at => [Tower.RulesOut(at)], arrays))).Verify(["a"]);

    private sealed class FourRuns(int[] witness) : ArrayExists(runs: 4, factors: 3, strength: 2)
    {
        protected override IReadOnlyList<int> Witness => witness;
    }
}
