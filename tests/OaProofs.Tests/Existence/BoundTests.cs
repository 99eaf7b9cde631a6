using OaProofs.Arrays.Bounds;
using OaProofs.Arrays.Classification;
using static OaProofs.Tests.Existence.Requests;
using Tool = OaProofs.Tests.Support.Oaproofs;

namespace OaProofs.Tests.Existence;

public sealed class BoundTests
{
    [Theory]
    [InlineData(48, 7, 6)]
    [InlineData(80, 8, 7)]
    [InlineData(96, 11, 11)]
    [InlineData(112, 12, 8)]
    [InlineData(128, 15, 15)]
    [InlineData(144, 15, 9)]
    [InlineData(160, 16, 16)]
    [InlineData(176, 16, 10)]
    [InlineData(192, 17, 17)]
    [InlineData(208, 18, 13)]
    [InlineData(240, 20, 14)]
    public void The_LP_allows_so_many_two_level_factors_at_strength_4(int runs, int plain, int withOddIndex)
    {
        int Greatest(bool usesOddIndex) => Enumerable.Range(5, 20).TakeWhile(factors =>
            DelsarteLp.Solve(ProblemOf(runs, $"2^{factors}", 4), usesOddIndex, default).Against(runs) is null).Last();

        Assert.Equal((plain, withOddIndex), (Greatest(false), Greatest(runs / 16 % 2 == 1)));
    }

    [Theory]
    [InlineData(28, 2, 2, 28, "k = 28 is ruled out by Rao's bound")]
    [InlineData(18, 3, 2, 8, "k = 8 is ruled out by Delsarte's LP")]
    [InlineData(176, 2, 4, 11, "k = 11 is ruled out by Delsarte's LP with the odd-index rows")]
    [InlineData(28, 2, 2, 27, null)]
    [InlineData(4, 2, 1, 1000, null)]
    public void A_classification_knows_the_bounds_from_its_start(int runs, int s, int t, int k, string reason)
    {
        using var run = ClassificationRun.Start(new(runs, s, t), new() { MaxFactors = k });
        Assert.Equal(reason, run.Impossibility);
    }

    [Fact]
    public void Classify_does_not_go_on_towards_a_k_that_is_ruled_out()
    {
        var json = Tool.Run("classify", "-N", "28", "-t", "2", "-k", "28", "--json").Json;
        Assert.Contains("Rao", json.GetProperty("reason").GetString());
        Assert.Equal("""{"factors":28,"classes":0}""", json.GetProperty("counts").EnumerateArray().Last().GetRawText());
        Assert.InRange(json.GetProperty("skippedFrom").GetInt32(), 3, 27);
    }
}
