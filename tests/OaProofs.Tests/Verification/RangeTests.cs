using OaProofs.Core;
using OaProofs.Verification;

namespace OaProofs.Tests.Verification;

public class RangeTests
{
    [Fact]
    public void A_case_covers_only_what_it_speaks_for()
    {
        var at = Case.Of(Design.Of(4, 2, 2));
        Assert.All(
            [Made.Every, Case.TwoLevel(4), Case.TwoLevel(4, 2), Case.Factorial(4, 2), at],
            wider => Assert.True(wider.Covers(at)));
        Assert.All(
            [
                Case.TwoLevel(5), Case.TwoLevel(4, 1), Case.Of(Design.Of(4, 3, 2)), Case.Of(new([2, 2, 2, 3], 2)),
                Case.Example("x", 4), Case.Example(at.Label), Case.EveryK("x", s: 3), Case.EveryK("x", t: 1),
            ],
            other => Assert.False(other.Covers(at)));
        Assert.False(at.Covers(Made.Every) || at.Covers(Case.TwoLevel(4)));

        var mixed = Case.Of(new([2, 3], 1));
        Assert.True(mixed.Covers(Case.Of(new([2, 3], 1))));
        Assert.False(mixed.Covers(Case.Of(new([2, 4], 1))) || Case.TwoLevel(2).Covers(mixed));
    }

    [Fact]
    public void A_case_with_a_condition_covers_only_what_meets_it()
    {
        var even = Case.EveryK("x", s: 2).Where("t is even", at => at.T % 2 == 0);
        Assert.True(even.Covers(Case.TwoLevel(5, 2)) && even.Covers(even) && Made.Every.Covers(even));
        Assert.False(even.Covers(Case.TwoLevel(5, 3)) || even.Covers(Case.TwoLevel(5)));
        Assert.False(even.Covers(Case.EveryK("x", s: 2)) || even.Covers(Case.Of(Design.Of(3, 3, 2))));
        Assert.Equal("every k at s=2, where t is even", Ranges.Of([even]));
    }

    [Fact]
    public void A_range_says_no_more_than_its_cases()
    {
        static string Range(params (int K, int S, int T)[] cases) =>
            Ranges.Of(cases.Select(at => Case.Of(Design.Of(at.K, at.S, at.T))));
        Assert.Equal("every t, k=1 at s=2,3", Range((1, 2, 0), (1, 2, 1), (1, 3, 0), (1, 3, 1)));
        Assert.Equal("t=0, k=1 at s=3; every t, k=1 at s=2", Range((1, 2, 0), (1, 2, 1), (1, 3, 0)));
        Assert.Equal("1≤t≤k, k=2 at s=2", Range((2, 2, 1), (2, 2, 2)));
        Assert.Equal("1≤t<k, k=3 at s=2, k=2 at s=3", Range((3, 2, 1), (3, 2, 2), (2, 3, 1)));
        Assert.Equal("t=1, k=3,4,6 at s=2", Range((3, 2, 1), (4, 2, 1), (6, 2, 1)));
        Assert.Equal("t<k, k=2 at s=2", Range((2, 2, 0), (2, 2, 1)));
        Assert.Equal("odd t≤k, k=3 at s=2", Range((3, 2, 1), (3, 2, 3)));
        Assert.Equal("odd t≤k−2, k=4,5 at s=2", Range((4, 2, 1), (5, 2, 1), (5, 2, 3)));
        Assert.Equal("even t, 2≤t≤k, k=4 at s=2", Range((4, 2, 2), (4, 2, 4)));
        Assert.Equal("even t, 2≤t≤k−2, k=5,6 at s=2", Range((5, 2, 2), (6, 2, 2), (6, 2, 4)));
        Assert.Equal("t=4, k=6 at s=2; t=2, k=5 at s=2", Range((5, 2, 2), (6, 2, 4)));
        Assert.Equal("t=k−1, k=2…4 at s=2", Range((2, 2, 1), (3, 2, 2), (4, 2, 3)));
        Assert.Equal("t∈{0,k}, k=3,4 at s=2", Range((3, 2, 0), (3, 2, 3), (4, 2, 0), (4, 2, 4)));
    }

    [Fact]
    public void Two_different_sets_of_cases_never_have_the_same_words()
    {
        Design[] designs = [.. new Scope(3).Designs.Where(design => design.Symbols == 2)];
        var ranges = Enumerable.Range(1, (1 << designs.Length) - 1)
            .Select(chosen => Ranges.Of(designs.Where((_, i) => (chosen >> i & 1) == 1).Select(Case.Of)));
        Assert.Distinct(ranges);
    }

    [Fact]
    public void A_range_names_every_parameter_that_it_fixes()
    {
        Assert.Equal("t=2, k=4,5 at s=2", Ranges.Of([Case.TwoLevel(4, 2), Case.TwoLevel(5, 2)]));
        Assert.Equal("k=4,5 at s=2", Ranges.Of([Case.TwoLevel(4), Case.TwoLevel(5)]));
        Assert.Equal("t=1, every k at s=3", Ranges.Of([Case.EveryK("x", s: 3, t: 1)]));
        Assert.Equal("example \"x\" with k=3", Ranges.Of([Case.Example("x", k: 3)]));
    }

    [Fact]
    public void Other_cases_are_not_passed_off_as_more()
    {
        static string Mixed(int count) => Ranges.Of(Enumerable.Range(3, count).Select(s => Case.Of(new([2, s], 1))));
        Assert.Equal("levels 2,3, t=1; levels 2,4, t=1; levels 2,5, t=1", Mixed(3));
        Assert.Equal("4 mixed designs with k=2", Mixed(4));
        Assert.Equal("k=2 at s=3; every k", Ranges.Of([Made.Every, Case.Factorial(2, 3)]));
        Assert.Equal("k=2 at s=3; t=1, k=2 at s=2", Ranges.Of([Case.Factorial(2, 3), Case.Of(Design.Of(2, 2, 1))]));

        var design = Design.Of(3, 2, 1);
        Assert.Equal("t=1, k=3 at s=2", Ranges.Of([Case.Of(design), Case.BySearch(design)]));
    }

    [Fact]
    public void A_scope_holds_just_the_stated_designs()
    {
        Assert.Equal([2, 3], new Scope(3).Factors(from: 2));
        Assert.Equal(
            "every t, k=1…10 at s=2, k=1…5 at s=3, k=1…4 at s=4, k=1…3 at s=5,6, k=1,2 at s=7",
            Ranges.Of(new Scope(Scope.LimitK).Designs.Select(Case.Of)));
        Assert.Equal("every t, k=1…8, s=2…7, s^k≤256", Ranges.Of(Scope.Default.Designs.Select(Case.Of)));
        Assert.All([0, Scope.LimitK + 1], k => Assert.Throws<InputException>(() => new Scope(k)));
    }
}
