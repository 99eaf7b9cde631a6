using Fractions;
using FsCheck.Fluent;
using OaProofs.Arrays.Classification;
using OaProofs.Arrays.Statistics;
using OaProofs.Existence;
using OaProofs.Existence.Aberration;
using static OaProofs.Tests.Existence.Requests;

namespace OaProofs.Tests.Existence;

public sealed class AberrationTests
{
    [Theory]
    [InlineData(32, "2^7", "0 1 2")]
    [InlineData(32, "2^10", "0 10 16")]
    [InlineData(64, "8,2^7", "0 7 7")]
    [InlineData(24, "3,2^5", "2/9 17/9")]
    [InlineData(72, "4,3,2^3", "1/27")]
    [InlineData(16, "2^9", "4 14")]
    [InlineData(18, "3^4", "2 3/2")]
    public void The_array_has_the_best_known_words_and_repeats_no_run(int runs, string levels, string fromA3)
    {
        using var result = ArrayFinder.Find(Of(levels, 2), Thorough with { Runs = runs });
        Assert.StartsWith($"1 0 0 {fromA3} ", $"{string.Join(' ', result.WordLengthPattern)} ");
        Assert.Equal(result.WordLengthPattern.ToArray(), Inspection.Of(result.Array).WordLengthPattern.ToArray());
        Assert.Equal((runs, runs), (result.DistinctRuns, $"{result.Array}".Trim().Split('\n').Distinct().Count()));
        Assert.False(result.IsCutShort);
    }

    /// <summary>The two-level patterns are Chen, Sun and Wu's (1993) and Block and Mee's (2005).</summary>
    [CrossCheckTheory("some seconds")]
    [InlineData(40, "5,2^5", "0")]
    [InlineData(64, "2^14", "0 22 40")]
    [InlineData(128, "2^24", "0 102 384")]
    [InlineData(128, "2^40", "0 1190 4096")]
    [InlineData(81, "3^11", "6 84 222")]
    [InlineData(128, "8,2^15", "0 35 147")]
    [InlineData(48, "6,2^7", "0 26/3 16/3")]
    [InlineData(72, "6^4,2^5", "39/2")]
    public void So_has_one_that_takes_longer(int runs, string levels, string fromA3) =>
        The_array_has_the_best_known_words_and_repeats_no_run(runs, levels, fromA3);

    [Fact]
    public void On_small_cases_the_pattern_is_the_least_of_all_the_classes()
    {
        var cases =
            from design in Designs([2, 2, 2, 3, 4], mostFactors: 6, leastStrength: 2, mostStrength: 2)
            from runs in Gen.Elements(8, 12, 16, 18)
            where runs % ProblemOf(runs, string.Join(',', design.Levels), 2).Levels.Divisor(2) == 0
            select (Design: design, Runs: runs);
        var proved = 0;
        Sampling.AssertAll(
            cases.ToArbitrary(),
            each =>
            {
                var family = ArrayFamily.OfLevels(each.Runs, each.Design.Levels.OrderDescending(), 2);
                var patterns = family.Classify().Last().Select(array => WordLengths.Of(array).ToArray());
                var least = patterns.Min(Comparer<Fraction[]>.Create((a, b) => a.SequenceCompareTo(b))) ?? [];
                using var result = ArrayFinder.Find(each.Design, Thorough with { Runs = each.Runs });
                Assert.Equal(least, result.WordLengthPattern.ToArray());
                proved += result.HasLeastAberration ? 1 : 0;
            },
            count: 10);
        Assert.InRange(proved, 1, 10);
    }

    [Fact]
    public void The_best_regular_fraction_is_not_called_the_least_possible()
    {
        // Xu and Wong (2007) have an array that is not regular, with A4 = 10.
        using var result = ArrayFinder.Find(Of("2^13", 2), Thorough with { Runs = 64 });
        Assert.Equal(("14", false), ($"{result.WordLengthPattern[4]}", result.HasLeastAberration));
    }

    [Theory]
    [InlineData("2^300", 1, 2)]
    [InlineData("2^4", 3, 8)]
    [InlineData("2^63", 2, 64)]
    public void Even_projections_or_saturation_prove_the_least_aberration(string levels, int strength, int runs)
    {
        using var result = ArrayFinder.Find(Of(levels, strength), Patient with { Runs = runs });
        Assert.True(AberrationBounds.IsMet(ProblemOf(runs, levels, strength), WordLengths.Of(result.Array)));
    }

    [Fact]
    public void A_request_always_gets_the_same_array()
    {
        using var first = ArrayFinder.Find(Of("3,2^4", 2), Thorough with { Runs = 24 });
        using var second = ArrayFinder.Find(Of("3,2^4", 2), Thorough with { Runs = 24 });
        Assert.Contains("search", first.Method);
        Assert.Equal(first.Array, second.Array);
    }

    [Fact]
    public void A_search_that_is_cut_short_leaves_a_checked_array_and_says_so()
    {
        using var result = FindUntil("lowering the aberration", Of("2^10", 2), Thorough with { Runs = 32 });
        Assert.Equal((true, false), (result.IsCutShort, result.HasLeastAberration));
        AssertStrength(result.Array, 2);
    }

    [Theory]
    [InlineData("181^3", 2, 32761)]
    [InlineData("2^4096", 1, 2)]
    public void The_word_lengths_of_a_large_array_are_on_the_clock(string levels, int strength, int runs)
    {
        using var result = FindUntil("lowering the aberration", Of(levels, strength), Thorough);
        Assert.Equal((runs, true), (result.Runs, result.IsCutShort));
        Assert.Empty(result.WordLengthPattern);
        Assert.Null(result.Confounding);
    }

    [Theory]
    [InlineData("2^128", 32768, "checking the array")]
    [InlineData("4,3,2^60", 72, "trying the rules")]
    [InlineData("4,3,2^65", 72, "trying the bounds")]
    public void So_are_the_stages_before_them(string levels, int runs, string stage)
    {
        using var result = FindUntil(stage, Of(levels, 2), Thorough with { Runs = runs });
        Assert.Equal((null, "the time ran out before an array was found and checked"), (result.Exists, result.Method));
    }

    [Fact]
    public void A_question_of_existence_alone_gets_no_such_effort()
    {
        List<string> stages = [];
        OnProgress progress = new(report => stages.Add(report.Stage));
        using var result = ArrayFinder.Find(Of("2^10", 2), Patient with { Runs = 32 }, progress);
        Assert.Equal((true, "searching"), (result.Exists, stages[^1]));
    }
}
