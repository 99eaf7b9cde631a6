using System.Numerics;
using OaProofs.Core;
using OaProofs.Lp;
using OaProofs.Smt;
using static OaProofs.Tests.Lp.SmallPolytope;

namespace OaProofs.Tests.Lp;

public class RelaxationTests
{
    private static readonly int Count = CrossCheck.Enabled ? 800 : 50;

    [Fact]
    public void Small_polytopes_have_the_group_of_their_vertices()
    {
        var kinds = new HashSet<string>();
        Sampling.AssertAll(Cases, polytope =>
        {
            var expected = polytope.SymmetriesOfVertices();
            Assert.Equal(expected, Elements(polytope));
            var written = FormulationGroup.Of(polytope.Program).Order;
            kinds.Add(
                expected is null ? "empty" : expected.Count > written ? "hidden" : written > 1 ? "plain" : "none");
        }, Count);
        Assert.Equal(4, kinds.Count);
    }

    [CrossCheckFact("some seconds")]
    public void Planted_polytopes_have_the_group_of_their_vertices() => Sampling.AssertAll(
        PlantedModel.Cases(3, 4),
        polytope => Assert.Equal(polytope.SymmetriesOfVertices(), Elements(polytope)),
        Count / 2);

    [Fact]
    public void The_formulation_group_is_what_its_definition_says() => Sampling.AssertAll(Cases, polytope =>
    {
        IEnumerable<string> Written(Permutation g) =>
        [
            string.Join(' ', g.Apply<int>(polytope.Costs)), string.Join(' ', g.Apply<bool>(polytope.IsInteger)),
            .. polytope.Rows
                .Select(row => $"{string.Join(' ', g.Apply<int>(row.Normal))} {row.Side} {row.IsEquation}").Order(),
        ];
        var expected = Permutation.All(polytope.Size)
            .Where(g => Written(g).SequenceEqual(Written(Permutation.Identity(g.Degree))));
        Assert.Equal(expected.ToHashSet(), Elements(FormulationGroup.Of(polytope.Program)));
    });

    [Theory]
    [InlineData("0 x", "x + y >= 1\n -x - z <= -1", "", 2, 2, 3, 5)]
    [InlineData("0 x", "x + y <= 1\n x <= 1", "", 1, 2, 2, 3)]
    [InlineData("0 x", "x <= 1\n y >= 1", "x free\n y free", 1, 1, 2, 2)]
    [InlineData("0 x", "x + 0 y + 0 z <= 0", "y free\n z free", 2, 2, 2, 0)]
    [InlineData("x", "x - y <= 0\n y - z <= 0\n z - x <= 0", "", 1, 6, 1, 1)]
    [InlineData("2 x + y + z", "x - y = 0\n x + y + z + w = 1", "", 1, 2, 2, 3)]
    [InlineData("0 x", "x + 1.00000000000000000000000000001 y <= 1", "", 1, 1, 2, 3)]
    [InlineData("0 x", "0.1 x + 0.2 x + 0.3 y <= 1", "", 2, 2, 2, 3)]
    public void Unbounded_flat_and_nearly_symmetric_cases(
        string objective, string rows, string bounds, int written, int order, int dimension, int facets)
    {
        var program = Models.Parse($"min {objective}\nst\n {rows}\nbounds\n {bounds}\nend");
        var relaxation = Relaxation.Of(program);
        Assert.Equal(written, FormulationGroup.Of(program).Order);
        Assert.Equal(
            ((BigInteger)order, dimension, facets),
            (relaxation.Group.Order, relaxation.Dimension.Value, relaxation.Facets.Value));
    }

    [Theory]
    [InlineData("x + y = 1\n 2 x + 2 y = 3")]
    [InlineData("x + y = 1\n x + y <= 0")]
    [InlineData("x + y <= -1")]
    [InlineData("0 x = 1")]
    [InlineData("bounds\n 2 <= x <= 1")]
    public void An_infeasible_relaxation_has_no_group(string rows) =>
        Assert.True(Relaxation.Of(Models.Parse($"min x\nst\n{rows}\nend"))
            is { IsInfeasible: true, Group: null, Dimension: null, Facets: null });

    [Theory]
    [InlineData("x + 2305843009213693952 y + 2 z <= 1", 1)]
    [InlineData("x + 2305843009213693952 y + 2 z = 1", 1)]
    [InlineData("x + 2305843009213693952 y <= 1\n x + z <= 2\n y + z <= 2", 1)]
    [InlineData("x + y + z = 1\n x + y + 2305843009213693952 z = 2", 2)]
    [InlineData("x + y + z + u + v = 1\n x + y + 2305843009213693952 z + 2305843009213693952 u + v = 2", 12)]
    [InlineData("2305843009213693951 x + 2305843009213693951 y <= 1\n z <= 1", 2)]
    [InlineData("2305843009213693951 x + 2305843009213693951 y = 1\n z <= 1", 2)]
    [InlineData("x + y = 1\n u + v = 2305843009213693952", 4)]
    public void Rows_that_look_alike_modulo_the_first_prime_are_told_apart(string rows, int order) =>
        Assert.Equal(order, Relaxation.Of(Models.Parse($"min 0 x\nst\n {rows}\nend")).Group.Order);

    [Theory]
    [InlineData("x + y + z = 0\n x <= 1\n y >= 1", 1)]
    [InlineData("x - y <= 0\n 0 z = 0", 1)]
    [InlineData("x + y + z = 0\n 2 x + z <= 0", 1)]
    [InlineData("x + y + z = 0\n x - z <= 0\n x + 4 y - 2 z <= 0", 2)]
    public void A_swap_must_keep_the_side_of_each_boundary(string rows, int order)
    {
        var program = Models.Parse($"min 0 x\nst\n {rows}\nbounds\n x free\n y free\n z free\nend");
        Assert.Equal(order, Relaxation.Of(program).Group.Order);
    }

    [Fact]
    public void Twins_and_components_multiply_as_wreath_products()
    {
        // Three pairs, two pentagons and a hexagon, which colour refinement cannot tell from them, under one total.
        static IEnumerable<string> Ring(int start, int length) =>
            Enumerable.Range(0, length).Select(i => $"x{start + i} + x{start + (i + 1) % length} <= 1");
        string[] rows =
        [
            .. Ring(0, 5), .. Ring(5, 6), .. Ring(11, 5), "x16 + x17 <= 1", "x18 + x19 <= 1", "x20 + x21 <= 1",
            $"{string.Join('+', Enumerable.Range(0, 22).Select(j => $"x{j}"))} <= 9",
        ];
        var program = Models.Parse($"min 0 x0\nst\n{string.Join('\n', rows)}\nend");
        Assert.All([FormulationGroup.Of(program), Relaxation.Of(program).Group], group =>
        {
            var generated = new PermutationGroup(group.Degree, group.Generators);
            Assert.Equal(10 * 10 * 2 * 12 * 8 * 6, group.Order);
            Assert.Equal(group.Order, generated.Order);
            Assert.Equal(generated.Orbits(), group.Orbits);
            Assert.Equal(10 * 10 * 2 * 12, group.OrderWithout(Enumerable.Range(16, 6)));
            Assert.Throws<ArgumentException>(() => group.OrderWithout([16]));
        });
    }

    [Fact]
    public void A_chain_of_equations_ties_every_third_variable()
    {
        var rows = Enumerable.Range(0, 299).Select(i => $" x{i} + x{i + 1} + x{i + 2} = 1\n");
        var relaxation = Relaxation.Of(Models.Parse($"min 0 x0\nst\n{string.Concat(rows)}end"));
        var expected = Combinatorics.Factorial(101) * Combinatorics.WreathOrder(100, copies: 2);
        Assert.Equal((expected, 2, 3), (relaxation.Group.Order, relaxation.Dimension, relaxation.Facets));
    }

    [Fact]
    public void Equations_that_magnify_rounding_errors_need_no_solver()
    {
        // Solved from one end, each variable has 2.6 times the error of the last.
        var rows = Enumerable.Range(1, 149).Select(i => $" x{i - 1} - 3 x{i} + x{i + 1} = -1\n");
        var program = Models.Parse($"min 0 x0\nst\n{string.Concat(rows)}end");
        var options = new RelaxationOptions { CountFacets = false, Solver = Solver.Program("no-such-solver") };
        Assert.Equal(2, Relaxation.Of(program, options).Group.Order);
    }

    [Fact]
    public void Without_floating_point_the_margins_need_no_solver()
    {
        var missing = Solver.Program("no-such-solver");
        var program = ArrayModel.Of(Design.Of(factors: 7, symbols: 2, strength: 2), runs: 8);
        var relaxation = Relaxation.Of(program, new() { UseFloatingPoint = false, Solver = missing });
        Assert.Equal((Combinatorics.Factorial(8) << 7, 128), (relaxation.Group.Order, relaxation.Facets));
    }

    [Fact]
    public void Each_stage_reports_progress_and_can_be_cancelled()
    {
        // A program keeps its formulation group, so each run gets a new one.
        static LinearProgram Program() =>
            Models.Parse("min 0 x\nst\n x + y + z + w = 2\n x - y <= 0\n y - z <= 0\n z - x <= 0\n w + u >= 1\nend");
        var stages = new HashSet<string>();
        Relaxation.Of(Program(), progress: new OnProgress(report => stages.Add(report.Stage)));
        Assert.Superset(new HashSet<string> { "finding implied equations", "finding facets" }, stages);
        Assert.All(stages, stage =>
        {
            using var source = new CancellationTokenSource();
            var cancelThere = new OnProgress(report =>
            {
                if (report.Stage == stage)
                {
                    source.Cancel();
                }
            });

            Assert.ThrowsAny<OperationCanceledException>(() =>
                Relaxation.Of(Program(), null, cancelThere, source.Token));
        });
    }

    private static HashSet<Permutation> Elements(SmallPolytope polytope) =>
        Relaxation.Of(polytope.Program).Group is { } group ? Elements(group) : null;

    private static HashSet<Permutation> Elements(SymmetryGroup group)
    {
        var elements = new PermutationGroup(group.Degree, group.Generators).Elements();
        Assert.Equal(elements.Count, group.Order);
        return elements;
    }
}
