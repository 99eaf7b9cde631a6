using System.Numerics;
using OaProofs.Core;
using OaProofs.Search;

namespace OaProofs.Tests.Core;

public class MixedGroupTests
{
    // From Traces (nauty 2.8.6) on the projector of the explicit matrix.
    [Theory]
    [InlineData(new[] { 2, 2, 3 }, 2, 768)]
    [InlineData(new[] { 2, 2, 2, 3 }, 2, 1152)]
    [InlineData(new[] { 2, 2, 2, 3 }, 3, 2293235712)]
    [InlineData(new[] { 2, 2, 3, 3 }, 3, 37748736)]
    [InlineData(new[] { 2, 2, 2, 2, 2, 3, 3, 3, 4 }, 3, 119439360)]
    public void Theorem_and_search_give_the_known_orders(int[] levels, int t, long order) =>
        Assert.All([new Design(levels, t), new Design(levels.OrderDescending(), t)], design =>
        {
            Assert.Equal(order, new DesignGroup(design).Order);
            Assert.Equal(order, new DesignSearch(design).Order);
        });

    [Fact]
    public void Theorem_and_search_agree_on_the_383_designs_in_order_and_shuffled()
    {
        Assert.Equal(383, MixedCases.UpTo(300).Count());
        Assert.All(MixedCases.UpTo(300).Concat(MixedCases.Shuffled(300)), design =>
            Assert.Equal(new DesignSearch(design).Order, new DesignGroup(design).Order));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void The_least_and_greatest_strengths_allow_every_permutation(int t)
    {
        var group = new DesignGroup(new([3, 2], t));
        Assert.Equal((Regime.Symmetric, 720), (group.Regime, group.Order));
        Assert.Equal(720, new PermutationGroup(6, MixedCases.Generators(group.Design)).Order);
        Assert.All(Permutation.All(6), g => Assert.True(group.Contains(g)));
    }

    [Fact]
    public void Generators_keep_the_row_space_and_generate_the_stated_order() =>
        Assert.All(MixedCases.Shuffled(64), design =>
        {
            var generators = MixedCases.Generators(design);
            var rows = RowSpace.Of(design);
            Assert.All(generators, generator => Assert.True(rows.IsKeptBy(generator)));
            Assert.InRange(generators.Length, 2, 4 * design.Levels.Distinct().Count());
            Assert.Equal(new DesignGroup(design).Order, new PermutationGroup((int)design.Variables, generators).Order);
        });

    [Theory]
    [InlineData(2, 3)]
    [InlineData(4, 2)]
    public void Membership_is_right_for_every_permutation(params int[] levels)
    {
        var design = new Design(levels, 1);
        var runs = (int)design.Variables;
        var members = new PermutationGroup(runs, MixedCases.Generators(design)).Elements();
        Assert.True(members.SetEquals(Permutation.All(runs).Where(new DesignGroup(design).Contains)));
    }

    // The search prints every order up to its limit of 16384 variables, and so must the theorem.
    [Theory]
    [InlineData(new[] { 2, 8192 }, 0, true)]
    [InlineData(new[] { 2, 8192 }, 1, true)]
    [InlineData(new[] { 2, 2, 4096 }, 2, true)]
    [InlineData(new[] { 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 4 }, 12, true)]
    [InlineData(new[] { 2, 2, 300, 300 }, 3, true)]
    [InlineData(new[] { 2, 2, 1000, 1000 }, 3, false)]
    [InlineData(new[] { 3, 10_000 }, 2, false)]
    [InlineData(new[] { 9997, 9998, 9999, 10_000 }, 1, false)]
    public void An_order_that_is_too_long_is_left_to_its_formula(int[] levels, int t, bool given) =>
        Assert.Equal(given, new DesignGroup(new(levels, t)).Order.HasValue);

    [Fact]
    public void The_formula_has_the_value_of_the_order() => Assert.All(MixedCases.Shuffled(300), design =>
    {
        var group = new DesignGroup(design);
        var terms = group.OrderFormula.Split(" * ").Select(term => term.Split('^') switch
        {
            [var number] => Value(number),
            [var number, var exponent] => BigInteger.Pow(Value(number), (int)Value(exponent)),
            _ => throw new FormatException(term),
        });
        Assert.Equal(group.Order, terms.Aggregate(BigInteger.Multiply));

        static BigInteger Value(string text)
        {
            var number = int.Parse(text.Trim('(', ')', '!'), provider: null);
            return text.Contains('!') ? Combinatorics.Factorial(number) : number;
        }
    });
}
