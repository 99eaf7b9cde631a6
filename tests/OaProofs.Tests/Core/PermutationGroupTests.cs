using OaProofs.Core;

namespace OaProofs.Tests.Core;

public class PermutationGroupTests
{
    [Fact]
    public void Schreier_Sims_agrees_with_naive_closure() => Sampling.AssertAll(SmallGroups.Generators, generators =>
    {
        var group = new PermutationGroup(generators[0].Degree, generators);
        var elements = group.Elements();
        Assert.Equal(elements.Count, group.Order);
        Assert.True(elements.SetEquals(Permutation.All(group.Degree).Where(group.Contains)));
        Assert.All(group.Orbits(), orbit => Assert.Equal(elements.Select(g => g[orbit[0]]).Distinct().Order(), orbit));
        Assert.Equal(group.Degree, group.Orbits().Sum(orbit => orbit.Length));
    });

    [Fact]
    public void The_Mathieu_group_M11_has_order_7920()
    {
        var group = new PermutationGroup(
            11, [Permutation.Of(11, point => (point + 1) % 11), Permutation.Of([0, 1, 6, 9, 5, 3, 10, 2, 8, 4, 7])]);
        Assert.Equal(7920, group.Order);
    }
}
