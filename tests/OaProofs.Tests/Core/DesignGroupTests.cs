using OaProofs.Core;

namespace OaProofs.Tests.Core;

public class DesignGroupTests
{
    private static readonly DesignRange Small = DesignRange.UpTo(runs: 72, levels: 6);

    // 1152 is from the paper; the others are from Traces (nauty 2.8.6) on the projector of the explicit matrix.
    [Theory]
    [InlineData(3, 2, 2, 1152)]
    [InlineData(4, 2, 1, 384)]
    [InlineData(4, 2, 2, 1920)]
    [InlineData(4, 2, 3, 3251404800)]
    [InlineData(10, 2, 2, 40874803200)]
    [InlineData(10, 2, 4, 40874803200)]
    [InlineData(11, 2, 4, 980995276800)]
    [InlineData(7, 3, 2, 1410877440)]
    public void Known_orders(int k, int s, int t, long order) =>
        Assert.Equal(order, new DesignGroup(Design.Of(k, s, t)).Order);

    [Fact]
    public void A_member_times_a_transposition_is_judged_as_the_row_space_judges_it() => Sampling.AssertAll(
        DesignRange.UpTo(runs: 256, levels: 6).Where(design => design.Symbols is not null || design.Variables <= 72)
            .With(Families.Members, Families.Members),
        s =>
        {
            var swap = Permutation.Transposition(s.First.Factorial.Runs, 0, s.Second.Permutation[0]);
            AssertJudgedRightly(s.First.Design, s.First.Permutation.Then(swap));
        },
        count: 400);

    // These keep much of the structure, so a test of too few pairs would let them through.
    [Fact]
    public void A_member_for_another_strength_or_order_of_levels_is_judged_as_the_row_space_judges_it() =>
        Sampling.AssertAll(Small.With(Families.Members), count: 150, asserts: g => Assert.All(
            from levels in new[] { g.Design.Levels, g.Design.Levels.Reverse() }
            from t in Enumerable.Range(1, g.Design.Factors - 1)
            select new Design(levels, t),
            related => AssertJudgedRightly(related, g.Permutation)));

    [Fact]
    public void A_member_applied_at_one_level_is_judged_as_the_row_space_judges_it() =>
        Sampling.AssertAll(DesignRange.UpTo(runs: 36).With(Families.Members), count: 300, asserts: g =>
        {
            var larger = new Design([2 + g.Length % 2, .. g.Design.Levels], 1 + g.Length / 2 % g.Design.Factors);
            int Image(int run) => run < g.Permutation.Degree ? g.Permutation[run] : run;
            AssertJudgedRightly(larger, Permutation.Of((int)larger.Variables, Image));
        });

    [Theory]
    [InlineData(2, 2, 1)]
    [InlineData(3, 2, 1)]
    [InlineData(3, 2, 2)]
    public void Membership_is_right_for_every_permutation(int k, int s, int t)
    {
        var group = new DesignGroup(Design.Of(k, s, t));
        var members = new PermutationGroup(1 << k, group.Generators.Select(g => g.ToPermutation())).Elements();
        Assert.True(members.SetEquals(Permutation.All(1 << k).Where(group.Contains)));
    }

    [Theory]
    [InlineData(4, 1)]
    [InlineData(5, 3)]
    public void Rho_is_no_symmetry_at_odd_strength(int k, int t)
    {
        var (design, rho) = (Design.Of(k, 2, t), FullFactorial.TwoLevel(k).Rho(0));
        AssertWitness(design, rho, new DesignGroup(design).WhyNot(rho));
    }

    [Fact]
    public void A_witness_reads_as_a_sentence() => Assert.Equal(
        "a feasible point with N = 8 has an image in which factors (1, 3) take levels (0, 0) 0 times, not 2",
        $"{new DesignGroup(Design.Of(3, 2, 2)).WhyNot(Permutation.Transposition(8, 0, 1))}");

    [Fact]
    public void A_wrong_degree_is_refused()
    {
        Assert.Throws<InputException>(() => new DesignGroup(Design.Of(2, 2, 2)).Contains(Permutation.Identity(5)));
    }

    [Theory]
    [InlineData(1, 10_000, 1, true)]
    [InlineData(14, 2, 13, true)]
    [InlineData(15, 2, 14, false)]
    [InlineData(15, 2, 0, false)]
    [InlineData(1000, 5, 4, true)]
    [InlineData(1000, 1000, 4, false)]
    public void An_order_that_is_too_long_is_left_to_its_formula(int k, int s, int t, bool given) =>
        Assert.Equal(given, new DesignGroup(Design.Of(k, s, t)).Order.HasValue);

    [Fact]
    public Task Orders_and_generators() => Verify(string.Join(
        '\n',
        from size in new (int K, int S, int[] T)[]
        {
            (1, 2, [1]), (2, 2, [1]), (4, 2, [0, 1, 2, 3]), (2, 3, [1]), (6, 10, [6]), (40, 2, [39, 40]),
        }
        from t in size.T
        let design = Design.Of(size.K, size.S, t)
        let table = new DesignGroup(design)
        select $"{design}: {table.Regime}, {table.Structure}, {table.OrderFormula} = {table.Order}\n" + string.Concat(
            table.Generators.Select(g =>
                $"  {g.Description} {(design.Variables <= 16 ? g.ToPermutation() : null)}\n"))));

    private static void AssertJudgedRightly(Design design, Permutation g)
    {
        var group = new DesignGroup(design);
        var isMember = RowSpace.Of(design).IsKeptBy(g);
        var witness = group.WhyNot(g);
        Assert.Equal((isMember, isMember), (group.Contains(g), witness is null));
        if (witness is not null)
        {
            AssertWitness(design, g, witness);
        }
    }

    private static void AssertWitness(Design design, Permutation g, Witness witness)
    {
        long[] point = [.. witness.Point], image = [.. witness.Image];
        Assert.True(Margins.Feasible(Margins.Of(design), point));
        Assert.Equal(g.Apply(point), image);
        var margin = Margins.Of(design)
            .Single(m => m.Factors.SequenceEqual(witness.Factors) && m.Levels.SequenceEqual(witness.Levels));
        Assert.False(margin.Holds(image, point.Sum()));
    }
}
