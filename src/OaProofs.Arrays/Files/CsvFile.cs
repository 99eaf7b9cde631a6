using System.Text;
using OaProofs.Arrays.Files.Tables;
using OaProofs.Core;
using OaProofs.IO;

namespace OaProofs.Arrays.Files;

/// <summary>An array as CSV with a header, which reads back as the same array.</summary>
internal static class CsvFile
{
    /// <summary>The first line of a table that would otherwise lose a column or a run when it is read.</summary>
    private const string AsItStands = "# Every column is a factor and every line below the names is a run.\n";

    private const string LinesBelowNames = "3-";

    public static void Write(string path, FactorialDesign design, IReadOnlyList<FileColumn> columns)
    {
        var text = Format(design, columns, Name, design.Equals);
        OutputFile.Write(path, writer => writer.Write(text));
    }

    /// <summary>
    /// With the names as they are. The symbols need not be in the order in which the reader numbers levels. Text beyond
    /// ASCII gets a byte-order mark, without which Excel takes it for another encoding.
    /// </summary>
    public static void WriteAsNamed(string path, FactorialDesign design, IReadOnlyList<FileColumn> columns)
    {
        var text = Format(design, columns, column => column.Name, read => Numbered(read).Equals(Numbered(design)));
        OutputFile.Write(path, writer => writer.Write(Ascii.IsValid(text) ? text : $"\ufeff{text}"));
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

    private static string Format(
        FactorialDesign design,
        IReadOnlyList<FileColumn> columns,
        Func<FileColumn, string> name,
        Func<FactorialDesign, bool> isRight)
    {
        StringBuilder text = new();
        text.AppendJoin(',', columns.Select(name).Select(CsvCell.Write)).Append('\n');
        for (var run = 0; run < design.Runs; run++)
        {
            var symbols = columns.Select((column, factor) => Symbol(column, design[run, factor]));
            text.AppendJoin(',', symbols.Select(CsvCell.Write)).Append('\n');
        }

        string[] forms = [$"{text}", $"{AsItStands}{text}"];
        return forms.FirstOrDefault(form => ReadsAs(form, isRight)) ?? throw new InputException(
            "no CSV file reads back as this array: it has one run or a level that no run takes, or is past a limit");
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

    private static string Symbol(FileColumn column, int level) =>
        column.Symbols.IsEmpty ? $"{level}" : column.Symbols[level];

    /// <summary>With each factor's levels numbered in the order in which they first appear.</summary>
    private static FactorialDesign Numbered(FactorialDesign design)
    {
        var orders = Enumerable.Range(0, design.Factors)
            .Select(factor => design.Column(factor).ToArray().Distinct().ToArray()).ToArray();
        return new(design.Runs, design.Levels, (run, factor) => orders[factor].IndexOf((byte)design[run, factor]));
    }

    private static bool ReadsAs(string text, Func<FactorialDesign, bool> isRight)
    {
        try
        {
            return ArrayFile.Open("", Encoding.UTF8.GetBytes(text)).Arrays.ToList() is [var read] && isRight(read);
        }
        catch (InputException)
        {
            return false;
        }
    }
}
