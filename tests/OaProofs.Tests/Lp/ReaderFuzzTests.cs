using Fractions;
using FsCheck.Fluent;
using OaProofs.Core;
using OaProofs.Lp;

namespace OaProofs.Tests.Lp;

public class ReaderFuzzTests
{
    private static readonly string[] Splinters =
    [
        "", " ", "\n", "\r", "\t", "\0", "$", "*", "\\", ":", "-", "+", "<=", "=", ">", "[", "]", ".", "e", "1e400",
        "1e-401", "inf", "-inf", "0", "'MARKER'", "RHS", "\nRANGES\n", "\nROWS\n", "\nOBJNAME", "\nENDATA\n", "\nst\n",
        "\nbounds\n", "\nend", "free", "a", "cap", "\ud800", new(' ', 80), new('9', 500),
        "-1", "a-b", "\n gen", "1e30", "₁", "²", "0 <= 2\n",
    ];

    [Theory]
    [InlineData(Models.Mps)]
    [InlineData(Models.CplexLp)]
    public void A_damaged_file_is_a_sound_model_or_one_line_that_says_where(string text) => Fuzz(text, 1000, false);

    [CrossCheckTheory("a minute")]
    [InlineData(Models.Mps)]
    [InlineData(Models.CplexLp)]
    public void Whatever_reads_has_nested_groups(string text) => Fuzz(text, 10_000, true);

    private static void Fuzz(string text, int count, bool solve)
    {
        var edit = Gen.Zip(
            Gen.Zip(Gen.Choose(0, text.Length), Gen.Elements(0, 0, 1, 1, 3, 40)), Gen.Elements(Splinters));
        var edits = Arb.From(
            Gen.Choose(1, 4).SelectMany(edit.ArrayOf),
            all => all.Select((_, i) => all.Where((_, j) => j != i).ToArray()));
        var read = 0;
        Sampling.AssertAll(edits, all =>
        {
            var damaged = all.Aggregate(text, (file, one) =>
            {
                var ((start, length), splinter) = one;
                return file[..Math.Min(start, file.Length)] + splinter + file[Math.Min(start + length, file.Length)..];
            });
            try
            {
                Check(Models.Parse(damaged), solve);
                read++;
            }
            catch (InputException refusal)
            {
                Assert.Matches(@"\Am, line \d+: [^\r\n]+\z", refusal.Message);
            }
        }, count);
        Assert.InRange(read, count / 100, count / 2);
    }

    private static void Check(LinearProgram program, bool solve)
    {
        Assert.All(program.Variables, v => Assert.True(
            !v.Cost.IsInfinity && v.Lower < Fraction.PositiveInfinity && v.Upper > Fraction.NegativeInfinity));
        Assert.All(program.Constraints.SelectMany(row => row.StandardForm()), row =>
            Assert.False(row.Side.IsNaN || row.Terms.Any(t => t.Coefficient.IsZero || t.Coefficient.IsInfinity)));
        if (solve && Relaxation.Of(program).Group is { } group)
        {
            Assert.Equal(0, group.Order % FormulationGroup.Of(program).Order);
        }
    }
}
