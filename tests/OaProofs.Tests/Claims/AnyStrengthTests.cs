using OaProofs.Claims.AnyStrength;
using OaProofs.Claims.Corollaries;
using OaProofs.Claims.Encodings;
using OaProofs.Core;
using OaProofs.Smt;
using OaProofs.Tests.Smt;
using OaProofs.Tests.Verification;
using OaProofs.Verification;

namespace OaProofs.Tests.Claims;

/// <summary>The claims for any strength need their hypotheses, and their encodings assume nothing false.</summary>
public class AnyStrengthTests
{
    [Fact]
    public void The_corollaries_say_that_they_rest_on_the_classifications_graph() =>
        Assert.All(["odd-images", "even-images"], id =>
        {
            Assert.Contains("distance-ties", Shipped.Claim(id).Premises);
            Assert.StartsWith("A corollary of the classification's argument", Shipped.Claim(id).Method);
        });

    [Theory]
    [InlineData("even-images", 3, 2, 2)]
    [InlineData("odd-images", 4, 3, 1)]
    public void The_images_are_not_single_terms_at_t_equal_k_minus_1(string id, int k, int t, int maxOrder)
    {
        var image = RefutingImage(id, k, t);
        Assert.False(image.IsSignedTerm && image.Terms[0].Effect.Order <= maxOrder);
    }

    [Theory]
    [InlineData(4, 2)]
    [InlineData(6, 4)]
    public void Odd_images_fails_at_even_strength(int k, int t) =>
        Assert.Equal(2, RefutingImage("odd-images", k, t).Terms.Single().Effect.Order);

    [Theory]
    [InlineData(1, 1)]
    [InlineData(3, 2)]
    [InlineData(5, 3)]
    [InlineData(6, 4)]
    public void A_grid_twice_as_coarse_fails(int k, int t)
    {
        var result = Made.Decide(CoefficientGrid.MultiplesOfTwoToThe(2 - t, Case.TwoLevel(k, t)));
        Assert.Equal(Verdict.Refuted, result.Verdict);
        Assert.EndsWith("takes only the values ±1", result.Detail);
        Assert.Contains(t == 1 ? "" : $"/{1 << (t - 1)}", result.Detail);
    }

    [Fact]
    public void Opposite_edges_of_the_folded_4_cube_need_not_be_parallel() =>
        Assert.Equal(Verdict.Refuted, Made.Decide(OppositeEdges.AreParallel(3, folded: true)).Verdict);

    // Hypotheses that are too strong would prove too much, so every true instance must satisfy them.
    [Fact]
    public void Every_real_element_satisfies_the_hypotheses() => Sampling.AssertAll(
        DesignRange.TwoLevel(maxK: 6).Where(design => design.Strength >= 1 && design.Strength < design.Factors)
            .Where(design => design.Factors <= 4 || design.Strength < design.Factors - 1).With(Families.Members),
        m =>
        {
            var (k, t, element) = (m.Design.Factors, m.Design.Strength, m.Permutation);
            var g = new UnknownPermutation(Case.Of(m.Design));
            var sources = element.Inverse();
            IEnumerable<Formula> Pin(string unknown, int run) =>
                from factor in Enumerable.Range(0, k)
                let isLow = new Formula($"g_{unknown}_low{factor + 1}")
                select Effect.LowIn(k, run).Has(factor) ? isLow : !isLow;
            int Offset(int run) => sources[0] ^ sources[run];
            var offsets = t <= k - 2
                ? Enumerable.Range(1, k).SelectMany(i => Pin($"step{i}", Offset(element.Degree >> i)))
                : Enumerable.Range(1, element.Degree - 1).SelectMany(run => Pin($"offset{run}", Offset(run)));
            var pinned = Pin("origin", sources[0]).Concat(offsets);

            // What the encoding says of an image is what the element does.
            var x = Effect.Basis(k, t)[1..].ElementAt(m.Length % (Effect.Basis(k, t).Length - 1));
            var image = TwoLevel.Image(element, x);
            var described = Effect.Basis(k, t).Select(target =>
                image.IsSignedTerm && image.Terms[0].Effect == target ? g.Sends(x, target) : !g.Sends(x, target));

            var model = SolverTests.Z3.Satisfy(g.Script.Ask([g.Hypotheses, .. pinned, .. described]));
            Assert.Equal(element, g.Replay(model, _ => true).Permutation);
        },
        count: 30);

    [Fact]
    public void A_model_that_is_no_element_does_not_replay()
    {
        // Each step is given by the factors that it changes.
        static Fact Replay(params int[] steps)
        {
            var values =
                from run in steps.Index().Select(step => ($"step{step.Index + 1}", step.Item)).Append(("origin", 0))
                from factor in Enumerable.Range(0, 3)
                select $"(g_{run.Item1}_low{factor + 1} {(run.Item2 >> factor) & 1})";
            return new UnknownPermutation(3, 1).Replay(new($"({string.Concat(values)})"), _ => true);
        }

        Assert.NotNull(Replay(0b001, 0b100, 0b010));
        Assert.Null(Replay(0b001, 0b001, 0b010));
        Assert.Null(Replay(0b111, 0b100, 0b010));
    }

    [Fact]
    public void The_polynomials_coefficients_are_those_of_its_vector()
    {
        const int K = 4, T = 3;
        var y = new UnknownPolynomial(Case.TwoLevel(K, T));
        var effects = Effect.Basis(K, T);
        var values = effects.ToDictionary(x => x, x => y.Script.Integer($"value_{x}"));
        var isCubic = !y.ScaledCoefficient(Effect.Of(0, 1, 2)).Is(0);
        var defined = effects.Select(x => values[x].Is(y.ScaledCoefficient(x)));
        var model = SolverTests.Z3.Satisfy(y.Script.Ask([y.IsSignValued, y.IsSmallExample, isCubic, .. defined]));
        Assert.Equal(
            y.Decode(model).Terms.Select(term => (term.Effect, term.J << T)),
            effects.OrderBy(x => (x.Order, x.Mask)).Select(x => (x, (long)model[values[x]])).Where(x => x.Item2 != 0));
    }

    // The replay has accepted the permutation, and the row space of the margins must do so too.
    private static Expansion RefutingImage(string id, int k, int t)
    {
        var result = Made.Decide(Shipped.Steps(id, Design.Of(k, 2, t)));
        Assert.Equal((Verdict.Refuted, Evidence.Solver), (result.Verdict, result.Evidence));
        Assert.True(RowSpace.Of(Design.Of(k, 2, t)).IsKeptBy(result.Permutation));
        var image = TwoLevel.Image(result.Permutation, Effect.Of(0));
        Assert.StartsWith($"g(x1) = {image}, ", result.Detail);
        return image;
    }
}
