using OaProofs.Core;

namespace OaProofs.Tests.Core;

public class PermutationTests
{
    private static readonly Permutation Rotate = Permutation.Of([1, 2, 0, 3]);
    private static readonly Permutation Swap = Permutation.Transposition(4, 0, 3);

    [Fact]
    public void Products_go_left_to_right_and_entries_move_to_their_images()
    {
        Assert.Equal([1, 2, 3, 0], Rotate.Then(Swap).Images.ToArray());
        Assert.Equal("cabd", new string(Rotate.Apply("abcd".AsSpan())));
    }

    [Fact]
    public void Cycles_start_at_their_least_point()
    {
        Assert.Equal("(0 2 4)(1 3)", $"{Permutation.Of([2, 3, 4, 1, 0, 5])}");
        Assert.Equal("()", $"{Permutation.Identity(3)}");
    }

    [Fact]
    public void The_group_laws_hold() => Sampling.AssertAll(SmallGroups.Generators, all =>
    {
        var (a, b, c) = (all[0], all[all.Length / 2], all[^1]);
        Assert.Equal(a.Then(b).Then(c), a.Then(b.Then(c)));
        Assert.True(a.Then(a.Inverse()).IsIdentity);
        Assert.Equal(a, Permutation.Identity(a.Degree).Then(a));
    });

    [Fact]
    public void Equality_is_by_images()
    {
        Assert.True(Rotate.Equals((object)Permutation.Of([1, 2, 0, 3])));
        Assert.False(Rotate.Equals(Swap) || Rotate.Equals(null) || Rotate.IsIdentity);
        Assert.NotEqual(Rotate.GetHashCode(), Swap.GetHashCode());
    }

    [Fact]
    public void All_lists_each_permutation_once() =>
        Assert.Equal(
            (120, 120), (Permutation.All(5).Count(), Permutation.All(5).Select(g => $"{g}").Distinct().Count()));

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0, 2)]
    [InlineData(1, -1)]
    public void A_map_that_is_no_bijection_is_refused(int first, int second) => Assert.Equal(
        $"not a permutation of 2 points: image {second} is out of range or repeated",
        Assert.Throws<InputException>(() => Permutation.Of([first, second])).Message);

    [Fact]
    public void Degrees_must_agree()
    {
        var error = Assert.Throws<InputException>(() => Rotate.Then(Permutation.Identity(5)));
        Assert.Equal("a permutation of 4 points cannot act on 5", error.Message);
        Assert.Throws<InputException>(() => Rotate.Apply("abcde".AsSpan()));
        Assert.Throws<InputException>(() => new PermutationGroup(5, [Rotate]));
        Assert.False(new PermutationGroup(4, []).Contains(Permutation.Identity(5)));
    }
}
