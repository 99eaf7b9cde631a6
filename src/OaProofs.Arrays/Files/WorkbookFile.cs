using System.Globalization;
using OaProofs.IO;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace OaProofs.Arrays.Files;

/// <summary>
/// A table as an Excel workbook. Its cells have types, so text needs no guard against being a formula.
/// </summary>
internal static class WorkbookFile
{
    // In characters.
    private const int LeastWidth = 10, MostWidth = 50, Padding = 2;

    public static void Write(string path, OutputTable table, CancellationToken cancellation) => OutputFile.WriteBytes(
        path, stream => Task.Run(() => WriteAsync(stream, table, cancellation), cancellation).GetAwaiter().GetResult());

    private static async Task WriteAsync(Stream stream, OutputTable table, CancellationToken cancellation)
    {
        // Without the time of writing, which the properties would hold, one table always gives the same sheet.
        SpreadCheetahOptions options = new() { DocumentProperties = null };
        await using var book = await Spreadsheet.CreateNewAsync(stream, options, cancellation);
        WorksheetOptions layout = new() { FrozenRows = 1 };
        foreach (var (place, column) in table.Columns.Index())
        {
            var longest = column.Labels.Append(column.Name).Max(text => text.Length);
            layout.Column(place + 1).Width = Math.Clamp(longest + Padding, LeastWidth, MostWidth);
        }

        await book.StartWorksheetAsync("runs", layout, cancellation);
        var bold = book.AddStyle(new Style { Font = { Bold = true } });
        await book.AddHeaderRowAsync(table.Columns.Select(column => column.Name).ToArray(), bold, cancellation);

        DataCell[][] labels = [.. table.Columns.Select(column => column.Labels.Select(CellOf).ToArray())];
        var cells = new DataCell[labels.Length];
        for (var row = 0; row < table.Rows; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (var column = 0; column < cells.Length; column++)
            {
                cells[column] = labels[column][table.Columns[column].LabelOfRow(row)];
            }

            await book.AddRowAsync(cells, cancellation);
        }

        await book.FinishAsync(cancellation);
    }

    /// <summary>A label is a number only if a spreadsheet shows that number as the label, unlike 007 or 1.50.</summary>
    private static DataCell CellOf(string label)
    {
        const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        var isNumber = double.TryParse(label, Plain, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number) && label != "-0"
            && number.ToString("G11", CultureInfo.InvariantCulture) == label;
        return isNumber ? new(number) : new(label.Length == 0 ? null : label);
    }
}
