using OaProofs.Claims.Mixed;
using OaProofs.Core;
using OaProofs.Tests.Verification;
using OaProofs.Verification;

namespace OaProofs.Tests.Claims;

/// <summary>The steps for mixed levels fail outside their hypotheses, and do not need the levels sorted.</summary>
public class MixedChainTests
{
    [Fact]
    public void The_graphs_are_not_rigid_where_there_are_parity_classes() =>
        Assert.Equal(Verdict.Undecided, Made.Decide(MixedRigidity.IsRigid(new(new([2, 2, 2, 3], 3)))).Verdict);

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public void The_ties_are_otherwise_at_the_ends(int t) =>
        Assert.Equal(Verdict.Refuted, Made.Decide(MixedTies.AreAsStated(new(new([2, 3, 3], t)))).Verdict);

    // The orders are from Traces (nauty 2.8.6) on the projector of the explicit matrix.
    [Theory]
    [InlineData(new[] { 2, 3, 2, 2 }, 2, 1152)]
    [InlineData(new[] { 3, 2, 4, 2, 2, 3, 2, 3, 2 }, 3, 119439360)]
    public void The_bound_is_the_known_order(int[] levels, int t, int order)
    {
        var mixed = new MixedDesign(new Design(levels, t));
        Assert.Equal(Verdict.Proved, Made.Decide(MixedTies.AreAsStated(mixed)).Verdict);
        Assert.Equal(order, MixedRigidity.Bound(mixed));
    }
}
