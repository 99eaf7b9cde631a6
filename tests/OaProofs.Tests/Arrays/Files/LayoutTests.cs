using System.Text.RegularExpressions;
using FsCheck.Fluent;
using OaProofs.Arrays;
using OaProofs.Arrays.Files;
using OaProofs.Cli.Arrays;
using OaProofs.Core;
using static OaProofs.Tests.Arrays.Files.Fixtures;

namespace OaProofs.Tests.Arrays.Files;

/// <summary>A random array in any layout reads as that array, or is refused; it never reads as another.</summary>
public class LayoutTests
{
    public static TheoryData<string> Names => [.. Layouts.All.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void An_array_reads_back(string layout) => ForAll(20, random => ReadsBack(layout, random));

    [Theory]
    [MemberData(nameof(Names))]
    public void Advice_on_a_damaged_run_keeps_the_others(string layout) => ForAll(10, r => Advises(layout, r));

    [CrossCheckTheory("half a minute")]
    [MemberData(nameof(Names))]
    public void Both_hold_in_a_long_run(string layout) => ForAll(400, random =>
    {
        ReadsBack(layout, random);
        Advises(layout, random);
    });

    [Theory]
    [InlineData("1", "-1", "0")]
    [InlineData("150", "200", "175")]
    [InlineData("+", "-", "0")]
    [InlineData("1", "(1)", "0")]
    [InlineData("10mg", "20mg", "15mg")]
    [InlineData("high", "low", "mid")]
    public void Centre_points_are_set_aside(string first, string second, string centre) => ForAll(30, random =>
    {
        var design = Layouts.Random(random, twoLevel: true);
        var text = Layouts.Export(Layouts.Symbols(design, first, second), random, centre);
        try
        {
            Assert.Equal([design], Read(text).Arrays);
            Assert.NotEmpty(Read(text).Table.CentrePointLines);
        }
        catch (InputException refusal) when (centre.Any(char.IsLetter))
        {
            // A lone line of new words may be a note.
            Assert.Matches("no run|not be a run|out of place", refusal.Message);
        }
    });

    [Fact]
    public void A_transposed_array_reads_back() => ForAll(30, random =>
    {
        var design = Layouts.Random(random);
        var runs = Layouts.Symbols(design, "0", "1", "2");
        var lines = runs[0].Select((_, f) => $"F{f},{string.Join(',', runs.Select(run => run[f]))}");
        Assert.Equal([design], Read(string.Join('\n', lines), new() { Transpose = true }).Arrays);
    });

    [Fact]
    public void A_packed_array_with_a_wide_factor_reads_back() => ForAll(30, random =>
    {
        int[] levels = [2, 2, random.Next(11, 25)];
        random.Shuffle(levels);
        int[] runs = [.. Enumerable.Range(0, levels.Aggregate((a, b) => a * b))];
        random.Shuffle(runs);
        var design = new FactorialDesign(
            runs.Length, levels, (run, f) => runs[run] / levels[..f].Aggregate(1, (a, b) => a * b) % levels[f]);
        var lines = runs.Select((_, run) =>
            string.Concat(levels.Select((s, f) => $"{design[run, f]}".PadLeft(s > 10 ? 2 : 1))));
        Assert.Equal([design], Read($"2^2 {levels.Max()}^1  n={runs.Length}\n{string.Join('\n', lines)}").Arrays);
    });

    private static void ForAll(int count, Action<Random> property) =>
        Sampling.AssertAll(Arb.From(Gen.Choose(0, 1 << 30)), seed => property(new(seed)), count);

    private static (FactorialDesign Design, string[][] Runs) Draw(Random random)
    {
        var design = Layouts.Random(random);
        string[][] codings = [["0", "1", "2"], ["1", "2", "3"], design.IsTwoLevel ? ["1", "-1"] : ["-1", "0", "1"]];
        return (design, Layouts.Symbols(design, codings[random.Next(codings.Length)]));
    }

    private static void ReadsBack(string layout, Random random)
    {
        var (design, runs) = Draw(random);
        var text = Layouts.All[layout](runs, random);
        Assert.True(design.Equals(Read(text).Arrays.Single()), text);
    }

    /// <summary>One run loses, gains or misspells an entry. No option that is then offered may cost more.</summary>
    private static void Advises(string layout, Random random)
    {
        var (design, runs) = Draw(random);
        var hit = random.Next(runs.Length);
        string[][] damages =
            [[.. runs[hit][1..], ""], [.. runs[hit][..^1], $"{runs[hit][^1]} 1"], ["7", .. runs[hit][1..]]];
        runs[hit] = damages[random.Next(layout == "export" ? 1 : 0, damages.Length)];
        var text = Layouts.All[layout](runs, random);
        Follow(new(), depth: 3);

        void Follow(ReadOptions options, int depth)
        {
            try
            {
                var file = Read(text, options);
                var isWhole = file.Runs >= design.Runs - 1 && file.Runs <= design.Runs
                    && file.Factors >= design.Factors - 1 && file.Factors <= design.Factors;
                Assert.True(isWhole, $"{file.Runs} x {file.Factors} with {options} of\n{text}");
            }
            catch (InputException refusal) when (depth > 0)
            {
                var advice = refusal.Remedy?.Describe(SettingFlags.Word) ?? "";
                foreach (Match offer in Regex.Matches(advice, @"( ?--(?<flag>lines|columns) (?<list>\d[-\d,]*))+"))
                {
                    var flags = offer.Groups["flag"].Captures.Zip(offer.Groups["list"].Captures);
                    Follow(flags.Aggregate(options, (before, flag) => flag.First.Value == "lines"
                        ? before with { Lines = flag.Second.Value }
                        : before with { Columns = flag.Second.Value }), depth - 1);
                }
            }
        }
    }
}
