using System.Text.Json;
using OaProofs.Arrays.Files;
using OaProofs.Arrays.Statistics;

namespace OaProofs.Cli.Arrays;

/// <summary>A file of arrays as a command took it.</summary>
/// <param name="File">The arrays to work on: all of the file's, or the one that was asked for.</param>
/// <param name="Count">How many arrays the whole file holds.</param>
/// <param name="Chosen">The number, from 1, of the one array that was asked for.</param>
internal sealed record ArrayInput(ArrayFile File, int Count, int? Chosen)
{
    public void Print(Terminal terminal)
    {
        var which = Chosen is null ? English.Count(Count, "array") : $"array {Chosen} of {Count}";
        terminal.Line(File.Table is null ? $"{File.Path}: {File.Format}, {which}" : $"{File.Path}: {File.Format}");
        foreach (var note in File.Notes)
        {
            terminal.Line($"  {note.Describe(SettingFlags.Word)}");
        }
    }

    /// <summary>Takes account of the file's blocks, if it has a column of them.</summary>
    public ConfoundingReport Confounding(Inspection inspection, CancellationToken cancellation) => new(
        inspection.FindConfounding(File.Table?.BlockOfRun, cancellation),
        File.Columns.Select(column => column.Name),
        cancellation);

    public void Write(Utf8JsonWriter json, string name)
    {
        json.WriteStartObject(name);
        json.WriteString("format", File.Format);
        json.WriteNumber("arrays", Count);
        json.WriteNumbers("columns", [.. File.Columns.Select(column => column.Number)]);
        if (File.Table is { } table)
        {
            WriteTable(json, table);
        }

        json.WriteEndObject();
    }

    private void WriteTable(Utf8JsonWriter json, TableLayout table)
    {
        json.WriteStrings("names", File.Columns.Select(column => column.Name));
        json.WriteStartArray("symbols");
        foreach (var column in File.Columns)
        {
            json.WriteStrings(name: null, column.Symbols);
        }

        json.WriteEndArray();
        json.WriteObjects("columnsLeftOut", table.ColumnsLeftOut, column =>
        {
            json.WriteNumber("column", column.Number);
            json.WriteString("name", column.Name);
            json.WriteString("reason", column.Reason.Describe(SettingFlags.Word));
        });
        json.WriteNumbers("lines", table.RunLines.AsSpan());
        json.WriteNumberOrNull("headerLine", table.HeaderLine);
        json.WriteNumbers("linesLeftOut", table.LinesLeftOut.AsSpan());
        json.WriteNumbers("centrePointLines", table.CentrePointLines.AsSpan());
    }
}
