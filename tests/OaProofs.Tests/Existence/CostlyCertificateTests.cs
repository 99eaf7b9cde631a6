using System.IO.Pipes;
using Tool = OaProofs.Tests.Support.Oaproofs;

namespace OaProofs.Tests.Existence;

/// <summary>Small files that would take much time or memory to check.</summary>
public sealed class CostlyCertificateTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(5001, "more than 5000 digits, the limit")]
    [InlineData(60_000, "more than 5000 digits, the limit")]
    [InlineData(70_000, "longer than 65536 characters, the limit")]
    public void A_number_that_is_too_long_is_refused(int digits, string limit)
    {
        var text = Certificate("2^255,3^255", 2, 36, "36", Multipliers(1, digits));
        Assert.True(Requests.Check(text).IsPastLimit);
        Check(text).AssertRefused(limit);
    }

    [Fact]
    public void The_longest_number_is_read_and_a_fault_is_no_limit()
    {
        var run = Check(Certificate("2^255,3^3", 2, 36, "36", Multipliers(1, digits: 5000)));
        Assert.Equal(new(1, "rejected: the multipliers do not rule out 36 runs\n", ""), run);
    }

    [Theory]
    [InlineData("2^1024,3", 1, "more than 1024 factors, the limit")]
    [InlineData("2^256,3^255", 1, "more than 65536 vectors of distances, the limit")]
    [InlineData("2^2,3^2", 4097, "more than 4096 multipliers, the limit")]
    public void An_LP_that_is_too_large_is_refused(string levels, int multipliers, string limit) =>
        Check(Certificate(levels, 2, 36, "36", Multipliers(multipliers, digits: 1))).AssertRefused(limit);

    [Fact]
    public void Evidence_at_a_strength_that_no_N_has_is_refused() =>
        Check(Certificate("10000^10000", 10_000, 1, "", """{"rao":"1"}""")).AssertRefused("at most 24, the limit");

    [Fact]
    public void Deep_nesting_is_read_up_to_a_limit()
    {
        Assert.Equal(0, Check(Nested(250)).ExitCode);
        Check(Nested(260)).AssertRefused("a depth of more than 256, the limit");

        static string Nested(int depth) => Certificate("2^4", 2, 4, "4", Enumerable.Range(0, depth)
            .Aggregate("""{"rao":"5"}""", (inner, _) => $$"""{"divisors":[2,2,2,2],"why":{{inner}}}"""));
    }

    [Fact]
    public void A_check_that_runs_out_of_time_is_undecided()
    {
        // That is 2^28 products of long numbers.
        var run = Check(Certificate("2^255,3^255", 2, 36, "36", Multipliers(4096, digits: 500)), "--timeout", "1");
        Assert.Equal(new(3, "undecided: the time ran out after 1 s\n", ""), run);
    }

    [CrossCheckFact("a pipe with a name")]
    public void The_time_limit_holds_while_a_pipe_is_silent()
    {
        using AnonymousPipeServerStream silent = new(PipeDirection.Out);
        var run = Tool.Run("check", $"/dev/fd/{silent.GetClientHandleAsString()}", "--timeout", "1", "--json");
        Assert.Equal(new(3, """{"verdict":"undecided","reason":"the time ran out after 1 s"}""" + "\n", ""), run);
    }

    [Fact]
    public void A_time_limit_is_at_least_a_second() => Check("{}", "--timeout", "0").AssertRefused("--timeout");

    private static string Multipliers(int count, int digits)
    {
        var multiplier = $$"""{"degrees":[0,0],"multiplier":"{{new string('9', digits)}}"}""";
        return $$"""{"delsarte":[{{string.Join(',', Enumerable.Repeat(multiplier, count))}}]}""";
    }

    private static string Certificate(string levels, int strength, int runs, string listed, string why) => $$"""
        {"format":"nonexistence","version":1,"levels":[{{string.Join(',', Requests.Of(levels, strength).Levels)}}],
        "strength":{{strength}},"runs":{{runs}},"why":[{"runs":[{{listed}}],"why":{{why}}}]}
        """;

    private Tool Check(string text, params string[] flags) =>
        Tool.Run(["check", folder.Write("c.json", text), .. flags]);
}
