using System.Numerics;
using OaProofs.Core;
using OaProofs.Search;
using static OaProofs.Core.Combinatorics;
using static OaProofs.Tests.Search.HardGraphs;

namespace OaProofs.Tests.Search;

public class AutomorphismSearchTests
{
    // One workspace serves each whole test, so whatever a search leaves behind shows in the next.
    private AutomorphismSearch search = new();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Order_orbits_and_generators_agree_with_brute_force(bool dense) =>
        Sampling.AssertAll(RandomGraphs.UpTo(7, edgeColours: 2), count: 400, asserts: graph =>
        {
            var (order, orbits) = graph.BruteForce();
            foreach (var find in new[] { search.FindGroup, search.FindCanonicalOrder })
            {
                find(graph.Build(dense), default);
                var generators = search.Group.Generators.Shorten(graph.Count);
                Assert.Equal(order, search.Order);
                Assert.Equal(orbits, Enumerable.Range(0, graph.Count).Select(search.OrbitOf));
                Assert.All(generators, g => Assert.Equal($"{graph}", $"{graph.Relabel([.. g.Images])}"));
                Assert.Equal(order, new PermutationGroup(graph.Count, generators).Order);
            }
        });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Relabelling_keeps_the_canonical_form(bool dense) =>
        Sampling.AssertAll(RandomGraphs.UpTo(24, edgeColours: 2), count: 200, asserts: graph =>
        {
            Assert.Equal(Form(graph.Shuffle(1), dense), Form(graph, dense));
            Assert.Equal(graph.Colours.Order(), search.CanonicalOrder.ToArray().Select(v => graph.Colours[v]));
        });

    // From version 1.0.0. The shares of a stored classification fit together only under the labelling that made them.
    [Fact]
    public void The_canonical_labelling_never_changes()
    {
        Assert.Equal("7 14 11 8 10 9 2 6 13 3 15 4 12 5 1 0", Order(Shrikhande));
        Assert.Equal("24 9 20 14 27 6 21 15 10 3 7 22 16 11 4 8 23 17 12 5 2 25 19 26 18 13 1 0", Order(Chang(3, 5)));
        Assert.Equal("22 3 5 10 4 20 11 6 7 27 16 1 14 15 9 13 25 24 2 26 18 23 19 12 21 8 17 0", Order(Chang(8)));

        string Order(TestGraph graph)
        {
            search.FindCanonicalOrder(graph.Build(dense: false));
            return string.Join(' ', search.CanonicalOrder.ToArray());
        }
    }

    [Fact]
    public void The_graphs_on_five_vertices_have_34_forms() => Assert.Equal(
        34,
        Enumerable.Range(0, 1 << 10)
            .Select(bits => Form(TestGraph.Where(5, (u, v) => (bits >> ((u * (u - 1) / 2) + v) & 1) == 1), false))
            .Distinct().Count());

    [Fact]
    public void Strongly_regular_graphs_have_their_known_orders()
    {
        AssertOrder(1152, Rook);
        AssertOrder(192, Shrikhande);
        AssertOrder(29 * 14, Paley(29));
        AssertOrder(40320, Chang());
        AssertOrder(96, Chang(8));
        AssertOrder(360, Chang(3, 5));
        AssertOrder(384, Chang(2, 2, 2, 2));
        AssertOrder(2 * 192 * 192 * 1152, Shrikhande.Beside(Rook).Beside(Shrikhande));
    }

    [Fact]
    public void Hadamard_matrices_have_their_known_orders()
    {
        AssertOrder(2 * 95040, Hadamard(11));
        AssertOrder(2 * 6072, Hadamard(23));
    }

    [Fact]
    public void A_twist_changes_the_form_of_a_Cai_Furer_Immerman_graph_but_not_its_order()
    {
        var cubic = Cubic(10, seed: 1);
        TestGraph plain = CaiFurerImmerman(cubic, false), twisted = CaiFurerImmerman(cubic, true);

        // Each element of the cycle space, of dimension 15 − 10 + 1, flips a set of pairs.
        long order = cubic.BruteForce().Order << 6;
        AssertOrder(order, plain);
        AssertOrder(order * order, plain.Beside(twisted));
        Assert.NotEqual(Form(plain, false), Form(twisted, false));
    }

    [Fact]
    public void Interchangeable_parts_cost_one_node_for_each_generator()
    {
        long nodes = 0;
        search = new(new OnProgress(report => nodes = report.Done));
        search.FindCanonicalOrder(TestGraph.Where(300, (_, _) => false).Build(dense: false));
        Assert.Equal((Factorial(300), 2 * 299), (search.Order, nodes));
        Assert.Equal(2, search.Group.Generators.Shorten(300).Count);

        search.FindGroup(TestGraph.Where(300, (u, v) => u / 3 == v / 3).Build(dense: true));
        Assert.Equal((WreathOrder(3, 100), search.Group.Base.Count + search.GeneratorCount), (search.Order, nodes));
    }

    [Fact]
    public void A_cancelled_search_leaves_the_workspace_usable()
    {
        using var source = new CancellationTokenSource();
        search = new(new OnProgress(_ => source.Cancel()));
        Assert.Throws<OperationCanceledException>(() => search.FindGroup(Paley(29).Build(false), source.Token));
        AssertOrder(192, Shrikhande);
    }

    [Fact]
    public void A_warm_workspace_allocates_nothing()
    {
        var graph = Hadamard(11).Build(dense: false);
        search.FindCanonicalOrder(graph);
        long before = GC.GetAllocatedBytesForCurrentThread();
        search.FindCanonicalOrder(graph);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    private void AssertOrder(BigInteger order, TestGraph graph)
    {
        foreach (bool dense in new[] { false, true })
        {
            search.FindGroup(graph.Shuffle(1).Build(dense));
            Assert.Equal(order, search.Order);
            Assert.Equal(Form(graph, dense), Form(graph.Shuffle(2), dense));
            Assert.Equal(order, search.Order);
        }
    }

    private string Form(TestGraph graph, bool dense) => graph.Form(search, dense);
}
