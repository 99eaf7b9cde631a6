using System.IO.Compression;
using System.Text;
using OaProofs.Existence;
using Tool = OaProofs.Tests.Support.Oaproofs;

namespace OaProofs.Tests.Existence;

public sealed class NonexistenceCheckTests : IDisposable
{
    // These are frozen: every later release must accept them, as format version 1.
    private const string Divisibility = """
        {"format":"nonexistence","version":1,"levels":[2,2,2,2,4],"strength":3,"lowerBound":16,"why":[]}
        """;

    private const string Reduced = """
        {"format":"nonexistence","version":1,"levels":[2,2,2,4,2,2],"strength":3,"runs":16,"why":[
        {"runs":[16],"why":{"fix":3,"why":{"divisors":[2,2,2,2,1],"why":{"rao":"5"}}}}]}
        """;

    private const string OddIndex = """
        {"format":"nonexistence","levels":[2,2,2,2,2,2,2],"runs":48,"strength":4,"version":1,"why":[
        {"runs":[48],"why":{"delsarte":[
        {"degrees":[0],"multiplier":"3"},{"degrees":[3],"multiplier":"-1"},{"degrees":[4],"multiplier":"1"},
        {"degrees":[2],"multiplier":"2"},{"degrees":[7],"multiplier":"-3"},{"degrees":[5],"multiplier":"-2"}]}}]}
        """;

    internal const string Rao = """
        {"format":"nonexistence","version":1,"levels":[2,2,2,2],"strength":2,"lowerBound":8,"why":[
        {"runs":[4],"why":{"rao":"5"}}]}
        """;

    // (1 + K_1)² for four two-level factors.
    private const string Delsarte = """
        {"format":"nonexistence","version":1,"levels":[2,2,2,2],"strength":2,"runs":4,"why":[
        {"runs":[4],"why":{"delsarte":[{"degrees":[0],"multiplier":"5"},{"degrees":[1],"multiplier":"2"},
        {"degrees":[2],"multiplier":"2"}]}}]}
        """;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(Divisibility)]
    [InlineData(Rao)]
    [InlineData(Delsarte)]
    [InlineData(Reduced)]
    [InlineData(OddIndex)]
    public void A_true_certificate_is_accepted(string text) => Assert.Null(Check(text).Reason);

    [Theory]
    [InlineData(Divisibility, "16", "17", "nothing rules out 16 runs")]
    [InlineData(Divisibility, "2,4]", "2,2]", "nothing rules out 8 runs")]
    [InlineData(Rao, "8", "9", "nothing rules out 8 runs")]
    [InlineData(Rao, "[4]", "[4,8]", "Rao's bound allows 5 runs")]
    [InlineData(Rao, "[2,2,2,2]", "[2,2,2]", "not as stated")]
    [InlineData(Rao, "rao", "trust", "no kind of evidence")]
    [InlineData(Rao, "}}]}", "}}],\"runs\":8}", "expected the end of an object")]
    [InlineData(Rao, "}}]}", "}}]}{}", "invalid")]
    [InlineData(Rao, "}}]}", "}}]", "cut short")]
    [InlineData(Reduced, "16", "32", "Rao's bound allows 5 runs")]
    [InlineData(Reduced, "\"fix\":3", "\"fix\":0", "Rao's bound allows 5 runs")]
    [InlineData(Reduced, "2,1]", "2,3]", "a divisor is not one")]
    [InlineData(OddIndex, "48", "64", "do not rule out 64 runs")]
    [InlineData(Reduced, "2,2,2,2,1]", "2,1,1,1,1]", "fewer than t")]
    [InlineData(Reduced, "\"fix\":3", "\"fix\":6", "from 0 to 5")]
    [InlineData(Delsarte, "\"5\"", "\"3\"", "negative")]
    [InlineData(Delsarte, "\"5\"", "\"7\"", "do not rule out 4 runs")]
    [InlineData(Delsarte, "[2,2,2,2]", "[2,2,2]", "do not rule out 4 runs")]
    [InlineData(Delsarte, "\"strength\":2", "\"strength\":1", "is positive")]
    [InlineData(Delsarte, "[2],", "[5],", "too great")]
    public void A_changed_one_is_rejected(string text, string before, string after, string reason) =>
        Assert.Contains(reason, Towers.Certificates.Fault(text.Replace(before, after)));

    [Theory]
    [InlineData("\"format\":\"nonexistence\",", "", "no \"format\"")]
    [InlineData("nonexistence", "nonexistent", "its format is not")]
    [InlineData("\"version\":1", "\"version\":2", "has version 2")]
    [InlineData("\"strength\":2,", "", "no \"strength\"")]
    [InlineData("\"strength\":2,", "\"strength\":2,\"strength\":1,", "repeats")]
    [InlineData("\"strength\":2,", "\"strength\":2,\"runs\":8,", "either")]
    [InlineData("[2,2,2,2]", "[2,1]", "levels")]
    public void A_file_with_no_clear_statement_is_refused(string before, string after, string cause) =>
        Tool.Run("check", folder.Write("c.json", Rao.Replace(before, after))).AssertRefused(cause);

    [Fact]
    public void The_tool_reads_it_however_it_was_saved()
    {
        using MemoryStream packed = new();
        using (GZipStream gzip = new(packed, CompressionLevel.Fastest))
        {
            gzip.Write(Encoding.UTF8.GetBytes(Rao));
        }

        byte[][] forms =
        [
            packed.ToArray(),
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Rao.ReplaceLineEndings("\r\n"))],
            [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Rao.Replace(",", "," + new string(' ', 30_000)))],
        ];
        Assert.All(forms, bytes => Assert.Equal(
            new(0, "accepted: for levels 2^4, t=2, no array has fewer than 8 runs\n", ""),
            Tool.Run("check", folder.Write("c.json", bytes))));
    }

    [Fact]
    public void A_rejection_exits_1_and_gives_its_reason()
    {
        var run = Tool.Run("check", folder.Write("c.json", Rao.Replace("8", "12")), "--json");
        Assert.Equal(1, run.ExitCode);
        Assert.Equal(
            """
            {"levels":[2,2,2,2],"strength":2,"lowerBound":12,"verdict":"rejected","reason":"nothing rules out 8 runs"}
            """,
            run.Output.TrimEnd());
    }

    [Fact]
    public void An_endless_value_is_rejected() =>
        Assert.Contains("the limit", Check(Rao.Replace("\"5\"", $"\"{new string('1', 70_000)}\"")).Reason);

    private static NonexistenceCheck Check(string text) =>
        NonexistenceCheck.Of(new MemoryStream(Encoding.UTF8.GetBytes(text)));
}
