using FsCheck.Fluent;
using OaProofs.Existence.Algebra;
using OaProofs.Existence.Constructions;
using OaProofs.Existence.OrbitSearch;
using OaProofs.Existence.Stages;
using static OaProofs.Tests.Existence.Requests;

namespace OaProofs.Tests.Existence;

/// <summary>None of these depends on which trial succeeds, so the search is free to change.</summary>
public sealed class SearchTests
{
    [Theory]
    [InlineData(24, "3,2^9", 2)]
    [InlineData(27, "3^7", 2)]
    [InlineData(40, "5,2^5", 3)]
    [InlineData(243, "3^18", 3)]
    public void Whatever_the_search_finds_is_an_array(int runs, string levels, int strength)
    {
        var problem = ProblemOf(runs, levels, strength);
        Assert.All(Enumerable.Range(1, 6), seed =>
            AssertStrength(Evaluate(Until(new ArraySearch(problem, seed).Next)(), problem), strength));
    }

    [Fact]
    public void A_cap_is_found_as_orbits_of_a_matrix()
    {
        var (problem, dice) = (ProblemOf(256, "4^17", 3), new Dice(1));
        AssertStrength(Evaluate(Until(() => CapSearch.Try(problem, dice)).ToArray(), problem), 3);
    }

    // The rules give the second from the first in one step, and the third in two.
    [CrossCheckTheory("some seconds")]
    [InlineData(52, "13,2^13")]
    [InlineData(104, "13,4,2^62")]
    [InlineData(208, "13,4,2^166")]
    public void The_search_finds_what_no_rule_gives(int runs, string levels)
    {
        var (problem, planner) = (ProblemOf(runs, levels, 2), new Planner());
        Assert.Null(planner.Solve(problem));
        var plan = Until(new PlanSearch(problem, planner, new(default), default).Round);
        Assert.Equal(problem, plan.Problem);
        AssertStrength(Evaluate(plan.Make(), problem), 2);
    }

    [Fact]
    public void Each_group_is_one() => Sampling.AssertAll(Gen.Choose(0, 1 << 30).ToArbitrary(), seed =>
    {
        Dice dice = new(seed);
        var group = SmallGroup.Random(1 + dice.Next(SmallGroup.MaxOrder), dice);
        var all = Enumerable.Range(0, group.Order);
        var (g, h) = (dice.Next(group.Order), dice.Next(group.Order));
        Assert.Equal(all, all.Select(x => group[g, x]).Order());
        Assert.Equal(all.Select(x => group[group[g, h], x]), all.Select(x => group[g, group[h, x]]));
        Assert.Equal(group.Order, SmallGroup.Size(group.Whole));
    });

    [Theory]
    [InlineData(36, "6,3^3,2^6", 2)]
    [InlineData(48, "3,2^6", 3)]
    public void The_table_of_moves_foretells_each_cost(int runs, string levels, int strength)
    {
        var (problem, dice) = (ProblemOf(runs, levels, strength), new Dice(1));
        for (var round = 0; round < 40; round++)
        {
            var starters = Until(() => RunAction.Draw(runs, shifts: 1, dice) is { } action
                && RandomSymmetry.Draw(problem, action, [], dice) is { } symmetry
                && new Starters(symmetry) is { IsPlausible: true } plausible ? plausible : null);
            Slot[] cells = [.. starters.Columns.SelectMany(column => column)];
            Array.ForEach(cells, cell => starters.Fill(cell, dice.Next(cell.Options.Length)));
            MoveTable table = new(starters, dice.Next(starters.Columns.Length), first: 0, starters.Columns.Length);
            foreach (var (place, cell) in table.Cells.Index())
            {
                table.ReadSlack();
                var option = dice.Next(cell.Options.Length);
                var foretold = starters.Cost + table.Change(place, option);
                MoveTable.Make([table], starters, cell, option);
                Assert.Equal(foretold, starters.Cost);
            }
        }
    }

    private static T Until<T>(Func<T> trial)
        where T : class => Enumerable.Range(0, 20_000).Select(_ => trial()).First(found => found is not null);
}
