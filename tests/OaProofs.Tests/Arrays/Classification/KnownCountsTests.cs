using OaProofs.Arrays.Classification;
using OaProofs.Arrays.Equivalence;
using static OaProofs.Tests.Arrays.Classification.ClassifyCommandTests;

namespace OaProofs.Tests.Arrays.Classification;

/// <summary>Counts from outside the project, for k = t + 1, t + 2 and so on.</summary>
public class KnownCountsTests
{
    // From OApackage 2.7.20.
    [CrossCheckTheory("some seconds")]
    [InlineData(12, 2, "2 1 2 2 1 1 1 1 1 0")]
    [InlineData(16, 2, "3 5 11 27 55 80 87 78 58 36 18 10 5 0")]
    [InlineData(20, 2, "3 3 11 75 474 1603 2477 2389 1914 1300 730 328 124 40 11 6 3 0")]
    [InlineData(24, 2, "4 10 63 1350 57389")]
    [InlineData(32, 3, "3 5 10 17 33 34 32 22 23 12 10 5")]
    [InlineData(48, 3, "4 10 45 397 8383")]
    [InlineData(64, 4, "3 5 7 3 0")]
    public void Two_level_isomorphism_classes(int runs, int strength, string counts) =>
        Assert.Equal(counts, string.Join(' ', Counts(new(runs, 2, strength)).Take(counts.Split(' ').Length)));

    // From OApackage 2.7.20.
    [Theory]
    [InlineData("-N 12 -t 2 --levels 3,2^5", "2 3 1 0")]
    [InlineData("-N 16 -t 2 --levels 4,2^13", "3 10 28 65 110 123 110 72 38 15 8 0")]
    [InlineData("-N 16 -t 2 --levels 8,2^9", "1 1 2 1 1 1 1 0")]
    [InlineData("-N 18 -t 2 --levels 3^7,2", "4 12 10 8 3 3")]
    [InlineData("-N 20 -t 2 --levels 5,2^9", "3 10 15 38 30 4 1 0")]
    [InlineData("-N 24 -t 2 --levels 4,2^5", "4 25 552 21757")]
    [InlineData("-N 40 -t 3 --levels 5,2^7", "3 7 1 1 0")]
    [InlineData("-N 48 -t 3 --levels 6,2^8", "4 14 30 74 45 0")]
    public void Mixed_level_isomorphism_classes(string flags, string counts) =>
        Assert.Equal(counts, string.Join(' ', ClassifyCommandTests.Counts(Classify($"{flags} --json"))));

    [CrossCheckTheory("several seconds")]
    [InlineData("-N 24 -t 2 --levels 4,3,2^4", "5 131 6412 226330")]
    [InlineData("-N 36 -t 2 --levels 3^3,2", "24 26095")]
    [InlineData("-N 48 -t 3 --levels 3,2^10", "4 21 134 938 3056 5018 3 0")]
    [InlineData("-N 64 -t 3 --levels 4^3,2^5", "10 107 237 255 126")]
    public void Larger_mixed_level_isomorphism_classes(string flags, string counts) =>
        Mixed_level_isomorphism_classes(flags, counts);

    // The published counts for OA(27, k, 3, 2).
    [Fact]
    public void Three_level_isomorphism_classes() => Assert.Equal([9, 711], Counts(new(27, 3, 2)).Take(2));

    // The main classes of Latin squares, OEIS A003090.
    [Theory]
    [InlineData(3, 1)]
    [InlineData(4, 2)]
    [InlineData(5, 2)]
    public void Latin_squares(int order, int classes) =>
        Assert.Equal(classes, Counts(new(order * order, order, 2)).First());

    [CrossCheckFact("several seconds")]
    public void No_Latin_square_of_order_6_has_an_orthogonal_mate() => Assert.Equal([12, 0], Counts(new(36, 6, 2)));

    // The classes of Hadamard matrices, OEIS A007299.
    [CrossCheckTheory("some seconds")]
    [InlineData(4, 1)]
    [InlineData(8, 1)]
    [InlineData(12, 1)]
    [InlineData(16, 5)]
    [InlineData(20, 3)]
    public void Saturated_OD_classes_are_those_of_Hadamard_matrices(int order, int classes) =>
        Assert.Equal([classes, 0], Counts(new(order, 2, 2, Relation.OD)).Skip(order - 4));

    private static IEnumerable<int> Counts(ArrayFamily family) => family.Classify().Select(classes => classes.Count);
}
