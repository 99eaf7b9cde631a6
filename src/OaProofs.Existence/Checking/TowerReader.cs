using static OaProofs.Existence.Checking.RejectionException;

namespace OaProofs.Existence.Checking;

/// <summary>
/// Reads a tower an entry at a time, and replays each map in it. So an automorphism that it passes on is one, and the
/// target of a named column is equivalent to the array with that column added. docs/towers.md has the format.
/// </summary>
internal sealed class TowerReader
{
    private const int MaxAutomorphisms = 1 << 10;
    private const long CacheBytes = 1L << 28;

    private readonly TokenReader json;
    private readonly int runs;
    private long listedBytes;

    /// <summary>Reads up to the first entry.</summary>
    public TowerReader(TokenReader json, int runs)
    {
        (this.json, this.runs) = (json, runs);
        json.StartObject();
        json.Key("equivalence");
        IsOD = json.Text() switch
        {
            "od" => true,
            "isomorphism" => false,
            _ => throw new RejectionException("the equivalence is neither \"isomorphism\" nor \"od\""),
        };
        json.Key("levels");
        Levels = json.Integers(2, byte.MaxValue, maxCount: TowerChecker.MaxRuns);
        Listed = [.. Levels.Select((_, factors) => factors == 0 ? [[]] : new List<byte[][]>())];
        json.Key("tree");
        json.StartArray();
    }

    public bool IsOD { get; }

    /// <summary>The level counts, in the order in which the factors are added.</summary>
    public int[] Levels { get; }

    /// <summary>For each k, the arrays with k factors that have been listed. An array is a list of columns.</summary>
    public List<byte[][]>[] Listed { get; }

    /// <summary>Gives an array its named columns, lists its children and returns their numbers.</summary>
    public List<int> ReadEntry(Node node, CancellationToken cancellation)
    {
        Unless(json.HasItem(), $"the tree has no entry for {node}");
        json.StartObject();
        var symbols = Levels[node.Columns.Length];
        node.Extensions = new(
            node.Sizes.Count, symbols, ReadAutomorphisms(node), CacheBytes / Levels.Length, cancellation);
        var children = ReadChildren(node, node.Extensions);
        ReadMaps(node, node.Extensions);
        json.EndObject();
        return children;
    }

    public void ReadEnd()
    {
        json.EndArray();
        json.EndObject();
    }

    private List<Automorphism> ReadAutomorphisms(Node node)
    {
        List<Automorphism> automorphisms = [];
        json.Key("automorphisms");
        json.StartArray();
        while (json.HasItem())
        {
            UnlessWithinLimit(
                automorphisms.Count < MaxAutomorphisms, $"{node} has over {MaxAutomorphisms} automorphisms, the limit");
            var (image, negated) = ArrayMap.Read(json, Levels[..node.Columns.Length], IsOD).Apply(node.Columns, runs);
            var cells = node.Match(image) ?? throw new RejectionException($"an automorphism of {node} is not one");
            automorphisms.Add(new(
                [.. node.FirstRuns.Select(run => cells[run])], [.. node.FirstRuns.Select(run => negated[run])]));
        }

        return automorphisms;
    }

    /// <summary>Lists the children, and returns their numbers.</summary>
    private List<int> ReadChildren(Node node, Extensions extensions)
    {
        List<int> numbers = [];
        var factors = node.Columns.Length + 1;
        json.Key("children");
        json.StartArray();
        while (json.HasItem())
        {
            Unless(factors < Levels.Length, "the tower lists an array with all the factors");
            byte[] column = [.. json.Integers(0, extensions.Symbols - 1, maxCount: runs).Select(level => (byte)level)];
            Unless(column.Length == runs, $"a column does not have {runs} entries");
            numbers.Add(Listed[factors].Count);
            Listed[factors].Add([.. node.Columns, column]);
            extensions.Add(node.CellOfRun, column, numbers[^1]);
            listedBytes += runs + (8 * factors) + 64;
            RequireRoom(node);
        }

        return numbers;
    }

    /// <summary>Each map must take a listed array to this one with a column added.</summary>
    private void ReadMaps(Node node, Extensions extensions)
    {
        var factors = node.Columns.Length + 1;
        json.Key("maps");
        json.StartArray();
        while (json.HasItem())
        {
            json.StartObject();
            json.Key("from");
            var number = json.Integer(0, int.MaxValue);
            Unless(factors < Levels.Length && number < Listed[factors].Count, "a map is from no listed array");
            json.Key("map");
            var (image, _) = ArrayMap.Read(json, Levels[..factors], IsOD).Apply(Listed[factors][number], runs);
            json.EndObject();
            var cells = node.Match(image[..^1]) ?? throw new RejectionException($"a map does not lead to {node}");
            extensions.Add(cells, image[^1], number);
            RequireRoom(node);
        }
    }

    private void RequireRoom(Node node) =>
        UnlessWithinLimit(listedBytes + node.BranchBytes <= TowerChecker.MaxBytes, TowerChecker.TooLarge);
}
