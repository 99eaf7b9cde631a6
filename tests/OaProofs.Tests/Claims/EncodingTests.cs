using OaProofs.Claims;
using OaProofs.Claims.Appendix;
using OaProofs.Claims.Classification;
using OaProofs.Claims.Encodings;
using OaProofs.Core;
using OaProofs.Smt;
using OaProofs.Tests.Core;
using OaProofs.Tests.Smt;
using OaProofs.Verification;

namespace OaProofs.Tests.Claims;

public class EncodingTests
{
    private static readonly string[] Roots =
    [
        "theorem-1", "theorem-2", "lemma-12", "lemma-13", "lemma-14", "classification", "odd-images",
        "coefficient-grid", "image-degree", "one-factor",
    ];

    // Hypotheses that are too strong would prove too much, so every true instance must satisfy them.
    [Fact]
    public void Every_real_element_satisfies_the_hypotheses() => Sampling.AssertAll(
        DesignRange.TwoLevel(maxK: 4).Where(design => design is { Factors: >= 3, Strength: 2 }).With(Families.Members),
        m =>
        {
            var (k, element) = (m.Design.Factors, m.Permutation);
            var g = new UnknownImages(Case.TwoLevel(k), count: k);

            // Some renaming of factors must bring the first image to one of the shapes that stand for the rest.
            var renamed =
                Permutation.All(k).Select(p => element.Then(FullFactorial.TwoLevel(k).PermuteFactors(f => p[f])))
                .First(h => Shape.Of(TwoLevel.Image(h, Effect.Of(0))) is not { } shape || g.Shapes.Contains(shape));
            long[][] images = [.. Effect.Matrix(k, 1)[1..].Select(x => renamed.Apply(x))];
            var pinned = Formula.All(images.SelectMany((image, i) =>
                image.Select((entry, run) => entry < 0 ? g[i + 1].IsMinusAt(run) : !g[i + 1].IsMinusAt(run))));
            Assert.Equal(images, g.Decode(SolverTests.Z3.Satisfy(g.Script.Ask(g.Hypotheses, pinned), default)));
        },
        count: 20);

    [CrossCheckFact("some seconds")]
    public void An_image_can_be_each_of_the_140_sign_valued_vectors_at_k4_and_nothing_else()
    {
        var script = new Script(Logic.BitVectors);
        var image = new UnknownImage(script, "y", 4);
        var runs = Enumerable.Range(0, 16).ToArray();
        Formula Is(long[] vector) =>
            Formula.All(runs.Select(run => vector[run] < 0 ? image.IsMinusAt(run) : !image.IsMinusAt(run)));
        var rows = TwoLevel.RowSpace(4, 2);
        Formula[] vectors = [.. Combinatorics.Subsets(16, 8)
            .Select(low => Array.ConvertAll(runs, run => low.Contains(run) ? -1L : 1)).Where(rows.Contains).Select(Is)];
        Assert.Equal(140, vectors.Length);
        Assert.False(SolverTests.Z3.IsSatisfiable(script.Ask(image.IsWellFormed, !Formula.Any(vectors))));
        Assert.All(vectors, vector =>
            Assert.True(SolverTests.Z3.IsSatisfiable(script.Ask(image.IsWellFormed, vector))));
    }

    [Fact]
    public void The_short_count_of_a_generated_group_is_a_lower_bound() =>
        Sampling.AssertAll(SmallGroups.Generators, generators =>
    {
        var group = new PermutationGroup(generators[0].Degree, generators);
        Assert.InRange(Generators.AtLeast(group), 1, group.Order);
    });

    [Fact]
    public void The_second_proof_shares_only_Lemma_4_and_the_introduction_with_the_first()
    {
        Assert.Equal(
            ["effect-basis", "lemma-4", "same-row-space", "strength"],
            Shipped.Under("theorem-1", "theorem-2").Intersect(Shipped.Under("second-proof")).Order());
        Assert.Empty(Shipped.Under("lemma-15").Intersect(["lemma-11", "lemma-12", "lemma-13", "lemma-14"]));
    }

    [Fact]
    public Task The_38_shapes() => Verify(string.Join(
        '\n',
        FourTermShapes.Classes.Select(members => members.First()).OrderBy(shape => shape.Interactions).Select(shape =>
            $"{shape,-20} {Shape.Signs.Count(signs => shape.IsSignValued(Shape.MostFactors, signs))} "
            + "of 16 sign patterns are ±1-valued")));

    // Lemma 15 starts at k = 4. The queries for k = 3 are the same but shorter, and are pinned for the rest.
    [Fact]
    public Task The_SMT_text() => Verify(string.Join(
        '\n',
        from query in new Prover(ShippedClaims.Catalogue) { Scope = new(4) }.Queries(Roots)
        where !query.Name.Contains("-twin") && query.Name.Split('.') is
            ["lemma-15", "k4", "four-cycle", _] or ["rigidity", "k4-s2" or "k2-s3", ..]
            or ["odd-images", "k3-s2-t1", ..] or ["coefficient-grid", "k3-s2-t2", ..]
            or ["image-degree", "k3-s2-t1" or "k2-s3-t1", ..] or ["one-factor", "k2-s3", ..]
            or [_, "k3" or "every-k-and-t", ..]
        select query.Text));
}
