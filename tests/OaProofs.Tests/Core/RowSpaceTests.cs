using FsCheck;
using FsCheck.Fluent;
using OaProofs.Core;

namespace OaProofs.Tests.Core;

public class RowSpaceTests
{
    private static Arbitrary<long[][]> Matrices => Arb.From(
        Gen.Choose(1, 4).SelectMany(rows => Gen.Choose(-3, 3).Select(entry => (long)entry).ArrayOf(4).ArrayOf(rows)),
        rows => rows.Length > 1 ? [rows[1..], rows[..^1]] : []);

    [Fact]
    public void The_rank_is_the_size_of_the_largest_minor_and_the_null_basis_completes_it() =>
        Sampling.AssertAll(Matrices, rows =>
    {
        var space = new RowSpace(4, rows);
        var nulls = space.NullBasis().ToArray();
        Assert.Equal(Rank(rows), space.Rank);
        Assert.Equal(4, Rank([.. space.Basis, .. nulls]));
        Assert.Equal(4 - space.Rank, nulls.Length);
        Assert.All(rows, row => Assert.True(space.Contains(row) && nulls.All(vector => Vectors.Dot(row, vector) == 0)));
        Assert.All(nulls, vector => Assert.False(space.Contains(vector)));
    });

    [Fact]
    public void Columns_of_zeros_between_the_entries_change_nothing() => Sampling.AssertAll(Matrices, rows =>
    {
        int[] places = [1, 2, 37, 69];
        long[] Spread(long[] row) =>
            [.. Enumerable.Range(0, 70).Select(column => places.IndexOf(column) is >= 0 and var i ? row[i] : 0)];
        Assert.Equal(new RowSpace(4, rows).Basis.Select(Spread), new RowSpace(70, rows.Select(Spread)).Basis);
    });

    [Fact]
    public void Rows_are_kept_small() =>
        Assert.Equal([[3, 0, -1], [0, 3, 2]], new RowSpace(3, [[-4, -2, 0], [0, -6, -4]]).Basis);

    [Fact]
    public void A_permutation_must_keep_every_row()
    {
        var space = new RowSpace(3, [[1, 1, 0], [0, 0, 1]]);
        Assert.True(space.IsKeptBy(Permutation.Of([1, 0, 2])));
        Assert.False(new RowSpace(3, [[1, 0, 0], [0, 1, 0]]).IsKeptBy(Permutation.Of([0, 2, 1])));
        Assert.Throws<ArgumentOutOfRangeException>(() => space.Contains([0, 0, 0, 0]));
    }

    [Fact]
    public void Overflow_throws() =>
        Assert.Throws<OverflowException>(() => new RowSpace(2, [[1, long.MaxValue], [3, 1]]));

    [Fact]
    public void The_margins_of_a_mixed_design() => Assert.Equal(
        [[1, 1, 1, 0, 0, 0], [0, 0, 0, 1, 1, 1], [1, 0, 0, 1, 0, 0], [0, 1, 0, 0, 1, 0], [0, 0, 1, 0, 0, 1]],
        Margins.Matrix(new([2, 3], 1)));

    [Theory]
    [InlineData(new long[] { 1, 0, 0, 1 }, true)]
    [InlineData(new long[] { 1, 1, 0, 0 }, false)]
    [InlineData(new long[] { 2, -1, -1, 2 }, false)]
    [InlineData(new long[] { 0, 0, 0, 0 }, false)]
    public void A_feasible_point_is_non_negative_and_flat(long[] point, bool feasible) =>
        Assert.Equal(feasible, Margins.Feasible(Margins.Of(Design.Of(2, 2, 1)), point));

    private static int Rank(long[][] rows) => Enumerable.Range(0, rows.Length + 1).Last(size =>
        Combinatorics.Subsets(rows.Length, size).Any(r => Combinatorics.Subsets(4, size).Any(c =>
            Permutation.All(size)
                .Sum(g => g.Cycles().Aggregate(1L, (sign, cycle) => cycle.Length % 2 == 0 ? -sign : sign)
                * Enumerable.Range(0, size).Aggregate(1L, (product, i) => product * rows[r[i]][c[g[i]]])) != 0)));
}
