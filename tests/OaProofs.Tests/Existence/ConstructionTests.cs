using FsCheck.Fluent;
using OaProofs.Arrays;
using OaProofs.Arrays.Bounds;
using OaProofs.Arrays.Statistics;
using OaProofs.Existence.Algebra;
using OaProofs.Existence.Constructions;
using OaProofs.Existence.Schemes;
using OaProofs.Existence.Searching;
using static OaProofs.Tests.Existence.Requests;

namespace OaProofs.Tests.Existence;

public sealed class ConstructionTests
{
    [Fact]
    public void Every_multiple_of_4_to_256_has_a_Hadamard_matrix()
    {
        SchemeTable table = new();
        Assert.All(Enumerable.Range(1, 64), n => AssertScheme(table.Widest(4 * n, 2), columns: 4 * n));
    }

    [Theory]
    [InlineData(6, 6, 3)]
    [InlineData(18, 18, 9)]
    [InlineData(14, 14, 7)]
    [InlineData(16, 16, 8)]
    [InlineData(12, 12, 3)]
    [InlineData(12, 12, 4)]
    [InlineData(20, 20, 5)]
    [InlineData(30, 30, 3)]
    [InlineData(36, 36, 4)]
    [InlineData(56, 56, 8)]
    [InlineData(80, 80, 5)]
    [InlineData(45, 27, 3)]
    [InlineData(12, 6, 12)]
    [InlineData(72, 12, 6)]
    public void The_known_difference_schemes_are_made(int rows, int columns, int levels) =>
        AssertScheme(new SchemeTable().Widest(rows, levels), columns);

    [Fact]
    public void Every_small_entry_of_the_table_is_a_difference_scheme()
    {
        SchemeTable table = new();
        foreach (var levels in Enumerable.Range(2, 14))
        {
            var multiples = Enumerable.Range(1, 72 / levels);
            Assert.All(multiples, times => AssertScheme(table.Widest(times * levels, levels), 2));
        }
    }

    [Theory]
    [InlineData(24, "4,3,2^13", 2)]
    [InlineData(32, "8,4^8", 2)]
    [InlineData(48, "8,6,2^31", 2)]
    [InlineData(54, "9,6,3^20", 2)]
    [InlineData(96, "16,2^80", 2)]
    [InlineData(72, "6^5,4,3^8,2^7", 2)]
    [InlineData(144, "4^7,3^7", 2)]
    [InlineData(48, "4,2^11", 3)]
    [InlineData(64, "4^5,2^2", 3)]
    [InlineData(216, "6^4", 3)]
    [InlineData(96, "2^6", 4)]
    [InlineData(2048, "2^63", 4)]
    public void The_rules_compose(int runs, string levels, int strength)
    {
        var problem = ProblemOf(runs, levels, strength);
        Planner planner = new();
        Assert.True(planner.IsSolved(problem));
        var array = Evaluate(planner.Make(planner[problem]), problem);
        Assert.True(Inspection.Of(array).Strength >= strength);
    }

    [Fact]
    public void Every_step_gives_the_strength_with_its_spare_columns_too()
    {
        Planner planner = new();
        var cases =
            from design in Designs([2, 2, 3, 3, 4, 4, 5, 6, 8, 9], mostFactors: 10, leastStrength: 1, mostStrength: 4)
            from multiple in Gen.Choose(1, 6)
            let levels = LevelCounts.Of(design.Levels)
            select (Levels: levels, design.Strength, Runs: multiple * levels.Divisor(design.Strength));
        var made = 0;
        Sampling.AssertAll(
            cases.ToArbitrary(),
            each =>
            {
                Problem problem = new(each.Runs <= 300 ? (int)each.Runs : 1, each.Levels, each.Strength);
                foreach (var step in planner.Solutions(problem).Take(4))
                {
                    AssertStrength(Evaluate(planner.Make(step), problem), each.Strength);
                    made++;
                }
            },
            count: 200);
        Assert.InRange(made, 60, int.MaxValue);
    }

    [CrossCheckFact("seconds of search")]
    public void The_search_finds_each_seed_again()
    {
        Assert.All(Seeds.Arrays, seed =>
            AssertStrength(Evaluate(Seeds.Develop(seed.Run(isScheme: false)), seed.Problem), seed.Problem.Strength));
        Assert.All(Seeds.Schemes, seed =>
        {
            var (levels, columns) = seed.Problem.Levels.Groups.Single();
            AssertScheme(Seeds.Scheme(seed.Problem.Runs / levels, levels), columns);
        });
    }

    [CrossCheckFact("seconds of search")]
    public void The_search_finds_the_starter_rows_again()
    {
        ulong[][] found =
        [
            StarterRowSearch.OfTurynType(8),
            StarterRowSearch.OfTurynType(10),
            StarterRowSearch.WithMultiplier(39, 16),
            StarterRowSearch.WithMultiplier(43, 4),
            StarterRowSearch.OfTurynType(16),
            StarterRowSearch.OfTurynType(20),
        ];
        Assert.Equal(HadamardMatrices.StarterRows.Values, found);
    }

    [Theory]
    [InlineData(24, "3,2^9", 2)]
    [InlineData(27, "3^7", 2)]
    [InlineData(40, "5,2^5", 3)]
    public void Whatever_a_trial_finds_is_an_array(int runs, string levels, int strength)
    {
        var problem = ProblemOf(runs, levels, strength);
        var found = Enumerable.Range(0, 150).Select(i => Trial.Run(problem, isScheme: false, (2 * i) + 1))
            .Where(starters => starters is not null).ToArray();
        Assert.NotEmpty(found);
        Assert.All(found, starters => AssertStrength(Evaluate(Seeds.Develop(starters), problem), strength));
    }

    [Theory]
    [InlineData(64, "8^3,4^14")]
    [InlineData(60, "5,3,2^10")]
    [InlineData(120, "5,4,3,2^50")]
    public void A_hunt_finds_what_no_rule_gives(int runs, string levels)
    {
        var problem = ProblemOf(runs, levels, 2);
        Planner planner = new();
        Hunt hunt = new(problem, planner, new(default));
        while (!hunt.TryRound())
        {
            Assert.InRange(hunt.Rounds, 1, 5000);
        }

        AssertStrength(Evaluate(planner.Make(planner[problem]), problem), 2);
    }

    private static FactorialDesign Evaluate(Construction made, Problem problem)
    {
        Assert.True(LevelCounts.Of(made.Columns.Select(column => column.Levels)).Contains(problem.Levels));
        Column[] columns = [.. made.Columns.Where(column => column.Levels <= FactorialDesign.MaxLevels)
            .Take(problem.Levels.Factors + (problem.Strength > 2 ? 8 : 60))];
        return new(problem.Runs, columns.Select(column => column.Levels), (run, factor) => columns[factor].At(run));
    }

    private static void AssertScheme(DifferenceScheme scheme, int columns)
    {
        Assert.InRange(scheme.Columns, columns, scheme.Rows);
        var (entry, symbols) = (scheme.Make(), new Symbols(scheme.Levels));
        var table = Enumerable.Range(0, scheme.Columns)
            .Select(column => Enumerable.Range(0, scheme.Rows).Select(row => entry(row, column)).ToArray()).ToArray();
        foreach (var (left, right) in OaProofs.Core.Combinatorics.Pairs(table))
        {
            var counts = new int[scheme.Levels];
            for (var row = 0; row < scheme.Rows; row++)
            {
                counts[symbols.Subtract(left[row], right[row])]++;
            }

            if (counts.AsSpan().ContainsAnyExcept(counts[0]))
            {
                Assert.Fail($"{scheme} is none");
            }
        }
    }
}
