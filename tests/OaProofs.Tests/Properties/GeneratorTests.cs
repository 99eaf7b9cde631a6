using OaProofs.Arrays;
using OaProofs.Arrays.Statistics;
using OaProofs.Claims.Encodings;
using OaProofs.Core;

namespace OaProofs.Tests.Properties;

/// <summary>The package draws what it says, judged by the explicit matrices, and shrinks to the least case.</summary>
public class GeneratorTests
{
    private static readonly DesignRange Small = DesignRange.UpTo(runs: 100);

    [Fact]
    public void Members_come_from_every_row_about_equally_and_cover_the_boundary_strengths()
    {
        List<Member> drawn = [];
        Sampling.AssertAll(DesignRange.UpTo(runs: 128).With(Families.Members), drawn.Add, count: 800);
        var rows = drawn.ToLookup(g => new DesignGroup(g.Design).Regime);
        Assert.All(Enum.GetValues<Regime>(), row => Assert.InRange(rows[row].Count(), 60, 140));
        Assert.All(rows, row => Assert.Equal([false, true], row.Select(g => g.IsFromSearch).Distinct().Order()));
        Assert.InRange(drawn.Count(g => g.Permutation.IsIdentity), 0, 120);
        Assert.Contains(drawn, g => !g.Design.Levels.SequenceEqual(g.Design.Levels.Order()));

        var strengths = drawn.Where(g => g.Design is { Symbols: 2, Factors: >= 6 }).Select(g => g.Design);
        Assert.All([0, 1, 2], t => Assert.Contains(strengths, design => design.Strength == design.Factors - t));
        Assert.All([1, 2], t => Assert.Contains(strengths, design => design.Strength == t));
    }

    [Fact]
    public void Members_keep_the_row_space_and_near_misses_do_not() => Sampling.ForAll(
        Small.With(Families.Members, Families.NearMisses),
        s => RowSpace.Of(s.First.Design) is var rows
            && rows.IsKeptBy(s.First.Permutation) && !rows.IsKeptBy(s.Second.Permutation));

    [Fact]
    public void Near_misses_are_of_both_kinds()
    {
        List<string> words = [];
        Sampling.AssertAll(Small.With(Families.NearMisses), g => words.Add($"{g}"));
        Assert.InRange(words.Count(text => text.StartsWith("g: at strength", StringComparison.Ordinal)), 15, 60);
        Assert.InRange(words.Count(text => text.Contains("then swap the runs")), 40, 85);
    }

    [Fact]
    public void Row_vectors_lie_in_the_row_space_and_mostly_in_no_smaller_one()
    {
        List<RowVector> drawn = [];
        Sampling.AssertAll(Small.With(Families.RowVectors), drawn.Add);
        Assert.All(drawn, y => Assert.True(RowSpace.Of(y.Design).Contains(y.Entries)));
        Assert.InRange(drawn.Count(y => Interactions.Degree(y.Factorial, y.Entries) == y.Design.Strength), 80, 100);
    }

    [Fact]
    public void Points_are_feasible_and_arrays_have_their_strength_with_few_runs()
    {
        List<(FeasiblePoint Point, FeasiblePoint Array)> drawn = [];
        var range = Small.Where(design => design.Strength >= 1 && design.Strength < design.Factors);
        Sampling.AssertAll(range.With(Families.FeasiblePoints, Families.Arrays), drawn.Add);
        Assert.All(drawn, s => Assert.True(Margins.Feasible(Margins.Of(s.Point.Design), s.Point.Frequencies)));
        Assert.InRange(drawn.Count(s => s.Point.Frequencies.Contains(0)), 90, 100);
        Assert.All(drawn, s => Assert.True(Inspection.Of(s.Array.ToArray()).Strength >= s.Array.Design.Strength));
        Assert.All(drawn, s => Assert.Equal(s.Array.Frequencies, FrequencyVector.Of(s.Array.ToArray())));
        Assert.InRange(drawn.Count(s => s.Array.Runs < s.Array.Factorial.Runs), 20, 100);
    }

    [Theory]
    [InlineData(1UL)]
    [InlineData(2UL)]
    [InlineData(3UL)]
    public void A_counterexample_has_the_least_k_and_the_shortest_word(ulong seed)
    {
        // False at even strength, where a member can multiply a main effect by another.
        var range = DesignRange.TwoLevel(maxK: 11)
            .Where(design => design.Strength is 3 or 4 && design.Factors >= design.Strength + 2);
        var failure = Assert.Throws<FalsifiedException>(() => Sampling.ForAll(
            range.With(Families.Members),
            g => TwoLevel.Image(g.Permutation, Effect.Of(1)).Factors.Order == 1,
            seed: seed));
        Assert.Equal(
            $"""
            Falsified at OA(N, 6, 2, 4)
            g: multiply the other factors by factor 1
            g(x1) = x1, g(x2) = x1x2, g(x3) = x1x3, g(x4) = x1x4, g(x5) = x1x5, g(x6) = x1x6
            Replay with OAPROOFS_SEED={seed}
            """,
            failure.Message);
        Assert.Equal((seed, 1), (failure.Seed, ((Member)failure.Counterexample).Length));
    }

    [Fact]
    public void A_pair_shrinks_together_and_an_exception_is_a_failure_that_is_shown()
    {
        var range = DesignRange.UpTo(runs: 81).Where(design => design.Symbols == 3 && design.Strength >= 1);
        var failure = Assert.Throws<FalsifiedException>(() => Sampling.AssertAll(
            range.With(Families.Members, Families.Arrays),
            s => Assert.True(s.Second.Frequencies is var f && f.SequenceEqual(s.First.Permutation.Apply(f)), "moved")));
        Assert.Matches(
            @"^Falsified at OA\(N, 2, 3, 1\)\ng: [^,]*\ng = \(.*\nN = 3, f = \(.*\n(\d \d\n){3}moved\n",
            failure.Message);
    }

    [Theory]
    [InlineData(2, 2, 4, 8, 12)]
    [InlineData(2, 3, 5, 16, 24)]
    public void Irregular_arrays_refute_a_guess_that_regular_ones_bear_out(int s, int t, int k, int divisor, int runs)
    {
        var range = DesignRange.UpTo(runs: 4096, s).Where(design => design.Strength == t && design.Factors >= k);
        Assert.All([Sampling.UsualSeed, 1UL, 2UL], seed =>
        {
            var failure = Assert.Throws<FalsifiedException>(() =>
                Sampling.ForAll(range.With(Families.Arrays), array => array.Runs % divisor == 0, seed: seed));
            var array = (FeasiblePoint)failure.Counterexample;
            Assert.Equal((k, divisor / 2), (array.Design.Factors, array.Runs % divisor));
            Assert.InRange(array.Runs, runs, 4 * runs);
        });
    }

    [Fact]
    public void Five_factors_at_three_levels_fit_in_18_runs() => Assert.All([Sampling.UsualSeed, 1UL, 2UL], seed =>
    {
        var range = DesignRange.UpTo(runs: 243, 3).Where(design => design is { Symbols: 3, Factors: 5, Strength: 2 });
        var failure = Assert.Throws<FalsifiedException>(() =>
            Sampling.ForAll(range.With(Families.Arrays), array => array.Runs >= 27, seed: seed));
        Assert.Equal(18, ((FeasiblePoint)failure.Counterexample).Runs);
    });

    [Fact]
    public void A_discarded_case_is_no_counterexample_and_does_not_count()
    {
        static bool Discard() => FsCheck.FSharp.Prop.Discard<bool>();
        var sampled = Sampling.ForAll(Small.Designs, design => design.Factors > 2 || Discard());
        Assert.Equal((100, "k=3"), (sampled.Count, sampled.Range[..3]));

        var failure = Assert.Throws<FalsifiedException>(() =>
            Sampling.ForAll(Small.Designs, design => design.Factors <= 2 && Discard()));
        Assert.Equal(3, ((Design)failure.Counterexample).Factors);

        var refusal = Assert.Throws<InputException>(() => Sampling.ForAll(Small.Designs, _ => Discard()));
        Assert.Contains("only 0 of 100 were tried", refusal.Message);
    }

    [Fact]
    public void Shrinking_goes_on_past_thousands_of_designs_that_pass()
    {
        var failure = Assert.Throws<FalsifiedException>(() =>
            Sampling.ForAll(DesignRange.UpTo(4096, 16).Designs, design => design.Factors < 5));
        Assert.Equal("2^5, t=0", $"{failure.Counterexample}");
    }

    [Fact]
    public void A_seed_replays_its_cases_and_another_draws_others()
    {
        static List<string> Drawn(ulong seed)
        {
            List<string> drawn = [];
            Sampling.AssertAll(Small.With(Families.Members), g => drawn.Add($"{g.Design} {g}"), count: 20, seed);
            return drawn;
        }

        Assert.Equal(20, Drawn(7).Count);
        Assert.Equal(Drawn(7), Drawn(7));
        Assert.NotEqual(Drawn(7), Drawn(8));
    }

    [Fact]
    public void A_range_or_a_count_that_would_sample_nothing_is_refused()
    {
        Assert.Throws<InputException>(() => Small.Where(design => design.Factors > 9));
        Assert.Throws<InputException>(() => Small.Where(design => design.Strength == 0).With(Families.NearMisses));
        Assert.Throws<InputException>(() => DesignRange.UpTo(runs: 1 << 17));
        Assert.Throws<InputException>(() => DesignRange.TwoLevel(maxK: 33));
        Assert.Throws<ArgumentOutOfRangeException>(() => Sampling.ForAll(Small.Designs, _ => true, count: 0));
    }

    [Fact]
    public void The_tool_does_not_carry_the_package() => Assert.DoesNotMatch(
        "FsCheck|OaProofs.Properties", File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "oaproofs.deps.json")));
}
