using OaProofs.Tests.Existence.Towers;

namespace OaProofs.Tests.Kernel;

/// <summary>
/// Certificates that deny an array which exists. Each would be accepted after one small change to the checker in C#,
/// such as the mutation tests make, and the comment says which.
/// </summary>
public sealed class ForgedCertificateTests
{
    [Theory]

    // With >= in the last inequality: OA(4, 3, 2, 2) meets the bound of (1 + K_1)².
    [InlineData(4, "2^3", 2, "0:4 1:2 2:2")]

    // Without Lucas's condition: C(2, 1) is even, and the runs 000 and 111 have A_3 = 0.
    [InlineData(2, "2^3", 1, "0:3 1:1 3:-2")]
    public void False_multipliers_are_rejected(int runs, string levels, int strength, string multipliers)
    {
        var terms =
            from multiplier in multipliers.Split(' ')
            let parts = multiplier.Split(':')
            select $$"""{"degrees":[{{parts[0]}}],"multiplier":"{{parts[1]}}"}""";
        var why = $$"""{"delsarte":[{{string.Join(',', terms)}}]}""";
        Assert.Contains($"do not rule out {runs} runs", Fault(runs, levels, strength, $"{runs}", why));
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
