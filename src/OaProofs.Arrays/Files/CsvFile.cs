using OaProofs.Arrays.Files.Tables;
using OaProofs.Core;
using OaProofs.IO;

namespace OaProofs.Arrays.Files;

/// <summary>A table as CSV, in which no cell becomes a formula.</summary>
internal static class CsvFile
{
    /// <summary>Writes it after some starting text, and returns a note if a name or label had to be changed.</summary>
    public static List<Phrase> Write(string path, string start, OutputTable table, CancellationToken cancellation)
    {
        OutputFile.Write(path, writer => Write(writer, start, table, cancellation));
        if (table.Texts.Where(CsvCell.IsGuarded).Distinct().ToArray() is not [_, ..] guarded)
        {
            return [];
        }

        return
        [
            $"in '{path}', an apostrophe stands before {Words.Quoted(guarded)}, so that a spreadsheet sees no formula. "
            + $"R and pandas keep the apostrophe; a workbook (.xlsx) needs no such change",
        ];
    }

    public static void Write(TextWriter writer, string start, OutputTable table, CancellationToken cancellation)
    {
        writer.Write(start);
        writer.Write(string.Join(',', table.Columns.Select(column => CsvCell.Write(column.Name))));
        writer.Write('\n');
        string[][] labels = [.. table.Columns.Select(column => column.Labels.Select(CsvCell.Write).ToArray())];
        for (var row = 0; row < table.Rows; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (var column = 0; column < labels.Length; column++)
            {
                writer.Write(labels[column][table.Columns[column].LabelOfRow(row)]);
                writer.Write(column + 1 < labels.Length ? ',' : '\n');
            }
        }
    }
}
