using OaProofs.Core;

namespace OaProofs.Tests.Core;

public class DesignTests
{
    [Theory]
    [InlineData(0, 2, 0, "the number of factors k must be from 1 to 10000, not 0")]
    [InlineData(-1, 2, 0, "the number of factors k must be from 1 to 10000, not -1")]
    [InlineData(10_001, 2, 0, "the number of factors k must be from 1 to 10000, not 10001")]
    [InlineData(3, 1, 0, "the number of levels s must be from 2 to 10000, not 1")]
    [InlineData(3, 2, 4, "the strength t must be from 0 to 3, not 4")]
    [InlineData(3, 2, -1, "the strength t must be from 0 to 3, not -1")]
    public void Parameters_out_of_range_are_refused(int k, int s, int t, string message) =>
        Assert.Equal(message, Assert.Throws<InputException>(() => Design.Of(k, s, t)).Message);

    [Fact]
    public void An_endless_list_of_levels_is_refused() => Assert.StartsWith(
        "the number of factors",
        Assert.Throws<InputException>(() => new Design(Enumerable.Repeat(2, int.MaxValue), 1)).Message);

    [Fact]
    public void A_mixed_design_is_written_with_powers()
    {
        var design = new Design([2, 2, 3, 2, 2], 2);
        Assert.Equal(("2^2,3,2^2, t=2", null, 48), ($"{design}", design.Symbols, (int)design.Variables));
    }

    [Fact]
    public void The_first_factor_changes_slowest()
    {
        var factorial = new FullFactorial([2, 3]);
        Assert.Equal((1, 1, 5, 2), (
            factorial.Level(4, 0), factorial.Level(4, 1), factorial.With(4, 1, 2), factorial.Distance(0, 4)));
        Assert.Equal("(0 1)(3 4)", $"{factorial.SignChange(1)}");
    }

    [Fact]
    public void The_distance_counts_the_factors_whose_levels_differ()
    {
        var factorial = new FullFactorial([3, 2, 4]);
        var runs = Enumerable.Range(0, factorial.Runs);
        Assert.All(from a in runs from b in runs select (a, b), pair => Assert.Equal(
            Enumerable.Range(0, 3).Count(factor => factorial.Level(pair.a, factor) != factorial.Level(pair.b, factor)),
            factorial.Distance(pair.a, pair.b)));
    }

    [Fact]
    public void A_factorial_past_the_limit_is_refused()
    {
        Assert.Equal(FullFactorial.MaxRuns, FullFactorial.TwoLevel(22).Runs);
        Assert.Contains("4194304 runs", Assert.Throws<InputException>(() => FullFactorial.TwoLevel(23)).Message);
    }

    [Fact]
    public void Binomials_count_subsets()
    {
        Assert.All(Enumerable.Range(0, 8), r =>
            Assert.Equal(Combinatorics.Subsets(6, r).Count(), Combinatorics.Binomial(6, r)));
        Assert.Equal(0, Combinatorics.Binomial(6, -1));
        Assert.Equal([('a', 'b'), ('a', 'c'), ('b', 'c')], Combinatorics.Pairs("abc".ToArray()));
    }
}
