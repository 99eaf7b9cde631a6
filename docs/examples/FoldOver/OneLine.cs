using OaProofs.Claims;
using OaProofs.Verification;
using Xunit;

namespace FoldOver;

public class OneLine
{
    [Fact]
    public void What_the_language_can_say_needs_no_class()
    {
        var claim = StatedClaim.Parse("for s = 2, t = 2, k <= 4, every array: 4 divides N", id: "four");
        var report = new Prover(ShippedClaims.Catalogue.With(claim)).Verify(["four"]);
        Assert.True(report.IsAsExpected, report.ToString());
    }
}
