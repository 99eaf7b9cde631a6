using System.Collections.Immutable;
using System.Text;
using OaProofs.Arrays.Files.Tables;
using OaProofs.Core;

namespace OaProofs.Arrays.Files;

/// <summary>An array that is saved for our own reader, so that as CSV it reads back with no options.</summary>
internal static class SavedArray
{
    /// <summary>The first line of a table that would otherwise lose a column or a run when it is read.</summary>
    private const string AsItStands = "# Every column is a factor and every line below the names is a run.\n";

    private const string LinesBelowNames = "3-";

    /// <summary>Returns what the user should be told.</summary>
    public static List<Phrase> Write(string path, FactorialDesign design, IReadOnlyList<FileColumn> columns)
    {
        var texts = columns.Zip(design.Levels, (column, levels) => (Name(column), Symbols(column, levels)));
        OutputTable table = new(design.Runs, [.. OutputTable.Factors(design, texts)]);
        if (OutputTable.IsWorkbook(path))
        {
            return table.Write(path, CancellationToken.None);
        }

        if (table.ReadsBack(design.Equals))
        {
            return CsvFile.Write(path, start: "", table, CancellationToken.None);
        }

        if (!table.ReadsBack(design.Equals, AsItStands))
        {
            throw new InputException(
                "no CSV file reads back as this array: "
                + "it has one run or a level that no run takes, or is past a limit");
        }

        return
        [
            .. CsvFile.Write(path, AsItStands, table, CancellationToken.None),
            $"'{path}' starts with a comment, without which it would be read as another array. R and pandas must be "
            + $"told to skip that line; a workbook (.xlsx) has none",
        ];
    }

    /// <summary>The options, with what a file that we wrote says of itself in place of those not given.</summary>
    public static ReadOptions Complete(ReadOptions options, FileContent content)
    {
        var start = Encoding.UTF8.GetString(content.Start(Encoding.UTF8.Preamble.Length + AsItStands.Length));
        var text = start.TrimStart('\ufeff').ReplaceLineEndings("\n");
        if (options.Transpose || !text.StartsWith(AsItStands, StringComparison.Ordinal))
        {
            return options;
        }

        return options with
        {
            Separator = options.Separator ?? Separator.Comma,
            Lines = options.Lines ?? LinesBelowNames,
            Columns = options.Columns ?? "1-",
        };
    }

    /// <summary>A name starts with a letter if it would be empty, or a spreadsheet would make a value of it.</summary>
    private static string Name(FileColumn column)
    {
        var name = string.Concat(column.Name.Select(c => char.IsControl(c) ? ' ' : c)).Trim();
        if (name.Length == 0)
        {
            return $"X{column.Number}";
        }

        var isValue = !name.Any(char.IsLetter) || char.IsDigit(name[0]) || Cell.Of(name).IsNumeric
            || bool.TryParse(name, out _);
        return isValue ? $"X{name}" : name;
    }

    private static ImmutableArray<string> Symbols(FileColumn column, int levels) =>
        column.Symbols.IsEmpty ? [.. Enumerable.Range(0, levels).Select(level => $"{level}")] : column.Symbols;
}
