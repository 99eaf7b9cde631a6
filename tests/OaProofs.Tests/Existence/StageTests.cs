using System.Diagnostics;
using System.Text.RegularExpressions;
using OaProofs.Arrays;
using OaProofs.Arrays.Bounds;
using OaProofs.Arrays.Classification;
using OaProofs.Arrays.Equivalence;
using OaProofs.Existence;
using OaProofs.Existence.Aberration;
using OaProofs.Existence.Stages;
using OaProofs.Existence.Towers;
using static OaProofs.Tests.Existence.Requests;

namespace OaProofs.Tests.Existence;

public sealed class StageTests
{
    [Fact]
    public void A_rejected_tower_is_reported_as_a_bug()
    {
        var outcome = TowerPipeline.Run(Of("3,2^5", 2), 12, Relation.Isomorphism, new Damaging(), null, default);
        Assert.IsType<TowerOutcome.Rejected>(outcome);
        Assert.Matches("^the tower was rejected: .*; that is a bug$", TowerCheck.From(outcome).Reason);

        var bug = Assert.Throws<UnreachableException>(() => Find(() => new Damaging(), Patient));
        Assert.StartsWith("the tower for OA(12; 3,2^5; 2) was rejected: ", bug.Message);
    }

    [Fact]
    public void A_full_disk_leaves_the_question_open()
    {
        var outcome = TowerPipeline.Run(Of("3,2^5", 2), 12, Relation.Isomorphism, new Full(), null, default);
        Assert.Equal(new TowerOutcome.PastLimit("the disk is full"), outcome);

        Assert.All<Func<Stream>>([() => new Full(), () => null], newStore =>
        {
            using var result = Find(newStore, Patient with { Timeout = TimeSpan.FromSeconds(0.5) });
            Assert.Equal((false, 0), (result.IsLeast, result.RuledOut.Count));
        });
    }

    [Fact]
    public void An_array_that_lacks_the_strength_is_reported_as_a_bug()
    {
        var twins = FactorialDesign.FromRuns([[0, 0], [0, 0], [1, 1], [1, 1]]);
        Contender slip = new(new(4, [2, 2], Strength: 2), twins, "a slip");
        Assert.Throws<UnreachableException>(() => new CheckedArray(slip, default));
        Assert.Throws<UnreachableException>(() => new CheckedArray(slip.Measured(default), default));

        Contender badBlocks = new(new(4, [2], Strength: 1, Blocks: 2), twins, "a slip");
        Assert.Throws<UnreachableException>(() => new CheckedArray(badBlocks, default));
    }

    [CrossCheckFact("some seconds")]
    public void The_array_is_the_same_whether_the_tower_or_the_search_is_the_quicker()
    {
        var problem = ProblemOf(36, "9,2^9", 2);
        TowerJob Finished(Problem asked)
        {
            var tower = TowerJob.Start(asked, () => new MemoryStream(), null, default);
            Assert.IsType<TowerOutcome.Found>(tower.Wait());
            return tower;
        }

        FactorialDesign Array(Func<Problem, TowerJob> startTower)
        {
            SearchStage stage = new(new(), new(default), startTower, takesAnyArray: false, default);
            return Evaluate(stage.Run(new(Of("9,2^9", 2), [36])).Last().Plan.Make(), problem);
        }

        Assert.Equal(Array(_ => null), Array(Finished));
    }

    [Fact]
    public void A_tower_is_stopped_between_one_labelling_and_the_next()
    {
        // An array with no symmetry, so that its labelling needs no search.
        var array = FactorialDesign.FromRuns([[0, 0], [0, 0], [0, 0], [0, 1], [1, 0], [1, 1], [1, 1], [2, 1]]);
        Labeller labeller = new(ArrayFamily.OfLevels(8, [3, 2, 2], 1), new(canceled: true));
        Assert.ThrowsAny<OperationCanceledException>(() => labeller.LabelOf(array));
    }

    [Fact]
    public void The_array_of_a_tower_for_the_half_is_folded_over()
    {
        var problem = ProblemOf(24, "2^7", 3);
        using var tower = TowerJob.Start(problem, () => new MemoryStream(), null, default);
        var half = Assert.IsType<TowerOutcome.Found>(tower.Wait()).Array;
        Assert.Equal(12, half.Runs);
        AssertStrength(Evaluate(tower.PlanFrom(half).Make(), problem), 3);
    }

    [Fact]
    public void The_folders_match_their_namespaces_and_depend_on_each_other_one_way()
    {
        // Each may use only those before it, and none may use the public types above them.
        string[] order =
        [
            "Algebra", "Stored", "Schemes", "Constructions", "OrbitSearch", "Aberration", "Checking", "Towers",
            "Stages", "Samples",
        ];
        var root = Repository.At("src/OaProofs.Existence");
        var above = string.Join('|', Directory.GetFiles(root, "*.cs").Select(Path.GetFileNameWithoutExtension));
        foreach (var (place, folder) in order.Index())
        {
            Assert.All(Directory.GetFiles(Path.Combine(root, folder), "*.cs", SearchOption.AllDirectories), file =>
            {
                var text = File.ReadAllText(file);
                Assert.Contains($"namespace OaProofs.Existence.{folder};", text);
                var used = Regex.Matches(text, @"OaProofs\.Existence\.(\w+)").Select(match => match.Groups[1].Value);
                Assert.Subset(order[..(place + 1)].ToHashSet(), used.ToHashSet());
                Assert.DoesNotMatch($@"\b({above})\b", text);
            });
        }
    }

    private static FindResult Find(Func<Stream> newStore, FindOptions options)
    {
        using FindRun run = new(new(Of("3,2^5", 2), options), newStore, progress: null, default);
        return run.RunStages();
    }

    /// <summary>Stands in for a faulty maker: the first column that it stores has one level changed.</summary>
    private sealed class Damaging : MemoryStream
    {
        public override void Flush()
        {
            var stored = GetBuffer().AsSpan(0, (int)Length);
            stored[stored.IndexOf("\"children\":[["u8) + "\"children\":[[".Length] = (byte)'1';
        }
    }

    private sealed class Full : MemoryStream
    {
        public override void Write(ReadOnlySpan<byte> buffer) => throw new IOException("the disk is full");
    }
}
