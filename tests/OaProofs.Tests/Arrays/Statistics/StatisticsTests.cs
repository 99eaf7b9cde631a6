using Fractions;
using FsCheck;
using FsCheck.Fluent;
using OaProofs.Arrays;
using OaProofs.Arrays.Statistics;
using OaProofs.Core;
using static OaProofs.Tests.Arrays.Files.Fixtures;

namespace OaProofs.Tests.Arrays.Statistics;

public class StatisticsTests
{
    /// <summary>Projections of orthogonal arrays and of a mixed factorial, and designs with random entries.</summary>
    private static readonly Arbitrary<FactorialDesign> Designs = Arb.From(
        Gen.OneOf(
            from whole in Gen.Elements(Eight, Nine, Twelve, Factorial(2, 3, 4, 2))
            from factors in Gen.Shuffle(Enumerable.Range(0, whole.Factors).ToArray())
            from kept in Gen.Choose(1, 6)
            select whole.Project([.. factors.Take(kept)]),
            from runs in Gen.Choose(1, 12)
            from factors in Gen.Choose(1, 6)
            from levels in Gen.Elements(2, 2, 2, 3, 5).ArrayOf(factors)
            from entries in Gen.Choose(0, 29).ArrayOf(runs * factors)
            select new FactorialDesign(runs, levels, (run, f) => entries[(run * factors) + f] % levels[f])),
        design => Combinatorics.SubsetsInPlace(design.Factors, design.Factors - 1).Where(set => set is not [])
            .Select(design.Project));

    [Fact]
    public void Word_lengths_are_those_of_the_definition() =>
        Sampling.AssertAll(Designs, design => Assert.Equal(ByContrasts(design), WordLengths.Of(design)));

    [Fact]
    public void So_are_those_from_the_margins() => Sampling.AssertAll(Designs, design => Assert.Equal(
        ByContrasts(design),
        MarginSquares.Sums(design, default).Select(sum => new Fraction(sum, design.Runs * design.Runs))));

    [Fact]
    public void Strength_from_word_lengths_is_strength_by_counting() => Sampling.AssertAll(Designs, design =>
    {
        var strength = Inspection.Of(design).Strength;
        Assert.True(Balance.HasStrength(design, strength));
        Assert.False(Balance.HasStrength(design, strength + 1));
        Assert.Equal(strength < design.Factors, Inspection.Of(design).FindShortfall().Sets.Length > 0);
    });

    [Fact]
    public void Word_lengths_of_the_Hamming_code_span_several_machine_words()
    {
        // The saturated regular design in 128 runs has a word for each line of PG(6, 2): 127 · 126 / 6.
        var design = new FactorialDesign(128, Enumerable.Repeat(2, 127), (run, f) => int.PopCount(run & (f + 1)) % 2);
        var pattern = WordLengths.Of(design);
        Assert.Equal([1, 0, 0, 2667], pattern[..4].Select(words => (int)words));
        Assert.Equal(Fraction.Pow(2, 120), pattern.Aggregate(Fraction.Zero, (sum, words) => sum + words));
        Assert.Equal([(128, 2667), (0, 330708)], JCharacteristics.Of(design).Frequencies(3));
    }

    [Fact]
    public void J_characteristics_have_level_0_as_plus_one()
    {
        var j = JCharacteristics.Of(Design("001 010 100 111"));
        Assert.Equal((0, -4), (j[[0, 1]], j[[0, 1, 2]]));
        Assert.Equal([(4, 165)], JCharacteristics.Of(Twelve).Frequencies(3));
        Assert.Equal(Enumerable.Range(3, 9), JCharacteristics.Of(Twelve).QuickOrdersAbove(2));
        Assert.Null(JCharacteristics.Of(Nine));
    }

    [Fact]
    public void Mixed_levels_have_an_index_for_each_choice_of_level_counts()
    {
        Assert.Equal<int>([3], Balance.Indices(Twelve, 2));
        Assert.Equal<int>([4, 6, 8, 12], Balance.Indices(Factorial(2, 3, 4, 2), 2));
    }

    [Fact]
    public void Two_swapped_entries_are_traced_to_their_column()
    {
        var shortfall = Inspection.Of(Design("0000 0122 0211 1011 1120 1202 2022 2101 2210")).FindShortfall();
        Assert.Equal([[1, 2], [2, 3]], shortfall.Sets.Select(set => set.Factors.ToArray()));
        Assert.Equal<int>([2], shortfall.CommonFactors);
    }

    [Fact]
    public void Any_one_changed_dropped_or_added_run_is_found() => Sampling.AssertAll(
        Arb.From(
            from design in Gen.Elements(Eight, Nine, Twelve, Factorial(2, 3, 4, 2))
            from run in Gen.Choose(0, design.Runs - 1)
            from shifts in Gen.Elements(0, 0, 1).ArrayOf(design.Factors)
            from factor in Gen.Choose(0, design.Factors - 1)
            select (design, run, shifts.Select((shift, f) => f == factor ? 1 : shift).ToArray())),
        sample =>
        {
            var (design, run, shifts) = sample;
            int[] right = [.. shifts.Select((_, f) => design[run, f])];
            int Wrong(int f) => (right[f] + shifts[f]) % design.Levels[f];
            RunRepair Repair(int runs, Func<int, int, int> entry) => RunRepair.Find(new(runs, design.Levels, entry));

            var changed = Repair(design.Runs, (r, f) => r == run ? Wrong(f) : design[r, f]);
            Assert.Equal(right, changed.Levels?.ToArray());
            Assert.Equal(right, Repair(design.Runs - 1, (r, f) => design[r < run ? r : r + 1, f]).Levels?.ToArray());
            var extra = Repair(design.Runs + 1, (r, f) => r == 0 ? Wrong(f) : design[r - 1, f]);
            Assert.Equal((0, null, Inspection.Of(design).Strength), (extra.Run, extra.Levels, extra.Strength));
        });

    [Fact]
    public void No_repair_is_offered_when_one_run_is_not_enough() =>
        Assert.Null(RunRepair.Find(Design("1000 1001 0101 1100 0011 1010 0111 1111")));

    [Fact]
    public void The_best_omissions_are_those_of_trying_all() => Sampling.AssertAll(Arb.From(Spoilt()), design =>
    {
        var inspection = Inspection.Of(design);
        var toBeat = inspection.Strength;
        List<string> expected = [];
        foreach (var size in new[] { 1, 2 })
        {
            var tried = Combinatorics.Subsets(design.Factors, size).Select(set => (Set: set, Strength: Inspection.Of(
                design.Project([.. Enumerable.Range(0, design.Factors).Except(set)])).Strength)).ToArray();
            var best = tried.Max(omission => omission.Strength);
            expected.AddRange(tried.Where(omission => omission.Strength == best && best > toBeat)
                .Select(omission => $"{string.Join(' ', omission.Set)}: {best}"));
            toBeat = Math.Max(toBeat, best);
        }

        Assert.Equal(expected, inspection.FindOmissions().Select(o => $"{string.Join(' ', o.Factors)}: {o.Strength}"));
    });

    [Fact]
    public void Frequencies_are_proportional_when_main_effects_are_uncorrelated() => Sampling.AssertAll(
        Arb.From(Gen.OneOf(Spoilt(), Designs.Generator)),
        design =>
        {
            var indicators = Enumerable.Range(0, design.Factors).SelectMany(f => Enumerable.Range(0, design.Levels[f])
                .Select(level => (Factor: f, Runs: design.Column(f).ToArray().Select(x => x == level ? 1 : 0))));
            var uncorrelated = indicators.All(a => a.Runs.Sum() > 0 && indicators.All(b => a.Factor == b.Factor
                || a.Runs.Zip(b.Runs, (x, y) => x * y).Sum() * design.Runs == a.Runs.Sum() * b.Runs.Sum()));
            Assert.Equal(uncorrelated && design.Factors > 1, Inspection.Of(design).HasProportionalFrequencies);
        });

    /// <summary>Regular fractions in 16 runs, some with four-level factors, whole or collapsed to three.</summary>
    private static Gen<FactorialDesign> Spoilt() =>
        from factors in Gen.Choose(3, 7)
        from levels in Gen.Elements(2, 2, 2, 2, 2, 3, 4).ArrayOf(factors)
        from low in Gen.Choose(1, 15).ArrayOf(factors)
        from high in Gen.Choose(1, 15).ArrayOf(factors)
        select new FactorialDesign(16, levels, (run, f) =>
            ((int.PopCount(run & low[f]) % 2) + (2 * (int.PopCount(run & high[f]) % 2))) % levels[f]);

    private static FactorialDesign Factorial(params int[] levels) => new(
        levels.Aggregate((a, b) => a * b),
        levels,
        (run, f) => run / levels[..f].Aggregate(1, (a, b) => a * b) % levels[f]);

    /// <summary>Xu and Wu's definition: squared means of all products of orthonormal (Helmert) contrasts.</summary>
    private static Fraction[] ByContrasts(FactorialDesign design)
    {
        var pattern = Enumerable.Repeat(Fraction.Zero, design.Factors + 1).ToArray();
        void Visit(int factor, int length, long[] products, Fraction scale)
        {
            if (factor == design.Factors)
            {
                pattern[length] += scale * Fraction.Pow(new Fraction(products.Sum(), (long)design.Runs), 2);
                return;
            }

            Visit(factor + 1, length, products, scale);
            for (var c = 1; c < design.Levels[factor]; c++)
            {
                int Contrast(int level) => level < c ? 1 : level == c ? -c : 0;
                long[] next = [.. products.Select((product, run) => product * Contrast(design[run, factor]))];
                Visit(factor + 1, length + 1, next, scale * new Fraction(design.Levels[factor], c * (c + 1)));
            }
        }

        Visit(0, 0, [.. Enumerable.Repeat(1L, design.Runs)], Fraction.One);
        return pattern;
    }
}
