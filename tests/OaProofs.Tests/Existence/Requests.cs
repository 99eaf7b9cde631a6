using FsCheck;
using FsCheck.Fluent;
using OaProofs.Arrays;
using OaProofs.Arrays.Bounds;
using OaProofs.Cli;
using OaProofs.Core;
using OaProofs.Existence;
using OaProofs.Existence.Constructions;

namespace OaProofs.Tests.Existence;

/// <summary>Designs to ask for, and a count of strength that shares nothing with the library's.</summary>
internal static class Requests
{
    public static FindOptions Thorough { get; } = new() { Timeout = Timeout.InfiniteTimeSpan };

    /// <summary>For the tests to which the aberration does not matter.</summary>
    public static FindOptions Patient { get; } = Thorough with { OnlyExistence = true };

    /// <summary>With a time limit that is up when this stage begins.</summary>
    public static FindResult FindUntil(string stage, Design design, FindOptions options)
    {
        StageClock clock = new(stage);
        return ArrayFinder.Find(design, options with { Timeout = TimeSpan.FromSeconds(1), Clock = clock }, clock);
    }

    public static Design Of(string levels, int strength) => new(DesignOptions.ParseLevels(levels), strength);

    public static Problem ProblemOf(int runs, string levels, int strength) =>
        new(runs, LevelCounts.Of(DesignOptions.ParseLevels(levels)), strength);

    /// <summary>One to three level counts, in a mixed order.</summary>
    public static Gen<Design> Designs(int[] counts, int mostFactors, int leastStrength, int mostStrength) =>
        from kinds in Gen.Choose(1, 3).SelectMany(count => Gen.Elements(counts).ArrayOf(count))
        from strength in Gen.Choose(leastStrength, mostStrength)
        from levels in Gen.Choose(strength + 1, mostFactors).SelectMany(factors => Gen.Elements(kinds).ArrayOf(factors))
        select new Design(levels, strength);

    /// <summary>The columns of a construction, with some of the spare ones. They must hold the problem's.</summary>
    public static FactorialDesign Evaluate(Construction made, Problem problem)
    {
        Assert.True(LevelCounts.Of(made.Columns.Select(column => column.Levels)).Contains(problem.Levels));
        Column[] columns = [.. made.Columns.Where(column => column.Levels <= FactorialDesign.MaxLevels)
            .Take(problem.Levels.Factors + (problem.Strength > 2 ? 8 : 60))];
        return new(problem.Runs, columns.Select(column => column.Levels), (run, factor) => columns[factor].At(run));
    }

    public static void AssertStrength(FactorialDesign array, int strength)
    {
        foreach (var set in Combinatorics.Subsets(array.Factors, Math.Min(strength, array.Factors)))
        {
            var counts = new int[set.Aggregate(1, (product, factor) => product * array.Levels[factor])];
            for (var run = 0; run < array.Runs; run++)
            {
                var cell = 0;
                foreach (var factor in set)
                {
                    cell = (cell * array.Levels[factor]) + array[run, factor];
                }

                counts[cell]++;
            }

            if (counts.AsSpan().ContainsAnyExcept(counts[0]))
            {
                Assert.Fail($"factors {string.Join(',', set)} are unbalanced");
            }
        }
    }

    public static string Certificate(FindResult result)
    {
        using TempFolder folder = new();
        result.WriteCertificate(folder["c.json"]);
        return File.ReadAllText(folder["c.json"]);
    }

    public static NonexistenceCheck Check(string text) =>
        NonexistenceCheck.Of(new MemoryStream(System.Text.Encoding.UTF8.GetBytes(text)));
}
