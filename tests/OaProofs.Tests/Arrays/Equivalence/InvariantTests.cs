using FsCheck.Fluent;
using OaProofs.Arrays;
using OaProofs.Arrays.Classification;
using OaProofs.Arrays.Equivalence;
using OaProofs.Arrays.Statistics;
using static OaProofs.Arrays.Equivalence.DesignEquivalence;

namespace OaProofs.Tests.Arrays.Equivalence;

public class InvariantTests
{
    [Fact]
    public void An_isomorphism_keeps_the_strength_and_word_lengths_of_any_design() =>
        Sampling.AssertAll(Designs.Any(12, 5, 4), given =>
        {
            var image = Designs.Scramble(given.Design, Relation.Isomorphism, new(given.Seed));
            Assert.Equal(Inspection.Of(given.Design).Strength, Inspection.Of(image).Strength);
            Assert.Equal(WordLengths.Of(given.Design).AsEnumerable(), WordLengths.Of(image));
        });

    [Theory]
    [InlineData(16, 2, 2, Relation.Isomorphism)]
    [InlineData(18, 3, 2, Relation.Isomorphism)]
    [InlineData(16, 2, 2, Relation.OD)]
    [InlineData(64, 2, 4, Relation.OD)]
    public void A_group_element_keeps_the_invariants_of_an_orthogonal_array(int runs, int s, int t, Relation under)
    {
        var arrays = new ArrayFamily(runs, s, t, under).Classify().SelectMany(classes => classes).ToList();
        var cases = Arb.From(
            Gen.Choose(0, arrays.Count - 1).Zip(Gen.Choose(0, 1 << 30)),
            given => Enumerable.Range(0, given.Item1).Select(earlier => (earlier, given.Item2)));
        Sampling.AssertAll(cases, given =>
        {
            var array = arrays[given.Item1];
            var image = Designs.Scramble(array, under, new(given.Item2));
            Assert.Equal(CanonicalForm(array, under), CanonicalForm(image, under));
            if (under == Relation.OD)
            {
                Assert.Equal(Inspection.Of(array).Strength / 2, Inspection.Of(image).Strength / 2);
                return;
            }

            Assert.Equal(Inspection.Of(array).Strength, Inspection.Of(image).Strength);
            Assert.Equal(WordLengths.Of(array).AsEnumerable(), WordLengths.Of(image));
        }, count: 40);
    }

    [Fact]
    public void OD_equivalence_does_not_keep_an_odd_strength()
    {
        var third = Designs.Parse("0000 0011 0101 0110 1001 1010 1100 1111");
        var second = Designs.Parse("0000 0011 0101 0110 1000 1011 1101 1110");
        Assert.NotNull(FindMap(third, second, Relation.OD));
        Assert.Equal((3, 2), (Inspection.Of(third).Strength, Inspection.Of(second).Strength));
    }

    /// <summary>
    /// Negating a block of four columns whose product is constant gives another Hadamard matrix. From a doubled matrix
    /// of order 12 this reaches all the classes of order 24 but Paley's.
    /// </summary>
    [CrossCheckFact("a minute")]
    public void The_60_Hadamard_matrices_of_order_24_give_130_saturated_arrays()
    {
        var half = Designs.Paley(11);
        List<FactorialDesign> found = [];
        HashSet<FactorialDesign> forms = [];
        Visit(new(24, Enumerable.Repeat(2, 24), (r, f) => half[r % 12, f % 12] ^ (r / 12 * (f / 12))));
        Visit(Designs.Paley(23));
        for (var next = 0; next < found.Count; next++)
        {
            var matrix = found[next];
            var transpose = new FactorialDesign(24, matrix.Levels, (r, f) => matrix[f, r]);
            Switches(matrix).Append(transpose).ToList().ForEach(Visit);
        }

        var arrays = found.SelectMany(_ => Enumerable.Range(0, 24), (matrix, first) =>
            CanonicalForm(Hadamard.Normalize(new(24, matrix.Levels, (r, f) => matrix[r, (f + first) % 24]))));
        Assert.Equal((60, 130), (found.Count, arrays.Distinct().Count()));

        void Visit(FactorialDesign matrix)
        {
            Assert.True(Hadamard.IsMatrix(matrix));
            found.AddRange(forms.Add(CanonicalForm(Hadamard.Normalize(matrix), Relation.OD)) ? [matrix] : []);
        }
    }

    private static IEnumerable<FactorialDesign> Switches(FactorialDesign h) =>
        from a in Enumerable.Range(0, h.Factors)
        from b in Enumerable.Range(0, a)
        from c in Enumerable.Range(0, b)
        from d in Enumerable.Range(0, c)
        where Enumerable.Range(0, h.Runs).DistinctBy(r => h[r, a] ^ h[r, b] ^ h[r, c] ^ h[r, d]).Count() == 1
        select new FactorialDesign(h.Runs, h.Levels, (r, f) =>
            h[r, f] ^ ((f == a || f == b || f == c || f == d) && h[r, a] == h[r, b] && h[r, a] == h[r, c] ? 1 : 0));
}
