using OaProofs.Claims;
using OaProofs.Claims.AnyStrength;
using OaProofs.Claims.Encodings;
using OaProofs.Core;
using OaProofs.Smt;
using OaProofs.Tests.Smt;
using OaProofs.Tests.Verification;
using OaProofs.Verification;

namespace OaProofs.Tests.Claims;

/// <summary>The conjectures by the paper's route: the encoding has content, and needs each of its hypotheses.</summary>
public class PaperRouteTests
{
    private static readonly string[] Route =
        ["image-degree", "one-factor", "odd-strength", "even-strength", "many-levels"];

    [Fact]
    public void The_two_proofs_share_only_Lemma_4_and_that_g_commutes_with_P()
    {
        Assert.Equal(
            ["lemma-4", "projector-entries"], Shipped.Under(Route).Intersect(Shipped.Under("classification")).Order());
        Assert.Empty(Shipped.Under(Route).Intersect(["opposite-edges", "odd-images", "even-images"]));
        Assert.Contains("theorem-1", Shipped.Under("odd-strength"));
        Assert.All(["odd-strength", "even-strength"], id => Assert.Contains("theorem-2", Shipped.Under(id)));
    }

    [Theory]
    [InlineData(7, 2, 3, new long[] { 64, 44, 44, 32, 32, 20, 20, 0 })]
    [InlineData(6, 2, 4, new long[] { 57, 52, 52, 50, 50, 50, 50 })]
    [InlineData(4, 3, 2, new long[] { 33, 21, 17, 12, 6 })]
    public void The_counts_are_those_of_the_words(int k, int s, int t, long[] counts)
    {
        var words = new FullFactorial([.. Enumerable.Repeat(s, k)]);
        int Plus(int b, int d) => words.Run(i => (words.Level(b, i) + (i < d ? 1 : 0)) % s);
        long Count(int d) =>
            Enumerable.Range(0, words.Runs).Count(b => words.Distance(0, b) <= t && words.Distance(0, Plus(b, d)) <= t);
        Assert.Equal(counts, Enumerable.Range(0, k + 1).Select(Count));
        Assert.Equal(counts, TraceIdentity.Counts(Design.Of(k, s, t)));
    }

    [Fact]
    public void With_two_levels_the_contrasts_are_the_papers_effects()
    {
        var basis = new Contrasts(Design.Of(4, 2, 1));
        Assert.All(basis.Effects, x => Assert.Equal(Effect.LowIn(4, x).Column(4), basis.Column(x)));
        Assert.All(basis.Effects, x => Assert.Equal($"{Effect.LowIn(4, x)}", basis.Name(x)));
    }

    [Fact]
    public void The_transform_gives_the_product_with_each_effect() => Sampling.AssertAll(
        DesignRange.UpTo(runs: 100).With(Families.RowVectors),
        y =>
        {
            var basis = new Contrasts(y.Design);
            Assert.Equal(basis.Effects.Select(x => Vectors.Dot(basis.Column(x), y.Entries)), basis.Products(y.Entries));
        });

    [Fact]
    public void That_g_preserves_T_is_a_step_and_fails_outside_the_group()
    {
        var design = Design.Of(5, 2, 3);
        Assert.Contains(Shipped.Steps("trace-identity", design), step => step.Name == "each g in G^LP preserves T");
        Assert.False(TraceIdentity.IsPreservedBy([Permutation.Transposition(32, 0, 1)], design).Holds());
    }

    [Theory]
    [InlineData(5, 2, 3)]
    [InlineData(3, 3, 2)]
    public void Any_wrong_count_is_caught(int k, int s, int t) => Assert.All(Enumerable.Range(0, k + 1), d =>
    {
        var m = TraceIdentity.Counts(Design.Of(k, s, t));
        m[d]++;
        var result = Made.Decide(TraceIdentity.HoldsWith(m, Design.Of(k, s, t)));
        Assert.Equal(Verdict.Refuted, result.Verdict);
        Assert.StartsWith($"m({d}) is not {m[d]}", result.Detail);
    });

    [Theory]
    [InlineData(4)]
    [InlineData(5)]
    [InlineData(7)]
    public void At_t_equal_k_minus_1_Z3_finds_the_forbidden_pattern_and_it_is_real(int k)
    {
        var design = Design.Of(k, 2, k - 1);
        var result = Made.Decide(Shipped.Steps("image-degree", design));
        Assert.Equal((Verdict.Refuted, Evidence.Solver), (result.Verdict, result.Evidence));
        Assert.Equal("g(x1) = x1x2x3", result.Detail);
        Assert.Equal("x1x2x3", $"{TwoLevel.Image(result.Permutation, Effect.Of(0))}");
        Assert.True(new DesignGroup(design).Contains(result.Permutation));
    }

    [Theory]
    [InlineData(6, 2, 3, 2)]
    [InlineData(6, 2, 4, 2)]
    [InlineData(4, 3, 2, 1)]
    public void No_hypothesis_can_be_dropped(int k, int s, int t, int degree)
    {
        var y = new UnknownWeights(Case.Of(Design.Of(k, s, t)));
        Formula[] hypotheses = [y.AreSquares, y.KeepsTheNorm, y.HasNoConstant, y.KeepsTheTrace(1)];
        bool Follows(IEnumerable<Formula> from) =>
            !SolverTests.Z3.IsSatisfiable(y.Script.Ask([.. from, !y.HasNoTermAbove(degree)]));
        Assert.True(Follows(hypotheses));
        Assert.All(hypotheses, dropped => Assert.False(Follows(hypotheses.Except([dropped]))));
    }

    [Fact]
    public void The_exported_queries_differ_with_t()
    {
        var queries = new Prover(ShippedClaims.Catalogue) { Scope = new(6) }.Queries(["image-degree"])
            .Where(file => file.Name.EndsWith("order-1.smt2", StringComparison.Ordinal))
            .Select(file => file.Text[file.Text.IndexOf("(set-logic", StringComparison.Ordinal)..]).ToList();
        Assert.Equal(new Scope(6).Designs.Count(ImageDegree.Applies), queries.Count);
        Assert.Distinct(queries);
    }

    [Fact]
    public void A_vector_with_three_values_can_depend_on_two_factors() =>
        Assert.Equal(Verdict.Refuted, Made.Decide(OneFactor.TakesOnly([0, 1, 2], Case.Factorial(3, 3))).Verdict);

    [Theory]
    [InlineData("odd-strength", 5, 2, "it is false that no ρ_i keeps Row(M)")]
    [InlineData("even-strength", 5, 3, "it is false that the generators keep Row(M)")]
    public void Each_conjecture_fails_at_the_other_parity(string id, int k, int t, string detail) =>
        Assert.StartsWith(detail, Made.Decide(Shipped.Steps(id, Design.Of(k, 2, t))).Detail);
}
