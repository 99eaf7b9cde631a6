using OaProofs.Claims.Classification;
using OaProofs.Claims.Encodings;
using OaProofs.Claims.StrengthOne;
using OaProofs.Claims.StrengthTwo;
using OaProofs.Core;
using OaProofs.Smt;
using OaProofs.Tests.Smt;
using OaProofs.Tests.Verification;
using OaProofs.Verification;

namespace OaProofs.Tests.Claims;

/// <summary>The same encodings must refute what is false.</summary>
public class FalseVariantTests
{
    [Fact]
    public void Lemma_15_fails_at_k3()
    {
        var outcome = Made.Decide(FourImages.FirstIsOneTerm(3));
        Assert.Equal(Verdict.Refuted, outcome.Verdict);
        Assert.True(new DesignGroup(Design.Of(3, 2, 2)).Contains(outcome.Permutation));
        var image = TwoLevel.Image(outcome.Permutation, Effect.Of(0));
        Assert.True(image.IsFourHalves);
        Assert.StartsWith($"g(x1) = {image}, g(x2) = ", outcome.Detail);
    }

    [Fact]
    public void Lemma_9_fails_without_the_halves()
    {
        var outcome = Made.Decide([Lemma9.CoefficientsAmong([0, 1, -1], Case.TwoLevel(3, t: 2))]);
        Assert.Equal(Verdict.Refuted, outcome.Verdict);
        Assert.Matches(@"^-?(x\d)+/2( [-+] (x\d)+/2){3} takes only the values ±1$", outcome.Detail);
    }

    [Fact]
    public void Rho_1_is_no_symmetry_at_strength_1()
    {
        var (design, rho) = (Design.Of(4, 2, 1), FullFactorial.TwoLevel(4).Rho(0));
        var outcome = Made.Decide(Structure.SignChangesBy(4, t: 1, [rho], bound: 32));
        Assert.Equal((Verdict.Refuted, rho), (outcome.Verdict, outcome.Permutation));
        long[] point = [.. new DesignGroup(design).WhyNot(outcome.Permutation).Point];
        Assert.True(Margins.Feasible(Margins.Of(design), point));
        Assert.False(Margins.Feasible(Margins.Of(design), rho.Apply(point)));
    }

    [Fact]
    public void The_theorems_stay_open_under_any_other_bound()
    {
        Assert.Equal(Verdict.Undecided, Made.Decide(Theorem1.Within(bound: 96, k: 3)).Verdict);
        Assert.Equal(Verdict.Undecided, Made.Decide(Theorem2.Within(bound: 1152, k: 3)).Verdict);
    }

    [Fact]
    public void The_count_of_possible_images_is_no_formula()
    {
        // At k = 3 a triangle such as x1, x2, x1x2 passes too, so the count is above 2^k (k+1)!.
        Assert.Equal(192 + 4 * 48, new PossibleImages(3, t: 2).Count());
        Assert.Equal(0, new PossibleImages(4, t: 1).Count(2));
    }

    [Fact]
    public void The_folded_cube_is_not_rigid_at_k3()
    {
        var g = Made.Decide(Rigidity.IsRigid(Case.TwoLevel(3), folded: true)).Permutation;
        Assert.True(!g.IsIdentity && new DesignGroup(Design.Of(3, 2, 2)).Contains(g));
        Assert.All([0, 1, 2, 4, 7], run => Assert.Equal(run, g[run]));
    }

    [Fact]
    public void Three_images_are_too_few_to_rule_out_four_halves_and_are_no_counterexample()
    {
        var g = new UnknownImages(Case.TwoLevel(4), count: 3);
        var outcome = Made.Decide([new Obligation("three", g.Script)
        {
            Hypotheses = g.Hypotheses,
            Conclusion = g[1].IsSignedTerm,
            Replay = model => g.Replay(model, images => images[0].IsSignedTerm),
        }]);
        Assert.Equal(Verdict.Undecided, outcome.Verdict);
        Assert.Equal("the solver's counterexample to 'three' does not replay", outcome.Detail);
    }

    [Fact]
    public void A_wrong_structure_is_noticed()
    {
        static Permutation Swap(int a, int b) => Permutation.Transposition(4, a, b);
        Assert.True(Structure.IsSymmetric("", 4, [Swap(0, 1), Swap(1, 2), Swap(2, 3)]).Holds());
        Assert.False(Structure.IsSymmetric("", 4, [Swap(0, 1), Swap(0, 2), Swap(0, 3)]).Holds());
        Assert.False(Structure.IsSymmetric("", 4, [Swap(0, 1), Swap(1, 2), Swap(0, 1)]).Holds());
        Assert.False(Structure.IsSymmetric("", 4, [Swap(0, 1), Swap(2, 3)]).Holds());
        Assert.False(Structure.IsSymmetric("", 4, [Permutation.Of([1, 2, 0, 3])]).Holds());
        Assert.False(
            Structure.IsSymmetric("", 4, [Permutation.Of([1, 2, 0, 3]), Permutation.Of([1, 2, 0, 3])]).Holds());
        PermutationGroup first = new(4, [Swap(0, 1)]), second = new(4, [Swap(1, 2)]);
        Assert.False(Structure.IsSemidirect("", first, second).First().Holds());
        Assert.Equal([true, false], Structure.IsSemidirect("", first, first).Select(fact => fact.Holds()));
    }

    [Fact]
    public void A_relation_must_hold_in_every_cycle_and_for_every_generator()
    {
        // Each group has the order of a symmetric group, and is not presented as one.
        Permutation swap = Permutation.Of([1, 0, 2, 3, 4]), mixed = Permutation.Of([1, 0, 3, 4, 2]);
        Assert.False(Structure.IsSymmetric("", 5, [swap, mixed]).Holds());
        Assert.False(Structure.IsSymmetric("", 5, [swap, Permutation.Of([0, 1, 3, 4, 2])]).Holds());
        Assert.False(Structure.Commute("", [swap], [swap, Permutation.Transposition(5, 1, 2)]).Holds());
    }

    [Fact]
    public void The_confinement_of_images_is_not_true_for_free()
    {
        var g = new UnknownImages(Case.TwoLevel(5), 2);
        Assert.All(g.Shapes, shape =>
            Assert.True(SolverTests.Z3.IsSatisfiable(g.Script.Ask(!FourImages.Confines(g, shape).Conclusion))));
    }

    [Theory]
    [InlineData(3, false)]
    [InlineData(4, true)]
    public void Before_renaming_only_the_number_of_factors_rules_out_the_4_cycle(int k, bool hasRoom)
    {
        var g = new UnknownImages(Case.TwoLevel(k), 2);
        var query = g.Script.Ask(g.HypothesesBeforeRenaming, g[1].IsFourHalves, !g[1].HasMainEffect);
        Assert.Equal(hasRoom, SolverTests.Z3.IsSatisfiable(query));
    }

    [Fact]
    public void There_are_sixteen_sign_patterns() => Assert.Equal(
        16, Shape.Signs.Where(signs => signs.All(sign => sign is 1 or -1)).DistinctBy(s => string.Concat(s)).Count());

    [Fact]
    public void A_model_that_is_no_true_instance_does_not_replay()
    {
        static Model Of(params (string Name, int Value)[] values) =>
            new($"({string.Concat(values.Select(value => $"({value.Name} {value.Value})"))})");
        static Obligation Last(string id, int k) => Shipped.Obligations(id, k).Last();
        Assert.True(Last("lemma-6", 2).Replay(Of(("lambda_1", 0), ("lambda_x1", 1), ("lambda_x2", 0))).Holds());
        Assert.Null(Last("lemma-6", 2).Replay(Of(("lambda_1", 0), ("lambda_x1", 1), ("lambda_x2", 1))));
        Assert.Null(Last("lemma-6", 2).Replay(Of(("lambda_1", 1), ("lambda_x1", 0), ("lambda_x2", 0))));
        Assert.Null(Last("lemma-10", 2).Replay(Of(("twice_x1", 1), ("twice_x2", 1), ("twice_x1x2", 0))));

        var rigid = Rigidity.IsRigid(Case.TwoLevel(3), folded: true);
        Assert.All([(1, 1), (3, 0), (3, 7)], p => Assert.Null(rigid.Replay(Of(("run", p.Item1), ("image", p.Item2)))));
        var cube = Rigidity.IsRigid(Case.TwoLevel(3), folded: false);
        Assert.Null(cube.Replay(Of(("run", 3), ("image", 5))));

        var parity = Last("parity-argument", 1);
        Assert.All(Enumerable.Range(0, 8 * 8 * 8), i =>
        {
            var (k, t, d) = (i / 64, i / 8 % 8, i % 8);
            bool? expected = t >= 1 && t < k && d >= 2 && d <= k ? true : null;
            Assert.Equal(expected, parity.Replay(Of(("k", k), ("t", t), ("d", d)))?.Holds());
        });

        // Each image is given by its four masks, with the last term negative.
        static long[][] Decode(params int[][] images) =>
            new UnknownImages(Case.TwoLevel(4), 2).Decode(Of([.. images.SelectMany((masks, g) =>
            masks.SelectMany((mask, i) => new[] { ($"g{g + 1}_effect{i}", mask), ($"g{g + 1}_minus{i}", i / 3) }))]));
        Assert.NotNull(Decode([1, 1, 1, 1], [2, 2, 2, 2]));
        Assert.Null(Decode([1, 2, 4, 8], [2, 2, 2, 2]));
        Assert.Null(Decode([1, 1, 1, 1], [1, 1, 1, 1]));
        Assert.Null(Decode([7, 7, 7, 7], [3, 3, 3, 3]));
        Assert.Null(Decode([1, 2, 5, 6], [8, 8, 8, 8]));
        Assert.Null(TwoLevel.WithImages(2, [[1, 1, -1, -1], [1, 1, -1, -1]]));
    }

    [Fact]
    public void Only_equal_cliques_are_counted()
    {
        var graph = new DistanceGraph(new([3, 3]), [1]);
        Assert.Equal(8, graph.CliqueAutomorphisms(graph.Neighbours(0)));
        Assert.Null(graph.CliqueAutomorphisms([0, 1, 4]));
        Assert.Null(graph.CliqueAutomorphisms([0, 1, 8]));
        Assert.False(graph.IsKeptBy(Permutation.Transposition(9, 0, 1)));
    }
}
