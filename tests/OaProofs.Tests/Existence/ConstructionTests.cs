using FsCheck.Fluent;
using OaProofs.Arrays.Bounds;
using OaProofs.Arrays.Statistics;
using OaProofs.Existence.Algebra;
using OaProofs.Existence.Constructions;
using OaProofs.Existence.Schemes;
using OaProofs.Existence.Stored;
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
    [InlineData(24, 24, 3)]
    [InlineData(24, 20, 4)]
    [InlineData(30, 30, 3)]
    [InlineData(108, 108, 4)]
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
    [InlineData(72, "12,6,3^11,2^27", 2)]
    [InlineData(90, "15,6,3^26", 2)]
    [InlineData(96, "12,8,4^11,2^44", 2)]
    [InlineData(100, "10,5^9,2^18", 2)]
    [InlineData(108, "18,3^42,2^2", 2)]
    [InlineData(92, "23,2^12", 2)]
    [InlineData(140, "14,10,2^17", 2)]
    [InlineData(1521, "39^5", 2)]
    [InlineData(96, "4^2,2^20", 3)]
    [InlineData(192, "4^3,2^36", 3)]
    [InlineData(384, "8^2,2^40", 3)]
    [InlineData(384, "4^4,2^64", 3)]
    [InlineData(162, "3^10", 3)]
    [InlineData(2187, "3^112", 3)]
    [InlineData(256, "2^19", 4)]
    [InlineData(256, "8,2^16", 4)]
    [InlineData(512, "2^20", 5)]
    [InlineData(768, "2^12", 6)]
    [InlineData(1536, "2^13", 7)]
    public void The_rules_compose(int runs, string levels, int strength)
    {
        var problem = ProblemOf(runs, levels, strength);
        var made = Assert.IsType<Plan>(new Planner().Solve(problem)).Make();
        Stock stock = new(made);
        Construction wanted = new([.. problem.Levels.Each.Select(stock.Take)], made.Method);
        Assert.True(Inspection.Of(Evaluate(wanted, problem)).Strength >= strength);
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
                foreach (var plan in planner.Solutions(problem).Take(4))
                {
                    AssertStrength(Evaluate(plan.Make(), problem), each.Strength);
                    made++;
                }
            },
            count: 200);
        Assert.InRange(made, 60, int.MaxValue);
    }

    [Fact]
    public void Every_stored_array_has_its_strength() => Assert.All(StoredArray.All, stored =>
        AssertStrength(Evaluate(Sporadic.Make(stored), stored.Problem), stored.Problem.Strength));

    [Fact]
    public void Every_stored_scheme_is_one_and_is_balanced_in_its_blocks() => Assert.All(StoredScheme.All, stored =>
    {
        var (rows, columns, levels, blocks, table) = stored;
        AssertScheme(new(rows, columns, levels, "stored", () => (row, column) => table[row, column]), columns);
        foreach (var line in blocks > 1 ? table.Lines : [])
        {
            var counts = line.Chunk(rows / blocks).SelectMany(block => block.CountBy(symbol => symbol));
            Assert.All(counts, count => Assert.Equal(rows / blocks / levels, count.Value));
        }
    });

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
