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

    [Theory]
    [InlineData(64, "8^3,4^14")]
    [InlineData(60, "5,3,2^10")]
    [InlineData(120, "5,4,3,2^50")]
    public void The_search_finds_what_no_rule_gives(int runs, string levels)
    {
        var problem = ProblemOf(runs, levels, 2);
        var plan = Until(new PlanSearch(problem, new(), new(default), default).Round);
        Assert.Equal(problem, plan.Problem);
        AssertStrength(Evaluate(plan.Make(), problem), 2);
    }

    [Fact]
    public void A_gap_two_steps_down_is_filled_into_the_whole_plan()
    {
        // No rule gives an OA(60; 5,3,2^10; 2), and the rules double it twice.
        Planner planner = new();
        var (whole, part) = (ProblemOf(240, "8,5,3,2^183", 2), ProblemOf(60, "5,3,2^10", 2));
        var found = Plan.Given(part, Until(new ArraySearch(part, seed: 1).Next));
        var gaps = planner.Gaps(whole).SelectMany(gap => planner.Gaps(gap.Missing).Select(gap.Through));
        AssertStrength(Evaluate(gaps.First(gap => gap.Missing == part).Fill(found).Make(), whole), 2);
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
            Cell[] cells = [.. starters.Columns.SelectMany(column => column)];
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
        where T : class => Enumerable.Range(0, 200_000).Select(_ => trial()).First(found => found is not null);
}
