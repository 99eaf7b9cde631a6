namespace OaProofs.Existence.Checking;

/// <summary>An array on the branch that is being checked. A cell is the set of all the copies of one run.</summary>
internal sealed class Node
{
    private readonly Dictionary<string, int> cellOfText = [];

    /// <param name="runs">The number of runs.</param>
    /// <param name="columns">The level of each factor in each run.</param>
    /// <param name="parent">The array without its last column.</param>
    /// <param name="number">Its place among the listed arrays with as many factors.</param>
    public Node(int runs, byte[][] columns, Node? parent, int number)
    {
        (Columns, Parent, Number) = (columns, parent, number);
        CellOfRun = new int[runs];
        for (var run = 0; run < runs; run++)
        {
            var text = Text(columns, run);
            if (cellOfText.TryAdd(text, FirstRuns.Count))
            {
                FirstRuns.Add(run);
                Sizes.Add(0);
            }

            CellOfRun[run] = cellOfText[text];
            Sizes[CellOfRun[run]]++;
        }
    }

    public byte[][] Columns { get; }

    public Node? Parent { get; }

    public int Number { get; }

    public int[] CellOfRun { get; }

    /// <summary>One run of each cell.</summary>
    public List<int> FirstRuns { get; } = [];

    /// <summary>The number of runs in each cell.</summary>
    public List<int> Sizes { get; } = [];

    /// <summary>The ways to add the next column, once its entry is read.</summary>
    public Extensions? Extensions { get; set; }

    /// <summary>Its margins, once a child needs them.</summary>
    public MarginTable? Margins { get; set; }

    public long BranchBytes => (Extensions?.Bytes ?? 0) + (Parent?.BranchBytes ?? 0);

    /// <summary>If another array is this one with its runs in some order, the cell of each of its runs.</summary>
    public int[]? Match(byte[][] other)
    {
        var cells = new int[CellOfRun.Length];
        var unmatched = Sizes.ToArray();
        for (var run = 0; run < cells.Length; run++)
        {
            if (!cellOfText.TryGetValue(Text(other, run), out cells[run]) || unmatched[cells[run]] == 0)
            {
                return null;
            }

            unmatched[cells[run]]--;
        }

        return cells;
    }

    public override string ToString() => $"array {Number} with {Columns.Length} factors";

    /// <summary>The levels of one run.</summary>
    public static string Text(byte[][] columns, int run)
    {
        Span<char> text = stackalloc char[columns.Length];
        for (var factor = 0; factor < columns.Length; factor++)
        {
            text[factor] = (char)columns[factor][run];
        }

        return new(text);
    }
}
