using System.Text.Json.Nodes;
using OaProofs.Existence.Checking;
using static OaProofs.Tests.Existence.Towers.Certificates;

namespace OaProofs.Tests.Existence.Towers;

/// <summary>Towers with s² runs, whose columns are listed from transversals.</summary>
public sealed class LatinSquareTests
{
    // The numbers of Latin squares up to the names of their symbols: (s − 1)! times that of the reduced ones.
    [Theory]
    [InlineData(3, 2)]
    [InlineData(4, 24)]
    [InlineData(5, 1344)]
    public void With_no_automorphism_the_checker_lists_every_Latin_square(int order, int squares) =>
        Assert.Equal(squares, Columns(order, factors: 2).Select(Convert.ToHexString).Distinct().Count());

    // The cyclic square has an orthogonal mate just for odd s. At s = 5 its 15 transversals fall into 3 mates.
    [Theory]
    [InlineData(3, 1)]
    [InlineData(4, 0)]
    [InlineData(5, 3)]
    [InlineData(6, 0)]
    [InlineData(7, 635)]
    public void The_checker_lists_the_mates_of_the_cyclic_square(int order, int mates) =>
        Assert.Equal(mates, Columns(order, factors: 3).Count());

    [Theory]
    [InlineData(16, "4^6")]
    [InlineData(25, "5^7")]
    public void No_square_can_be_left_out(int runs, string levels)
    {
        // The maker lists both classes of squares, and these leave out each in turn.
        var whole = Make(runs, levels, 2);
        Assert.Null(whole.Fault());
        Assert.Equal(2, whole.Tree()[2]["children"].AsArray().Count);
        Assert.All([0, 1], child =>
        {
            var cut = whole.DeepClone();
            cut.Tree()[2]["children"].AsArray().RemoveAt(child);
            cut.Tree()[2]["maps"] = new JsonArray();
            Assert.Contains("can be added to array 0 with 2 factors", cut.Fault());
        });
    }

    [Theory]
    [InlineData(9, "3^4", "3^5")]
    [InlineData(16, "4^4", "4^6")]
    [InlineData(25, "5^4", "5^7")]
    public void A_tower_may_not_end_at_squares_that_have_a_mate(int runs, string levels, string more)
    {
        // The entries of the root, of its child and grandchild, and then an empty one for each square.
        var tower = Make(runs, more, 2).Tower();
        var tree = tower["tree"].AsArray();
        tree.RemoveRange(3, tree.Count - 3);
        foreach (var _ in tree[2]["children"].AsArray())
        {
            tree.Add(JsonNode.Parse("""{"automorphisms":[],"children":[],"maps":[]}"""));
        }

        tower["levels"] = new JsonArray([.. DesignOf(levels, 2).Levels.Select(count => JsonValue.Create(count))]);
        var forged = Around(runs, DesignOf(levels, 2), tower.ToJsonString());
        Assert.Contains("with 3 factors that leads to no listed array", forged.Fault());
    }

    private static IEnumerable<byte[]> Columns(int order, int factors)
    {
        Func<int, int>[] cyclic = [run => run / order, run => run % order, run => ((run / order) + run) % order];
        var runs = Enumerable.Range(0, order * order).ToArray();
        byte[][] columns = [.. cyclic[..factors].Select(level => Array.ConvertAll(runs, run => (byte)level(run)))];
        Node node = new(runs.Length, columns, parent: null, number: 0);
        return new Transversals(node, order, default).Columns(new(runs.Length, order, [], cacheBytes: 0, default));
    }
}
