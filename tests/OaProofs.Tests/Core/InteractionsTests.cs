using OaProofs.Arrays;
using OaProofs.Core;

namespace OaProofs.Tests.Core;

public class InteractionsTests
{
    private static readonly DesignRange Small = DesignRange.UpTo(runs: 64);

    [Fact]
    public void The_strength_is_that_of_the_margins() => Sampling.ForAll(Small.With(Families.Arrays), array =>
        Interactions.Strength(array.Factorial, array.Frequencies)
        == Strengths(array).Last(design => Margins.Feasible(Margins.Of(design), array.Frequencies)).Strength);

    [Fact]
    public void The_degree_is_that_of_the_least_row_space() => Sampling.ForAll(Small.With(Families.RowVectors), y =>
        Interactions.Degree(y.Factorial, y.Entries)
        == Strengths(y).First(design => RowSpace.Of(design).Contains(y.Entries)).Strength);

    [Fact]
    public void An_array_and_its_frequency_vector_give_each_other()
    {
        var array = FrequencyVector.ToArray([2, 3], [0, 2, 0, 1, 0, 0]);
        Assert.Equal("0 1\n0 1\n1 0", $"{array}");
        Assert.Equal([0, 2, 0, 1, 0, 0], FrequencyVector.Of(array));
        long[][] bad = [[1, 1, 1], [1, -1], [0, 0], [long.MaxValue, long.MaxValue]];
        Assert.All(bad, frequencies => Assert.Throws<InputException>(() => FrequencyVector.ToArray([2], frequencies)));
    }

    private static IEnumerable<Design> Strengths(Sample sample) =>
        Enumerable.Range(0, sample.Design.Factors + 1).Select(t => new Design(sample.Design.Levels, t));
}
