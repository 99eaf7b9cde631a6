using System.Text.RegularExpressions;

namespace OaProofs.Arrays.Files.Tables;

/// <summary>Cuts a text into cells.</summary>
internal sealed partial class TextGrid
{
    private static readonly Separator[] Marks = [Separator.Tab, Separator.Semicolon, Separator.Comma, Separator.Bar];

    private readonly ReadOptions options;
    private readonly NumberList? chosen;
    private readonly List<SourceLine> lines;
    private readonly string text;
    private readonly PackedText packed;

    private TextGrid(string source, ReadOptions options)
    {
        this.options = options;

        // In a transposed table, the chosen lines are not lines of the text.
        chosen = options.Transpose ? null : NumberList.Parse(options.Lines);
        if (chosen is null)
        {
            ForeignText.Check(source);
        }

        lines = MatrixText.Unfold(source, whole: chosen is null);
        text = string.Join('\n', lines.Select(line => line.Text));
        packed = new(lines.Select(line => line.Text));
    }

    public static Grid Read(string text, ReadOptions options)
    {
        TextGrid reader = new(text, options);
        return options.Separator is { } given ? reader.Cut(given) : reader.Guess();
    }

    /// <summary>
    /// Takes the first separator that shows at least half as many recurring entries as any other. Half is enough, as
    /// blanks make two entries of a level such as "very dry". If nothing recurs, lines that split are counted instead.
    /// </summary>
    private Grid Guess()
    {
        HashSet<int> packedLines = [.. lines.Where((_, index) => packed.IsPacked(index)).Select(line => line.Number)];
        List<Separator> separators = [.. Marks.Where(mark => text.Contains((char)mark))];
        if (packedLines.Count > 1)
        {
            separators.Add(Separator.None);
        }

        separators.Add(Separator.Blank);
        var grids = separators.ConvertAll(Cut);
        if (grids is [var only])
        {
            return only;
        }

        Block?[] tables = [.. grids.Zip(separators, BestBlock)];
        var anyRecurs = tables.Any(table => table?.RecurringEntries > 0);
        var counts = Array.ConvertAll(tables, table => (anyRecurs ? table?.RecurringEntries : table?.SplitRows) ?? 0);
        return grids[Array.FindIndex(counts, count => new Proportion(count, counts.Max()).IsAtLeastHalf)];

        Block? BestBlock(Grid grid, Separator separator)
        {
            if (separator == Separator.None && !grid.Stretches(grid.RowsOn(chosen)).Any(IsPacked))
            {
                return null;
            }

            if (options.Transpose)
            {
                var turned = Transposition.Of(grid);
                return Block.Best(turned.Blocks(turned.Rows));
            }

            var blocks = grid.Blocks(grid.RowsOn(chosen));
            return Block.Best(blocks.Where(block => separator != Separator.None || IsPacked(block.Rows)));
        }

        bool IsPacked(Row[] rows) => Proportion.Of(rows, row => packedLines.Contains(row.Number)).IsMost;
    }

    private Grid Cut(Separator separator)
    {
        var format = separator == Separator.None
            ? "text with one character for each entry"
            : $"{separator}-separated text".ToLowerInvariant();
        var grid = new Grid(format, "line", padded: Marks.Contains(separator))
        {
            MayBePacked = options.Separator is null && separator == Separator.Blank,
        };
        var records = separator switch
        {
            Separator.None => TextLine.Lines(text).Select(line => line with { Cells = packed.Cells(line.Number - 1) }),
            Separator.Blank => TextLine.Lines(text, line => Word().Matches(line).Select(word => word.Value)),
            _ => TextLine.Records(text, (char)separator),
        };
        foreach (var record in records)
        {
            var line = lines[record.Number - 1];
            var isRule = separator != Separator.None && Rule().IsMatch(record.Text);
            if (isRule)
            {
                grid.Rules.Add(line.Number);
            }

            if (isRule || Comment().IsMatch(record.Text))
            {
                grid.Skipped.Add(line.Number);
                continue;
            }

            var framed = separator == Separator.Bar && record.Text.TrimStart().StartsWith('|');
            grid.Add(line.Number, record.Cells.Skip(framed ? 1 : 0).Select(CsvCell.Read), line.Matrix);
        }

        return separator == Separator.Blank ? Panels.Join(grid, chosen) : grid;
    }

    [GeneratedRegex("(\"[^\"]*\")+|\\S+")]
    private static partial Regex Word();

    /// <summary>A # that is a word of its own, so that #N/A and a column named # are cells.</summary>
    [GeneratedRegex(@"^ *#+( |\z)")]
    private static partial Regex Comment();

    /// <summary>A horizontal rule in plain text, Markdown or LaTeX.</summary>
    [GeneratedRegex(@"^((?=[-=_+|: \t]*\z).*(---|===|___|:-)|\s*\\(hline|midrule)\s*\z)")]
    private static partial Regex Rule();
}
