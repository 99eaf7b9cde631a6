using OaProofs.Core;
using OaProofs.Search;
using static OaProofs.Tests.Search.HardGraphs;

namespace OaProofs.Tests.Search;

public class ColouredGraphTests
{
    [Fact]
    public void The_group_agrees_with_brute_force() =>
        Sampling.AssertAll(RandomGraphs.UpTo(7, edgeColours: 2), asserts: graph =>
        {
            var (order, leaders) = graph.BruteForce();
            var vertices = Enumerable.Range(0, graph.Count);
            var coloured = graph.Coloured();
            Assert.All([coloured.FindAutomorphisms(), coloured.FindCanonicalForm().Automorphisms], group =>
            {
                var generated = new PermutationGroup(graph.Count, group.Generators);
                Assert.Equal((order, order), (group.Order, generated.Order));
                Assert.Equal(leaders, vertices.Select(group.OrbitOf));
                Assert.Equal(generated.Orbits(), group.Orbits.Select(orbit => orbit.ToArray()));
                Assert.InRange(group.Generators.Count, 0, group.GeneratorBound);
            });
        });

    [Fact]
    public void Equal_forms_give_an_isomorphism() =>
        Sampling.AssertAll(RandomGraphs.UpTo(24, edgeColours: 2), asserts: graph =>
        {
            var shuffled = graph.Shuffle(1);
            CanonicalForm form = graph.Coloured().FindCanonicalForm(), other = shuffled.Coloured().FindCanonicalForm();
            Assert.Single(new HashSet<object> { form, other });
            var isomorphism = form.Labelling.Then(other.Labelling.Inverse());
            Assert.Equal($"{shuffled}", $"{graph.Relabel([.. isomorphism.Images])}");
        });

    [Fact]
    public void Forms_tell_apart_edges_and_both_kinds_of_colour()
    {
        TestGraph[] graphs =
        [
            Rook, Shrikhande, new([], []), new([0, 0], []), new([0, 1], []), new([0, 2], []),
            new([0, 0], [(0, 1, 0)]), new([0, 0], [(0, 1, -1)]),
        ];
        var forms = Array.ConvertAll(graphs, graph => graph.Coloured().FindCanonicalForm());
        Assert.All(Combinatorics.Pairs(forms), pair => Assert.False(pair.First.Equals(pair.Second)));
    }

    [Fact]
    public void A_result_outlives_changes_to_its_graph()
    {
        var graph = new TestGraph([0, 0, 0], []).Coloured();
        var before = graph.FindAutomorphisms();
        graph.AddEdge(0, 1);
        Assert.Equal(2, graph.FindAutomorphisms().Order);
        Assert.Equal(6, new PermutationGroup(3, before.Generators).Order);
    }

    [Fact]
    public void Generators_restrict_only_to_a_union_of_orbits()
    {
        var group = new TestGraph([0, 0, 1, 1, 2, 2], [(0, 2, 0), (1, 3, 0)]).Coloured().FindAutomorphisms();
        Assert.Equal([Permutation.Of([1, 0])], group.GeneratorsOn(2));
        Assert.Equal(group.Generators, group.GeneratorsOn(6));
        Assert.Throws<ArgumentException>(() => group.GeneratorsOn(3));
        Assert.Throws<ArgumentOutOfRangeException>(() => group.GeneratorsOn(7));
        Assert.Throws<ArgumentOutOfRangeException>(() => group.OrbitOf(6));
    }

    [Fact]
    public void Generators_that_would_not_fit_are_refused_before_any_is_listed()
    {
        var generators = new GeneratorList();
        for (int i = 0; i < 257; i++)
        {
            generators.Add([1, 2, 0]);
        }

        Assert.Contains("257 generators", Assert.Throws<InputException>(() => generators.Shorten(1 << 20)).Message);
    }

    [Fact]
    public void Loops_missing_vertices_and_repeated_edges_are_refused()
    {
        var graph = new TestGraph([0, 0], [(0, 1, 0), (1, 0, 1)]).Coloured();
        Assert.Contains("not 0 and 0", Assert.Throws<InputException>(() => graph.AddEdge(0, 0)).Message);
        Assert.Contains("not 0 and 2", Assert.Throws<InputException>(() => graph.AddEdge(0, 2)).Message);
        Assert.Contains("vertices 0 and 1", Assert.Throws<InputException>(() => graph.FindAutomorphisms()).Message);
    }

    [Fact]
    public void A_search_reports_its_nodes_and_can_be_cancelled()
    {
        using var source = new CancellationTokenSource();
        List<long> nodes = [];
        var progress = new OnProgress(report =>
        {
            nodes.Add(report.Done);
            if (report.Done == 3)
            {
                source.Cancel();
            }
        });
        Assert.Throws<OperationCanceledException>(() => Rook.Coloured().FindAutomorphisms(progress, source.Token));
        Assert.Equal([1, 2, 3], nodes);
    }
}
