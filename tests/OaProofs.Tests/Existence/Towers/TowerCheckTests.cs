using System.Text;
using FsCheck.Fluent;
using OaProofs.Arrays.Classification;
using OaProofs.Arrays.Equivalence;
using OaProofs.Arrays.Statistics;
using OaProofs.Core;
using OaProofs.Existence;
using OaProofs.Existence.Towers;
using static OaProofs.Tests.Existence.Towers.Certificates;

namespace OaProofs.Tests.Existence.Towers;

public sealed class TowerCheckTests
{
    // Hedayat, Sloane and Stufken, tables 12.1 and 12.2, for equal levels; OApackage 2.7.20 for mixed ones.
    [CrossCheckTheory("some seconds")]
    [InlineData(80, "2^7", 4, Relation.OD)]
    [InlineData(96, "2^8", 4, Relation.OD)]
    [InlineData(96, "2^8", 4, Relation.Isomorphism)]
    [InlineData(112, "2^7", 4, Relation.OD)]
    [InlineData(12, "3,2^5", 2, Relation.Isomorphism)]
    [InlineData(20, "5,2^9", 2, Relation.Isomorphism)]
    [InlineData(54, "3^6", 3, Relation.Isomorphism)]
    [InlineData(40, "5,2^7", 3, Relation.Isomorphism)]
    [InlineData(16, "4^4,2^4", 2, Relation.Isomorphism)]
    [InlineData(16, "4^6", 2, Relation.Isomorphism)]
    [InlineData(25, "5^7", 2, Relation.Isomorphism)]
    public void A_tower_is_accepted_and_lists_each_class_once(int runs, string levels, int strength, Relation under)
    {
        var design = DesignOf(levels, strength);
        var check = TowerCheck.Of(design, runs, under);

        Assert.Equal((true, null, null), (check.IsAccepted, check.Array, check.Reason));
        var classes = ArrayFamily.OfLevels(runs, design.Levels, strength, under).Classify().Select(list => list.Count);
        int[] expected = [.. Enumerable.Repeat(1, strength + 1), .. classes.Where(count => count > 0)];
        Assert.Equal(expected, check.ListedArrays.Where(count => count > 0));
    }

    [CrossCheckTheory("minutes")]
    [InlineData(144, "2^9", 4, "1 1 1 1 1 5 4 13 7")]
    [InlineData(160, "2^10", 4, "1 1 1 1 1 6 12 106 11712 1608")]
    public void A_long_tower_lists_the_classes_that_classify_finds(int runs, string levels, int t, string counts) =>
        Assert.Equal(counts, string.Join(' ', TowerCheck.Of(DesignOf(levels, t), runs, Relation.OD).ListedArrays));

    [CrossCheckFact("some seconds")]
    public void The_answer_is_that_of_classify()
    {
        (int Runs, int Strength, int[] Levels)[] families =
        [
            (8, 2, [2, 2, 4]), (12, 2, [2, 2, 2, 3, 6]), (16, 2, [2, 4, 4, 8]), (18, 2, [2, 3, 3, 3, 6]),
            (16, 3, [2, 2, 4]), (24, 3, [2, 2, 2, 3, 6]), (27, 3, [3]), (32, 3, [2, 4]), (48, 4, [2, 2, 3]),
        ];
        var cases =
            from family in Gen.Elements(families)
            from factors in Gen.Choose(family.Strength + 1, 8)
            from levels in Gen.Elements(family.Levels).ArrayOf(factors)
            select ArrayFamily.OfLevels(family.Runs, levels, family.Strength);
        HashSet<bool> answers = [];
        Sampling.AssertAll(Arb.From(cases.Where(family => family.HasWholeIndex)), family =>
        {
            Design design = new(family.Levels, family.Strength);
            var exists = family.Classify().Last().Count > 0;
            var check = TowerCheck.Of(design, family.Runs, TowerCheck.RelationFor(design));
            Assert.Equal((exists, !exists), (check.Array is not null, check.IsAccepted));
            answers.Add(exists);

            // The maker sorts the levels, but a tower may add the factors in any order.
            using MemoryStream tower = new();
            using TowerWriter writer = new(tower, family);
            Assert.Equal(exists, new TreeSearch(family, writer, null, default).Run() is not null);
            writer.End();
            Assert.Equal(exists, Around(family.Runs, design, Encoding.UTF8.GetString(tower.ToArray())).Fault() != null);
        });
        Assert.Equal(2, answers.Count);
    }

    [Theory]
    [InlineData(80, "2^6", 4)]
    [InlineData(96, "2^7", 4)]
    [InlineData(12, "2^2,3,2^2", 2)]
    [InlineData(18, "2,3^7", 2)]
    [InlineData(20, "2^8,5", 2)]
    [InlineData(54, "3^5", 3)]
    [InlineData(25, "5^6", 2)]
    public void An_array_that_exists_is_found_with_its_factors_in_order(int runs, string levels, int strength)
    {
        var design = DesignOf(levels, strength);
        var check = TowerCheck.Of(design, runs, TowerCheck.RelationFor(design));

        Assert.Equal((false, null), (check.IsAccepted, check.Reason));
        Assert.Equal(runs, check.Array.Runs);
        Assert.Equal(design.Levels, check.Array.Levels);
        Assert.True(Inspection.Of(check.Array).Strength >= strength);
    }

    [Theory]
    [InlineData(512, "2^30", 4, Relation.OD, "up to 510 runs")]
    [InlineData(8, "2^3", 3, Relation.Isomorphism, "from 2 to k − 1")]
    [InlineData(8, "2^3", 1, Relation.Isomorphism, "from 2 to k − 1")]
    [InlineData(0, "2^3", 2, Relation.Isomorphism, "N is 0")]
    [InlineData(20, "3,2^3", 2, Relation.Isomorphism, "not divisible")]
    [InlineData(24, "2^13", 3, Relation.OD, "even strength")]
    [InlineData(18, "3^8", 2, Relation.OD, "two levels")]
    public void A_bad_request_is_refused(int runs, string levels, int strength, Relation under, string cause)
    {
        var refusal = Assert.Throws<InputException>(() => TowerCheck.Of(DesignOf(levels, strength), runs, under));
        Assert.Contains(cause, refusal.Message);
    }

    [CrossCheckFact("some seconds")]
    public void A_tower_that_is_too_large_leaves_the_question_open()
    {
        var check = TowerCheck.Of(Design.Of(3, 22, 2), 484);
        Assert.Equal((false, null), (check.IsAccepted, check.Array));
        Assert.Contains("more than 1 GiB", check.Reason);
    }

    [Fact]
    public void A_long_run_reports_progress_and_can_be_stopped()
    {
        using CancellationTokenSource stop = new();
        OnProgress progress = new(report =>
        {
            if (report.Done > 0)
            {
                stop.Cancel();
            }
        });

        Assert.ThrowsAny<OperationCanceledException>(
            () => TowerCheck.Of(Design.Of(24, 2, 2), 24, Relation.OD, progress, stop.Token));
    }
}
