using System.Collections.Immutable;
using System.Text;
using OaProofs.Core;

namespace OaProofs.Arrays.Files;

/// <summary>A column to be written: its name, its labels, and which of those each row has.</summary>
internal sealed record OutputColumn(string Name, ImmutableArray<string> Labels, Func<int, int> LabelOfRow);

/// <summary>A table to be written: a line of names, and then a line for each run.</summary>
internal sealed record OutputTable(int Rows, IReadOnlyList<OutputColumn> Columns)
{
    private static readonly string[] OtherSpreadsheets = [".xls", ".xlsb", ".xlsm", ".ods", ".numbers"];

    /// <summary>The names, and then the labels.</summary>
    public IEnumerable<string> Texts =>
        Columns.Select(column => column.Name).Concat(Columns.SelectMany(column => column.Labels));

    /// <summary>Whether a file with this name is to be a workbook, and not CSV.</summary>
    /// <exception cref="InputException">The name promises a spreadsheet of another kind.</exception>
    public static bool IsWorkbook(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        var extension when OtherSpreadsheets.Contains(extension) =>
            throw new InputException($"cannot write '{path}': a table is written as .csv or .xlsx, not {extension}"),
        var extension => extension == ".xlsx",
    };

    /// <summary>The factors of an array, as columns with these names and labels.</summary>
    public static IEnumerable<OutputColumn> Factors(
        FactorialDesign design, IEnumerable<(string Name, ImmutableArray<string> Labels)> texts) =>
        texts.Select((text, factor) => new OutputColumn(text.Name, text.Labels, run => design[run, factor]));

    /// <summary>
    /// Writes plain CSV or a workbook, whole or not at all, and returns what the user should be told.
    /// </summary>
    public List<Phrase> Write(string path, CancellationToken cancellation)
    {
        if (IsWorkbook(path))
        {
            WorkbookFile.Write(path, this, cancellation);
            return [];
        }

        // Without a byte-order mark, Excel takes text beyond ASCII for another encoding.
        var start = Texts.All(text => Ascii.IsValid(text)) ? "" : "\ufeff";
        return CsvFile.Write(path, start, this, cancellation);
    }

    /// <summary>Whether the reader, with these options, would take just this array from the table as CSV.</summary>
    /// <param name="isRight">Judges what was read.</param>
    /// <param name="start">What comes before the names.</param>
    /// <param name="options">For the reader.</param>
    public bool ReadsBack(Func<FactorialDesign, bool> isRight, string start = "", ReadOptions? options = null)
    {
        using StringWriter text = new();
        CsvFile.Write(text, start, this, CancellationToken.None);
        try
        {
            var file = ArrayFile.Open("", Encoding.UTF8.GetBytes($"{text}"), options);
            return file.Arrays.ToList() is [var read] && isRight(read);
        }
        catch (InputException)
        {
            return false;
        }
    }
}
