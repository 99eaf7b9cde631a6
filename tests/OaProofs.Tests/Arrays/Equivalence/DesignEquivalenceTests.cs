using OaProofs.Arrays;
using OaProofs.Arrays.Equivalence;
using OaProofs.Core;
using static OaProofs.Arrays.Equivalence.DesignEquivalence;

namespace OaProofs.Tests.Arrays.Equivalence;

public class DesignEquivalenceTests
{
    [Theory]
    [InlineData(Relation.Isomorphism, 2)]
    [InlineData(Relation.Isomorphism, 5)]
    [InlineData(Relation.OD, 2)]
    public void A_group_element_keeps_the_canonical_form_and_is_found_again(Relation under, int maxLevels) =>
        Sampling.AssertAll(Designs.Any(20, 8, maxLevels), given =>
        {
            var image = Designs.Scramble(given.Design, under, new(given.Seed));
            var form = CanonicalForm(given.Design, under);
            Assert.Equal(form, CanonicalForm(image, under));
            Assert.Equal(image, FindMap(given.Design, image, under).Apply(given.Design));
            Assert.Equal(form, FindMap(image, form, under).Apply(image));
        });

    [Theory]
    [InlineData(Relation.Isomorphism, 3)]
    [InlineData(Relation.OD, 2)]
    public void Groups_and_verdicts_agree_with_brute_force(Relation under, int maxLevels) =>
        Sampling.AssertAll(Designs.Any(6, 3, maxLevels), given =>
        {
            var (design, random) = (given.Design, new Random(given.Seed));
            var orbit = Designs.Orbit(design, under).ToList();
            Assert.Equal(orbit.Count(Designs.Key(design).Equals), AutomorphismGroupOrder(design, under));
            Assert.Contains(Designs.Key(CanonicalForm(design, under)), orbit);

            var other = new FactorialDesign(design.Runs, design.Levels, (r, f) =>
                r == 0 ? random.Next(design.Levels[f]) : design[r, f]);
            var equivalent = orbit.Contains(Designs.Key(other));
            Assert.Equal(equivalent, FindMap(design, other, under) is not null);
            Assert.Equal(equivalent, CanonicalForm(design, under).Equals(CanonicalForm(other, under)));
        });

    [Fact]
    public void The_twelve_run_array_has_the_Mathieu_groups()
    {
        var array = Hadamard.Normalize(Designs.Paley(11));
        Assert.Equal(7920, AutomorphismGroupOrder(array));
        Assert.Equal(95040, AutomorphismGroupOrder(array, Relation.OD));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(19)]
    [InlineData(31)]
    public void Hadamard_matrices_need_no_normalising_under_OD(int prime)
    {
        var (matrix, random) = (Designs.Paley(prime), new Random(prime));
        var signs = random.GetItems([0, 1], matrix.Runs);
        var negated = new FactorialDesign(matrix.Runs, matrix.Levels, (r, f) => matrix[r, f] ^ signs[r]);
        var image = Designs.Scramble(negated, Relation.Isomorphism, random);
        Assert.True(Hadamard.IsMatrix(image));
        Assert.Equal(image, FindMap(matrix, image, Relation.OD).Apply(matrix));
    }

    [Fact]
    public void A_Hadamard_matrix_with_few_automorphisms_is_labelled()
    {
        var (half, rows) = (Designs.Paley(19), Enumerable.Range(0, 20).ToArray());
        new Random(1).Shuffle(rows);
        var array = Hadamard.Normalize(new(40, Enumerable.Repeat(2, 40), (r, f) =>
            f < 20 ? half[r % 20, f] : half[rows[r % 20], f - 20] ^ (r / 20)));
        var image = Designs.Scramble(array, Relation.OD, new(2));
        Assert.Equal(image, FindMap(array, image, Relation.OD).Apply(array));
    }

    [Theory]
    [InlineData(11)]
    [InlineData(43)]
    public void A_factor_that_pairs_opposite_runs_changes_no_group(int prime)
    {
        var array = Designs.FoldedHadamard(prime);
        var image = Designs.Scramble(array, Relation.Isomorphism, new(prime));
        var twoLevel = array.Project([.. Enumerable.Range(1, array.Factors - 1)]);
        Assert.Equal(AutomorphismGroupOrder(twoLevel), AutomorphismGroupOrder(image));
        Assert.Equal(image, FindMap(array, image).Apply(array));
    }

    [Fact]
    public void Paley_and_Sylvester_differ_at_order_32() =>
        Assert.Null(FindMap(Designs.Paley(31), Designs.Sylvester(32), Relation.OD));

    [Fact]
    public void OD_equivalence_joins_designs_that_are_not_isomorphic()
    {
        var (repeated, fraction) = (Designs.Parse("000 011 100 111"), Designs.Parse("000 010 100 110"));
        fraction = new(4, [2, 2, 2], (r, f) => fraction[r, f]);
        Assert.Null(FindMap(repeated, fraction));
        Assert.NotNull(FindMap(repeated, fraction, Relation.OD).Pivot);
    }

    [Fact]
    public void A_constant_column_is_a_column_of_signs() =>
        Assert.NotNull(FindMap(Designs.Parse("00 10"), Designs.Parse("00 11"), Relation.OD));

    [Fact]
    public void Designs_of_different_shapes_are_not_equivalent()
    {
        Assert.Null(FindMap(Designs.Parse("00 11"), Designs.Parse("00 11 11")));
        Assert.Null(FindMap(Designs.Parse("00 11"), Designs.Parse("000 111")));
        Assert.Null(FindMap(Designs.Parse("00 11 11"), Designs.Parse("00 11 12")));
    }

    [Fact]
    public void Repeated_runs_are_counted_apart_from_the_group()
    {
        var design = Designs.Parse("00 11 00 11 00");
        Assert.Equal(2, AutomorphismGroupOrder(design));
        Assert.Equal(12, RepeatedRunPermutations(design));
    }

    [Fact]
    public void OD_equivalence_refuses_three_levels() => Assert.Contains(
        "factor 2 has 3",
        Assert.Throws<InputException>(() => CanonicalForm(Designs.Parse("00 12"), Relation.OD)).Message);

    [Fact]
    public void A_map_refuses_a_design_of_another_shape()
    {
        var map = FindMap(Designs.Parse("00 11"), Designs.Parse("01 10"));
        Assert.Throws<InputException>(() => map.Apply(Designs.Parse("00 12")));
        Assert.Throws<InputException>(() => map.Apply(Designs.Parse("00 11 11")));
    }
}
