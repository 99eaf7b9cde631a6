using FsCheck.Fluent;
using OaProofs.Arrays;
using OaProofs.Core;
using OaProofs.Existence;
using OaProofs.Tests.Arrays.Statistics;
using static OaProofs.Tests.Existence.Requests;

namespace OaProofs.Tests.Existence;

public sealed class BlockAndBudgetTests
{
    [Theory]
    [InlineData(16, 5, 4, "0 0", 3)]
    [InlineData(16, 7, 4, "0 7", 9)]
    [InlineData(32, 7, 4, "0 1", 1)]
    [InlineData(32, 6, 16, "0 0", 15)]
    [InlineData(32, 11, 8, "0 25", 25)]
    public void Blocks_take_the_fewest_interactions_from_the_best_fraction(
        int runs, int factors, int blocks, string words, int taken)
    {
        using var result = ArrayFinder.Find(Of($"2^{factors}", 2), Thorough with { Runs = runs, Blocks = blocks });
        var array = result.Array;
        int Sum(int a, int b, int[] block) => block.Sum(run => array[run, a] == array[run, b] ? 1 : -1);
        var inBlocks = Enumerable.Range(0, runs).Chunk(runs / blocks);
        Assert.Equal((words, runs), (string.Join(' ', result.WordLengthPattern[3..5]), result.DistinctRuns));
        Assert.Equal(taken, Combinatorics.Subsets(factors, 2).Count(
            pair => inBlocks.Any(block => Sum(pair[0], pair[1], block) != 0)));
        Assert.Equal(
            ConfoundingTests.ClearByDefinition(array, BlockOfRun(runs, blocks)), result.Confounding.ClearInteractions);
    }

    [Fact]
    public void Blocks_are_orthogonal_to_main_effects() => AssertBlocks(Patient, count: 20);

    [CrossCheckFact("some seconds")]
    public void Blocks_stay_so_while_the_aberration_is_lowered() => AssertBlocks(Thorough, count: 8);

    [Fact]
    public void A_seed_shuffles_the_runs_within_each_block()
    {
        string[][] Blocks(int? seed)
        {
            using var result = ArrayFinder.Find(Of("2^5", 2), Patient with { Runs = 16, Blocks = 2, Seed = seed });
            return [.. $"{result.Array}".Trim().Split('\n').Chunk(8)];
        }

        Assert.Equal(Blocks(null), Blocks(7).Select(block => block.Order(StringComparer.Ordinal).ToArray()));
        Assert.All(Blocks(null).Zip(Blocks(7)), pair => Assert.NotEqual(pair.First, pair.Second));
    }

    [Fact]
    public void Blocks_do_not_count_towards_the_strength()
    {
        // As one more factor at strength 3 they would need 32 runs.
        using var result = ArrayFinder.Find(Of("2^7", 3), Patient with { Blocks = 4 });
        Assert.Equal((16, true, false), (result.Runs, result.IsLeast, result.HasCertificate));
    }

    [Theory]
    [InlineData("5,4,3^2,2^2", 30, 25, false)]
    [InlineData("3^3,2^2", 30, 16, false)]
    [InlineData("5^3,4^4,3,2^3", 64, 50, false)]
    [InlineData("3^3,2^2", 40, 36, true)]
    public void A_budget_gets_an_array_or_else_a_small_plan(string levels, int budget, int runs, bool isBalanced)
    {
        using var result = ArrayFinder.Find(Of(levels, 2), Patient with { MaxRuns = budget });
        Assert.Equal((runs, isBalanced, isBalanced), (result.Array.Runs, result.IsBalanced, result.IsLeast));
        AssertProportional(result.Array);
    }

    [Fact]
    public void A_plan_has_proportional_frequencies()
    {
        var cases =
            from levels in Gen.Choose(3, 5).SelectMany(factors => Gen.Choose(2, 5).ArrayOf(factors))
            from budget in Gen.Choose(25, 50)
            select (Design: new Design(levels, 2), Budget: budget);
        var plans = 0;
        Sampling.AssertAll(
            cases.ToArbitrary(),
            each =>
            {
                using var result = FindUntil("searching", each.Design, Thorough with { MaxRuns = each.Budget });
                Assert.Equal(each.Design.Levels, result.Array.Levels);
                Assert.InRange(result.Array.Runs, 1, each.Budget);
                AssertProportional(result.Array);
                Assert.False(result.HasLeastAberration && !result.IsBalanced);
                Assert.Equal(
                    ConfoundingTests.ClearByDefinition(result.Array, []), result.Confounding.ClearInteractions);
                plans += result.IsBalanced ? 0 : 1;
            },
            count: 20);
        Assert.InRange(plans, 1, 20);
    }

    [Fact]
    public void A_plan_may_have_blocks()
    {
        using var result = ArrayFinder.Find(Of("3^3,2", 2), Thorough with { MaxRuns = 17, Blocks = 2 });
        Assert.Equal((16, false), (result.Runs, result.IsBalanced));
        AssertProportional(WithBlocks(result.Array, 2));
    }

    [Theory]
    [InlineData("5,4,3^2,2^2", 25, "360", 25)]
    [InlineData("2^5", 10, "8 12", null)]
    [InlineData("3^8", 18, "27", null)]
    public void A_no_comes_with_what_would_work(string levels, int runs, string nearest, int? plan)
    {
        using var result = ArrayFinder.Find(Of(levels, 2), Thorough with { Runs = runs });
        Assert.Equal((false, nearest, plan), (result.Exists, string.Join(' ', result.NearestRuns), result.PlanRuns));
    }

    private static void AssertBlocks(FindOptions options, int count)
    {
        var cases =
            from design in Designs([2, 2, 2, 3], mostFactors: 4, leastStrength: 1, mostStrength: 3)
            from blocks in Gen.Choose(2, 4)
            from seed in Gen.Choose(1, 100)
            select (Design: design, Blocks: blocks, Seed: seed);
        Sampling.AssertAll(
            cases.ToArbitrary(),
            each =>
            {
                using var result = ArrayFinder.Find(
                    each.Design, options with { Blocks = each.Blocks, Seed = each.Seed });
                Assert.Equal(each.Design.Levels, result.Array.Levels);
                AssertStrength(result.Array, each.Design.Strength);
                var whole = WithBlocks(result.Array, each.Blocks);
                for (var factor = 0; factor < each.Design.Factors; factor++)
                {
                    AssertStrength(whole.Project([factor, each.Design.Factors]), 2);
                }
            },
            count);
    }

    private static int[] BlockOfRun(int runs, int blocks) =>
        [.. Enumerable.Range(0, runs).Select(run => run * blocks / runs)];

    private static FactorialDesign WithBlocks(FactorialDesign array, int blocks) => new(
        array.Runs,
        [.. array.Levels, blocks],
        (run, factor) => factor < array.Factors ? array[run, factor] : run * blocks / array.Runs);

    /// <summary>Every level occurs, and N n_ij = n_i n_j for any two factors.</summary>
    private static void AssertProportional(FactorialDesign array)
    {
        int Count(Func<int, bool> holds) => Enumerable.Range(0, array.Runs).Count(holds);
        var cells =
            from pair in Combinatorics.Subsets(array.Factors, 2)
            from i in Enumerable.Range(0, array.Levels[pair[0]])
            from j in Enumerable.Range(0, array.Levels[pair[1]])
            select (
                Both: Count(run => array[run, pair[0]] == i && array[run, pair[1]] == j),
                Product: Count(run => array[run, pair[0]] == i) * Count(run => array[run, pair[1]] == j));
        Assert.All(cells, cell => Assert.True(cell.Both > 0 && array.Runs * cell.Both == cell.Product));
    }
}
