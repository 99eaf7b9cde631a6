using System.Text.Json.Nodes;
using FsCheck.Fluent;
using OaProofs.Arrays.Classification;
using OaProofs.Arrays.Statistics;
using OaProofs.Core;
using OaProofs.Existence;
using static OaProofs.Tests.Existence.Requests;

namespace OaProofs.Tests.Existence;

public sealed class ArrayFinderTests
{
    [Theory]
    [InlineData("7^8", 2, 49)]
    [InlineData("11^12", 2, 121)]
    [InlineData("2^11,3^12", 2, 36)]
    [InlineData("2^12,7", 2, 28)]
    [InlineData("3,2^5", 2, 24)]
    [InlineData("3^4", 3, 27)]
    [InlineData("3,2^9", 3, 48)]
    [InlineData("3^5", 3, 54)]
    [InlineData("2^32", 3, 64)]
    [InlineData("4^6", 3, 64)]
    [InlineData("3^10", 3, 81)]
    [InlineData("5^6", 3, 125)]
    [InlineData("4^17", 3, 256)]
    [InlineData("2^5", 4, 16)]
    [InlineData("2^6", 4, 32)]
    [InlineData("2^7", 4, 64)]
    [InlineData("2^8", 4, 64)]
    [InlineData("2^9", 4, 128)]
    [InlineData("2^15", 4, 128)]
    [InlineData("3^11", 4, 243)]
    [InlineData("2^16", 5, 256)]
    [InlineData("3^12", 5, 729)]
    [InlineData("2^23", 6, 2048)]
    [InlineData("2^24", 7, 4096)]
    [InlineData("26^4", 2, 676)]
    [InlineData("2^12", 6, 768)]
    [InlineData("2^13", 7, 1536)]
    public void The_least_N_is_found_and_certified(string levels, int strength, int runs)
    {
        using var result = ArrayFinder.Find(Of(levels, strength), Patient);
        Assert.Equal((runs, runs, true), (result.Array.Runs, result.LowerBound, result.IsLeast));
        Assert.Equal(result.Design.Levels, result.Array.Levels);
        Assert.True(Inspection.Of(result.Array).Strength >= strength);
        var check = Check(Certificate(result));
        Assert.Equal((null, runs), (check.Reason, check.LowerBound));
    }

    [Theory]
    [InlineData(30, "2^5", 2, "not divisible by s^t = 2^2")]
    [InlineData(18, "2,3,2", 2, "not divisible by 2 * 2")]
    [InlineData(28, "2^28", 2, "Rao")]
    [InlineData(36, "3^18", 2, "Rao")]
    [InlineData(24, "2^9,3", 3, "Rao's bound, with a 3-level factor fixed")]
    [InlineData(18, "3^8", 2, "LP")]
    [InlineData(50, "5^12,2", 2, "LP")]
    [InlineData(64, "2^9", 4, "LP")]
    [InlineData(48, "2^7", 4, "odd-index")]
    [InlineData(112, "2^9", 4, "odd-index")]
    [InlineData(176, "2^11", 4, "odd-index")]
    [InlineData(72, "2,6,2,6,2", 3, "odd-index rows, with a 6-level factor fixed")]
    [InlineData(4840, "2^9,11^483", 2, "LP, on the factors that collapse to 11 levels")]
    [InlineData(12, "3,2^5", 2, "a tower")]
    [InlineData(20, "2^9,5", 2, "a tower")]
    [InlineData(54, "3^6", 3, "a tower")]
    [InlineData(40, "5,2^7", 3, "a tower")]
    [InlineData(160, "2^8", 5, "a tower, with a 2-level factor fixed")]
    public void A_no_has_a_certificate_that_is_accepted(int runs, string levels, int strength, string reason)
    {
        using var result = ArrayFinder.Find(Of(levels, strength), Patient with { Runs = runs });
        Assert.False(result.Exists);
        Assert.Contains(reason, result.Method);
        var check = Check(Certificate(result));
        Assert.Equal((null, runs), (check.Reason, check.Runs));
    }

    [CrossCheckFact("some seconds")]
    public void Eulers_officers_cannot_be_arranged_but_twice_as_many_can()
    {
        The_least_N_is_found_and_certified("6^4", 2, 72);
        A_no_has_a_certificate_that_is_accepted(36, "6^4", 2, "a tower");
    }

    [Fact]
    public void Each_order_to_the_limit_but_2_and_6_has_a_plan_for_a_Graeco_Latin_square()
    {
        // The claim graeco-latin-squares builds and checks those to 100.
        OaProofs.Existence.Constructions.Planner planner = new();
        Assert.Equal([2, 6], Enumerable.Range(2, 180).Where(n => planner.Solve(ProblemOf(n * n, $"{n}^4", 2)) is null));
    }

    [Fact]
    public void A_search_that_runs_out_of_time_is_undecided()
    {
        using var result = FindUntil("searching", Of("3^14", 2), Thorough with { Runs = 36 });
        Assert.Equal((null, false), (result.Exists, result.HasCertificate));
        Assert.Equal([36], result.OpenRuns.ToArray());
    }

    [Fact]
    public void Cancelling_is_not_running_out_of_time()
    {
        using CancellationTokenSource stop = new();
        OnProgress progress = new(report =>
        {
            if (report.Stage == "searching")
            {
                stop.Cancel();
            }
        });
        Assert.ThrowsAny<OperationCanceledException>(
            () => ArrayFinder.Find(Of("3^14", 2), Patient, progress, stop.Token));
    }

    [Fact]
    public void Whatever_the_time_allows_is_sound() => Sampling.AssertAll(
        Designs([2, 2, 3, 3, 4, 5, 6], mostFactors: 9, leastStrength: 1, mostStrength: 2).ToArbitrary(),
        design =>
        {
            using var result = FindUntil("trying the bounds", design, Thorough);
            Assert.Null(Check(Certificate(result)).Reason);
            Assert.Equal(design.Levels, result.Array.Levels);
            AssertStrength(result.Array, design.Strength);
            Assert.InRange(result.Array.Runs, result.LowerBound.Value, int.MaxValue);
        },
        count: 12);

    [Fact]
    public void On_small_cases_the_answer_is_that_of_classify()
    {
        var cases =
            from design in Designs([2, 2, 2, 3, 4], mostFactors: 9, leastStrength: 2, mostStrength: 3)
            let unit = (int)ProblemOf(1, string.Join(',', design.Levels), 0).Levels.Divisor(design.Strength)
            from multiple in Gen.Choose(1, Math.Max(1, (design.Strength == 2 ? 18 : 32) / unit))
            select (Design: design, Runs: Math.Min(unit * multiple, design.Strength == 2 ? 18 : 32));
        HashSet<string> answers = [];
        Sampling.AssertAll(cases.ToArbitrary(), each =>
        {
            var family = ArrayFamily.OfLevels(each.Runs, each.Design.Levels.OrderDescending(), each.Design.Strength);
            using var result = ArrayFinder.Find(each.Design, Patient with { Runs = each.Runs });
            Assert.Equal(family.Classify().Last().Count > 0, result.Exists);
            answers.Add(result.Exists.Value ? "yes" : result.Method[..9]);
        });
        Assert.Superset(new HashSet<string> { "yes", "ruled out" }, answers);
    }

    [Theory]
    [InlineData(18, "3^8", 2, 27)]
    [InlineData(50, "5^12,2", 2, 100)]
    [InlineData(64, "2^9", 4, 128)]
    [InlineData(112, "2^9", 4, 128)]
    [InlineData(48, "2^7", 4, 64)]
    public void No_multipliers_rule_out_an_array_that_exists(int runs, string levels, int strength, int possible)
    {
        using var result = ArrayFinder.Find(Of(levels, strength), Patient with { Runs = runs });
        var text = Certificate(result);
        Sampling.AssertAll(Gen.Choose(-40, 40).ArrayOf(16).ToArbitrary(), changes =>
        {
            var json = JsonNode.Parse(text);
            (json["runs"], json["why"][0]["runs"][0]) = (possible, possible);
            foreach (var (row, change) in json["why"][0]["why"]["delsarte"].AsArray().Zip(changes))
            {
                var value = System.Numerics.BigInteger.Parse((string)row["multiplier"], null);
                row["multiplier"] = $"{value + (change % 3 == 0 ? change : 0)}";
            }

            Assert.False(Check(json.ToJsonString()).IsAccepted);
        });
    }

    [Theory]
    [InlineData(28, "2^28", 2)]
    [InlineData(18, "3^8", 2)]
    [InlineData(64, "2^9", 4)]
    [InlineData(12, "3,2^5", 2)]
    [InlineData(54, "3^6", 3)]
    public void A_statement_that_is_changed_to_a_false_one_is_rejected(int runs, string levels, int strength)
    {
        using var result = ArrayFinder.Find(Of(levels, strength), Patient with { Runs = runs });
        var text = Certificate(result);
        Action<JsonNode>[] changes =
        [
            json => json["levels"].AsArray().RemoveAt(result.Design.Factors - 1),
            json => json["strength"] = strength - 1,
            json => json["runs"] = runs * 12,
            json => (json["runs"], json["why"][0]["runs"][0]) = (runs * 12, runs * 12),
        ];
        Assert.All(changes, change =>
        {
            var json = JsonNode.Parse(text);
            change(json);
            Assert.False(Check(json.ToJsonString()).IsAccepted);
        });
    }

    [Fact]
    public void A_seed_only_reorders_the_runs_and_always_in_one_way()
    {
        string[] Runs(int? seed)
        {
            using var result = ArrayFinder.Find(Of("3^4", 2), Patient with { Seed = seed });
            return $"{result.Array}".Split('\n');
        }

        Assert.Equal(Runs(null), Runs(7).Order(StringComparer.Ordinal));
        Assert.Equal(Runs(7), Runs(7));
        Assert.NotEqual(Runs(7), Runs(8));
    }

    [Fact]
    public void What_is_not_ruled_out_is_listed_as_open()
    {
        // No rule gives a Hadamard matrix of order 536, and it is past the limits of the search.
        using var result = ArrayFinder.Find(Design.Of(factors: 533, symbols: 2, strength: 2), Patient);
        Assert.Equal((true, 536, false), (result.Exists, result.LowerBound, result.IsLeast));
        Assert.Equal(Enumerable.Range(134, (result.Runs.Value / 4) - 134).Select(i => 4 * i), result.OpenRuns);
    }
}
