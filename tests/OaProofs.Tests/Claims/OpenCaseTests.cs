using OaProofs.Claims;
using OaProofs.Core;
using OaProofs.Tests.Verification;
using OaProofs.Verification;

namespace OaProofs.Tests.Claims;

/// <summary>A case that leaves a parameter open supports every value of it, so its statement must too.</summary>
public class OpenCaseTests
{
    [Theory]
    [InlineData("od-equivalence", 5, 2, true)]
    [InlineData("od-equivalence", 5, 3, false)]
    [InlineData("parity-argument", 4, 3, true)]
    [InlineData("parity-argument", 4, 4, false)]
    [InlineData("parity-argument", 4, 0, false)]
    public void A_premise_counts_just_where_it_is_stated(string premise, int k, int t, bool counts)
    {
        var claim = Made.Claim("a", [new(Case.Of(Design.Of(k, 2, t)), () => [Made.True])], premise);
        var report = new Prover(ShippedClaims.Catalogue.With(claim)).Verify(["a"]);
        Assert.Equal(counts ? null : $"it rests on {premise}, which is not proved for this case", report.Doubt);
    }

    [Fact]
    public void Only_a_statement_with_no_strength_in_it_leaves_the_strength_open()
    {
        Claim[] open =
        [
            .. ShippedClaims.WithLong.Claims.Where(claim => claim.Checks(Scope.Default).Any(check =>
                check.Case.Parameters is { T: null, Restriction: null, Kind: not CaseKind.Example })),
        ];
        Assert.NotEmpty(open);
        Assert.All(open, claim => Assert.DoesNotMatch(@"\bt\b|strength|G\^LP|Row\(M\)", claim.Statement));
    }

    [CrossCheckFact("some seconds")]
    public void A_report_shows_reductions_and_premises_at_other_cases()
    {
        var run = Oaproofs.Run("verify", "odd-strength", "--max-k", "5");
        Assert.Contains("These rest on a reduction in prose: four-term-shapes, four-images", run.Output);
        Assert.Contains("theorem-2 is used at another case (t=2, k=5 at s=2) by odd-strength.", run.Output);
        Assert.Empty(new Prover(ShippedClaims.Catalogue) { Scope = new(3) }.Verify(["lemma-6"]).Joins);
    }
}
