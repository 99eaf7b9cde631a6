using FsCheck.Fluent;
using OaProofs.Arrays;
using OaProofs.Arrays.Classification;
using OaProofs.Arrays.Equivalence;
using OaProofs.Arrays.Statistics;
using OaProofs.Tests.Arrays.Equivalence;

namespace OaProofs.Tests.Arrays.Classification;

public class ExtensionTests
{
    [Theory]
    [InlineData(6, 2, 1, Relation.Isomorphism, 5)]
    [InlineData(6, 3, 1, Relation.Isomorphism, 4)]
    [InlineData(8, 4, 1, Relation.Isomorphism, 2)]
    [InlineData(9, 3, 2, Relation.Isomorphism, 5)]
    [InlineData(12, 2, 2, Relation.Isomorphism, 7)]
    [InlineData(12, 2, 2, Relation.OD, 7)]
    [InlineData(16, 2, 2, Relation.OD, 5)]
    [InlineData(16, 2, 3, Relation.Isomorphism, 5)]
    public void Trying_every_column_gives_the_same_classes(int runs, int s, int t, Relation under, int maxFactors)
    {
        ArrayFamily family = new(runs, s, t, under);
        var expected = Forms(family.Root(), under);
        foreach (var classes in family.Classify().Take(maxFactors - t))
        {
            var children = expected.SelectMany(WithEveryColumn).Where(child => Balance.HasStrength(child, t));
            expected = [.. Forms(children.DistinctBy(RunOrder.Sort), under).Distinct()];
            Assert.Equal(expected, Forms(classes, under));
        }
    }

    [CrossCheckTheory("some seconds")]
    [InlineData(16, 2, 10)]
    [InlineData(20, 2, 7)]
    [InlineData(96, 4, 8)]
    public void The_isomorphism_classes_fall_into_the_OD_classes(int runs, int t, int maxFactors)
    {
        var both = new ArrayFamily(runs, 2, t).Classify().Zip(new ArrayFamily(runs, 2, t, Relation.OD).Classify());
        foreach (var (fine, coarse) in both.Take(maxFactors - t))
        {
            Assert.All(fine.Concat(coarse), array => Assert.True(Balance.HasStrength(array, t)));
            Assert.Equal(fine.Count, Forms(fine, Relation.Isomorphism).Distinct().Count());
            Assert.Equal(Forms(fine, Relation.OD).Distinct(), Forms(coarse, Relation.OD));
        }
    }

    [Theory]
    [InlineData(20, 2, 2, Relation.Isomorphism, 6)]
    [InlineData(20, 2, 2, Relation.OD, 6)]
    [InlineData(18, 3, 2, Relation.Isomorphism, 4)]
    [InlineData(96, 2, 4, Relation.OD, 6)]
    public void Equivalent_parents_have_equivalent_children(int runs, int s, int t, Relation under, int factors)
    {
        ArrayFamily family = new(runs, s, t, under);
        var parents = family.Classify().ElementAt(factors - t - 1);
        var cases = Gen.Choose(0, parents.Count - 1).Zip(Gen.Choose(0, 1 << 30)).ToArbitrary();
        Sampling.AssertAll(cases, given =>
        {
            var (parent, random) = (parents[given.Item1], new Random(given.Item2));
            var image = Designs.Scramble(parent, under, random);
            Assert.Equal(Children(parent), Children(RunOrder.Sort(image)));
        }, count: 20);

        FactorialDesign[] Children(FactorialDesign parent) =>
            Forms(new ParallelExtension(new(family, factors) { parent }, default).Run(), under);
    }

    [CrossCheckTheory("some seconds")]
    [InlineData(20, 2, 2, Relation.Isomorphism, 6)]
    [InlineData(18, 3, 2, Relation.Isomorphism, 6)]
    [InlineData(40, 2, 3, Relation.Isomorphism, 7)]
    [InlineData(64, 2, 4, Relation.Isomorphism, 8)]
    [InlineData(64, 2, 4, Relation.OD, 9)]
    public void Settings_keep_the_classes_and_threads_keep_the_output(int runs, int s, int t, Relation under, int k)
    {
        for (var classes = new ArrayFamily(runs, s, t, under).Root(); classes.Factors < k;)
        {
            var parents = classes;
            classes = Extend(parents, new() { Threads = 1, MinCutsForOrbits = int.MaxValue });
            Assert.Equal(classes, Extend(parents, new() { Threads = 5, MinCutsForOrbits = int.MaxValue }));
            var forms = Forms(classes, under);
            Assert.Equal(forms, Forms(Extend(parents, new() { MinCutsForOrbits = 0 }), under));
            Assert.Equal(forms, Forms(Extend(parents, new() { ListCapacity = 16, MinCutsForOrbits = 12 }), under));
        }
    }

    [Theory]
    [InlineData(20, 2, new[] { 2, 2, 2, 2, 2, 2, 2 })]
    [InlineData(18, 2, new[] { 2, 3, 3, 3, 3 })]
    [InlineData(48, 3, new[] { 3, 2, 2, 2, 2, 2 })]
    [InlineData(96, 4, new[] { 2, 2, 2, 2, 2, 2, 2, 2 })]
    public void The_sieve_and_the_bound_keep_the_arrays_of_the_plain_search(int runs, int t, int[] levels)
    {
        SearchSettings plain = new() { NodesBeforeSieve = long.MaxValue, BoundsRepeats = false };
        for (var classes = ArrayFamily.OfLevels(runs, levels, t).Root(); classes.Factors < levels.Length;)
        {
            var sieved = Extend(classes, new() { NodesBeforeSieve = 0 });
            classes = Extend(classes, plain);
            Assert.Equal(classes, sieved);
        }
    }

    [CrossCheckTheory("some seconds")]
    [InlineData(20, 2, Relation.Isomorphism, new[] { 2, 2, 2, 2, 2, 2, 2, 2 })]
    [InlineData(24, 2, Relation.OD, new[] { 2, 2, 2, 2, 2, 2, 2 })]
    [InlineData(24, 2, Relation.Isomorphism, new[] { 4, 3, 2, 2 })]
    [InlineData(48, 3, Relation.Isomorphism, new[] { 2, 2, 2, 2, 2, 2, 2 })]
    public void Putting_off_the_parents_group_keeps_the_arrays(int runs, int t, Relation under, int[] levels)
    {
        for (var classes = ArrayFamily.OfLevels(runs, levels, t, under).Root(); classes.Factors < levels.Length;)
        {
            var parents = classes;
            classes = Extend(parents, new() { MaxColumnsBeforeGroup = 0 });
            Assert.NotEmpty(classes);
            Assert.Equal(classes, Extend(parents, new() { MaxColumnsBeforeGroup = int.MaxValue }));
        }
    }

    /// <summary>The audit counts every candidate, so orbits may neither lose nor repeat one.</summary>
    [Theory]
    [InlineData(40, 3, Relation.Isomorphism, 7)]
    [InlineData(96, 4, Relation.Isomorphism, 6)]
    [InlineData(112, 4, Relation.OD, 6)]
    public void Orbits_keep_the_number_of_candidates(int runs, int t, Relation under, int maxFactors)
    {
        ArrayFamily family = new(runs, 2, t, under);
        var parents = family.Classify().Take(maxFactors - t).SelectMany(classes => classes).ToList();
        var plain = parents.ConvertAll(parent => Count(parent, minCuts: int.MaxValue));
        Assert.Contains(plain, count => count > 1);
        Assert.Equal(plain, parents.ConvertAll(parent => Count(parent, minCuts: 0)));

        int Count(FactorialDesign parent, int minCuts)
        {
            SearchSettings settings = new() { MinCutsForOrbits = minCuts, BoundsRepeats = false };
            return new CandidateChain(family, parent.Factors, settings, default).Of(parent).Count;
        }
    }

    /// <summary>Here the default settings lift most candidates an orbit at a time.</summary>
    [CrossCheckFact("half a minute")]
    public void Orbits_of_candidates_keep_the_classes_of_160_runs()
    {
        var fine = (DesignList)new ArrayFamily(160, 2, 4).Classify().ElementAt(2);
        var parents = (DesignList)new ArrayFamily(160, 2, 4, Relation.OD).Classify().ElementAt(1);
        var plain = Extend(parents, new() { MinCutsForOrbits = int.MaxValue });
        var forms = Forms(plain, Relation.OD);
        Assert.Equal(forms, Forms(new ParallelExtension(parents, default).Run(), Relation.OD));
        Assert.Equal(forms, Forms(fine, Relation.OD).Distinct());
    }

    [Fact]
    public void Progress_counts_the_parents()
    {
        var parents = (DesignList)new ArrayFamily(16, 2, 2).Classify().ElementAt(2);
        List<string> reports = [];
        new ParallelExtension(parents, default) { Progress = new OnProgress(report => reports.Add($"{report}")) }.Run();
        Assert.Equal(Enumerable.Range(0, 12).Select(done => $"k = 6: extending the parents: {done} of 11"), reports);
    }

    [Fact]
    public void A_classification_that_would_not_end_can_be_cancelled()
    {
        using CancellationTokenSource cancellation = new(TimeSpan.FromMilliseconds(50));
        var classes = new ArrayFamily(128, 2, 2).Classify(cancellation.Token);
        Assert.ThrowsAny<OperationCanceledException>(() => classes.Count());
    }

    private static FactorialDesign[] Forms(IEnumerable<FactorialDesign> arrays, Relation under) =>
    [
        .. arrays.Select(array => DesignEquivalence.CanonicalForm(array, under))
            .OrderBy(form => Convert.ToHexString(form.Cells), StringComparer.Ordinal),
    ];

    /// <summary>The array with each balanced column that starts with level 0.</summary>
    private static IEnumerable<FactorialDesign> WithEveryColumn(FactorialDesign array)
    {
        var (runs, s) = (array.Runs, array.Levels[0]);
        IEnumerable<byte[]> columns = [[0]];
        for (var run = 1; run < runs; run++)
        {
            columns = from start in columns
                      from level in Enumerable.Range(0, s)
                      where start.AsSpan().Count((byte)level) < runs / s
                      select (byte[])[.. start, (byte)level];
        }

        return columns.Select(column => new FactorialDesign(runs, array.Levels.Add(s), [.. array.Cells, .. column]));
    }

    private static DesignList Extend(DesignList parents, SearchSettings settings) =>
        new ParallelExtension(parents, default) { Settings = settings }.Run();
}
