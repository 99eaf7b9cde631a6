using OaProofs.Core;

namespace OaProofs.Arrays.Files.Tables;

/// <summary>A text or a sheet cut into cells, before anything is known of where the design lies in it.</summary>
/// <param name="format">How it was cut, for people.</param>
/// <param name="noun">What its rows are called: line or row.</param>
/// <param name="padded">Whether a row may leave out empty cells at its end, as in a sheet or a CSV file.</param>
internal sealed class Grid(string format, string noun, bool padded)
{
    private readonly Dictionary<string, Cell> known = [];
    private readonly List<Row> rows = [];
    private int widest;
    private int characters;

    public string Format => format;

    public string Noun => noun;

    public bool IsPadded => padded;

    /// <summary>Whether it was only a guess that a string without blanks is one cell.</summary>
    public bool MayBePacked { get; init; }

    public bool IsTransposed { get; init; }

    /// <summary>The rows that hold something.</summary>
    public IReadOnlyList<Row> Rows => rows;

    /// <summary>The numbers of the comments and rules, which are not among the rows.</summary>
    public List<int> Skipped { get; private init; } = [];

    /// <summary>The numbers of the rules alone.</summary>
    public List<int> Rules { get; private init; } = [];

    /// <summary>How the rows differ from those of the file, for people.</summary>
    public List<string> Rearrangements { get; private init; } = [];

    /// <summary>Whether rows can be told apart by their lines, which those of a matrix on one line cannot.</summary>
    public bool HasLineForEachRow => rows.DistinctBy(row => row.Number).Count() == rows.Count;

    public void Add(int number, IEnumerable<string> texts, int matrix = 0) =>
        Add(new Row(number, [.. texts.Take(Limits.Columns + 1).Select(Parse)]) { Matrix = matrix });

    public void Add(Row row)
    {
        if (row.Filled.Any())
        {
            rows.Add(row);
            widest = Math.Max(widest, row.Cells.Length);
            Limits.Check(rows.Count, widest, Limits.TableCells);
        }
    }

    /// <summary>The same text with other rows.</summary>
    public Grid Rearranged(IEnumerable<Row> newRows, string how)
    {
        Grid grid = new(format, noun, padded)
        {
            MayBePacked = MayBePacked,
            Skipped = Skipped,
            Rules = Rules,
            Rearrangements = [.. Rearrangements, how],
        };
        foreach (var row in newRows)
        {
            grid.Add(row);
        }

        return grid;
    }

    /// <summary>Such as "line 6 ('second day')".</summary>
    public string Describe(Row row) => $"{noun} {row.Number} ({Words.Quote(row.Text)})";

    /// <summary>Such as "lines 2-9".</summary>
    public string Describe(Row[] stretch) => $"{noun}s {Row.Span(stretch)}";

    /// <summary>The setting that makes these rows the runs, and no others.</summary>
    public Setting Choosing(IEnumerable<Row> runs)
    {
        var wanted = runs.ToHashSet();
        var lines = rows.SelectMany(row => row.Lines, (row, line) => (Number: line, IsWanted: wanted.Contains(row)));
        var ranges = lines.OrderBy(line => line.Number).Stretches((first, line) => first.IsWanted == line.IsWanted)
            .Where(stretch => stretch[0].IsWanted)
            .Select(stretch => NumberList.Format(stretch[0].Number, stretch[^1].Number));
        return Settings.Lines.To(string.Join(',', ranges));
    }

    /// <summary>A remedy that chooses lines, unless lines cannot tell the rows apart.</summary>
    public Phrase ByLines(Phrase remedy) =>
        HasLineForEachRow ? remedy : (Phrase)$"correct it, or write each run on a line of its own";

    /// <summary>Whether the row lines up with rows of this many cells.</summary>
    public bool Fits(Row row, int width) => row.Cells.Length == width || (padded && row.Cells.Length > 1 && width > 1);

    /// <summary>The rows on these lines, or all of them.</summary>
    public IEnumerable<Row> RowsOn(NumberList? lines) => rows.Where(row => lines?.Contains(row.Number) ?? true);

    /// <summary>The stretches of one width among these rows.</summary>
    public IEnumerable<Row[]> Stretches(IEnumerable<Row> chosen) =>
        chosen.Stretches((first, row) => Fits(row, first.Cells.Length));

    public Block[] Blocks(IEnumerable<Row> chosen) => [.. Stretches(chosen).Select(stretch => new Block(stretch))];

    private Cell Parse(string text)
    {
        characters += text.Length;
        if (characters > Limits.Characters)
        {
            throw new InputException($"{format} is past the limit of {Limits.Characters} characters");
        }

        return known.TryGetValue(text, out var cell) ? cell : known[text] = Cell.Of(text);
    }
}
