using OaProofs.Tests.Existence.Towers;

namespace OaProofs.Tests.Kernel;

/// <summary>
/// Certificates that would be accepted after one small change to the checker in C#, such as the mutation tests make.
/// The comment says which. Unless it says otherwise, each denies an array that exists.
/// </summary>
public sealed class ForgedCertificateTests
{
    private const string NotRuledOut = "do not rule out";

    [Theory]

    // With >= in the last inequality: OA(4, 3, 2, 2) meets the bound of (1 + K_1)².
    [InlineData(4, "2^3", 2, "0:4 1:2 2:2", NotRuledOut)]

    // Without Lucas's condition: C(2, 1) is even, and the runs 000 and 111 have A_3 = 0.
    [InlineData(2, "2^3", 1, "0:3 1:1 3:-2", NotRuledOut)]

    // With C(j + 1, t) in that condition.
    [InlineData(12, "2^6", 2, "0:2 1:1 2:1 5:-1 6:-1", NotRuledOut)]

    // With the rows for an odd index at an even one.
    [InlineData(8, "2^4,4", 2, "0,0:2 0,1:1 1,1:1 2,0:1 3,0:-1 4,1:-1", NotRuledOut)]

    // With those rows for effects of a factor with three levels. These two arrays do not exist, but this is no proof.
    [InlineData(12, "2^5,3", 2, "0,0:6 0,1:3 1,1:3 2,0:3 3,0:-3 4,1:-3 5,0:-6 5,1:-3", NotRuledOut)]
    [InlineData(12, "2^7,3", 2, "0,0:23 0,1:14 1,0:6 1,1:5 2,0:3 3,1:-2 7,0:-8 7,1:-3", NotRuledOut)]

    // With the greatest degree in place of their sum.
    [InlineData(8, "2^4,4", 2, "0,0:6 0,1:6 2,0:3 2,1:3", "is positive")]

    // With the greatest distance left out.
    [InlineData(2, "2^2", 1, "1:1", "negative at some distance")]
    public void False_multipliers_are_rejected(int runs, string levels, int t, string multipliers, string fault) =>
        Assert.Contains(fault, Fault(runs, levels, t, $"{runs}", Delsarte(multipliers)));

    [Theory]

    // With <= for Rao's bound.
    [InlineData(4, "2^3", 2, """{"rao":"4"}""", "allows 4 runs")]

    // With a factor fixed at strength 0, which leaves no run.
    [InlineData(1, "2^2", 0, """{"fix":0,"why":{"rao":"1"}}""", "fixed at strength 0")]
    public void A_false_reason_is_rejected(int runs, string levels, int strength, string why, string fault) =>
        Assert.Contains(fault, Fault(runs, levels, strength, $"{runs}", why));

    // With a tower that stands for every N of its case.
    [Fact]
    public void A_tower_rules_out_only_its_own_N()
    {
        var why = $$"""{"tower":{{Certificates.Make(12, "3,2^5", 2).Tower().ToJsonString()}}}""";
        Assert.Contains("a tower is for one N", Fault(24, "3,2^5", 2, "12,24", why));
    }

    // These hold the bounds to their true values where there are more than two levels.
    [Fact]
    public void True_bounds_for_other_levels_are_accepted()
    {
        Assert.Null(Fault(9, "3^5", 2, "9", """{"rao":"11"}"""));
        Assert.Null(Fault(18, "3^8", 2, "18", Delsarte("0:7 1:1 2:1")));
        Assert.Null(Fault(8, "4,2^5", 2, "8", Delsarte("0,0:10 0,1:2 1,0:2 1,1:2 2,0:4")));
    }

    // Without its guard, each of these would be a crash and no verdict.
    [Theory]
    [InlineData("""{"delsarte":[{"degrees":[0],"multiplier":"1"}]}""", "one degree for each level count")]
    [InlineData("""{"delsarte":[{"degrees":[0,2],"multiplier":"1"}]}""", "a degree is too great")]
    [InlineData("""{"delsarte":[{"degrees":[0,-1],"multiplier":"1"}]}""", "from 0 to")]
    [InlineData("""{"divisors":[1,1],"why":{"delsarte":[{"degrees":[],"multiplier":"1"}]}}""", "needs a factor")]
    public void Evidence_of_the_wrong_shape_is_rejected(string why, string fault) =>
        Assert.Contains(fault, Fault(1, "2,3", 0, "1", why));

    [Theory]
    [InlineData("[[0,0,1,2]]", "[]", "from 0 to 1")]
    [InlineData("[[0,0,1,1]]", """[{"from":1,"map":[[0,0,1]]}]""", "from no listed array")]
    public void So_is_a_tower(string children, string maps, string fault)
    {
        var root = $$"""{"automorphisms":[],"children":{{children}},"maps":{{maps}}}""";
        var why = $$$"""{"tower":{"equivalence":"isomorphism","levels":[2,2,2],"tree":[{{{root}}}]}}""";
        Assert.Contains(fault, Fault(4, "2^3", 2, "4", why));
    }

    /// <summary>Each multiplier is written as its degrees, a colon and its value.</summary>
    private static string Delsarte(string multipliers)
    {
        var terms =
            from multiplier in multipliers.Split(' ')
            let parts = multiplier.Split(':')
            select $$"""{"degrees":[{{parts[0]}}],"multiplier":"{{parts[1]}}"}""";
        return $$"""{"delsarte":[{{string.Join(',', terms)}}]}""";
    }

    private static string Fault(int runs, string levels, int strength, string listed, string why)
    {
        var counts = string.Join(',', Certificates.DesignOf(levels, strength).Levels);
        return Certificates.Fault($$"""
            {"format":"nonexistence","version":1,"levels":[{{counts}}],"strength":{{strength}},"runs":{{runs}},
            "why":[{"runs":[{{listed}}],"why":{{why}}}]}
            """);
    }
}
