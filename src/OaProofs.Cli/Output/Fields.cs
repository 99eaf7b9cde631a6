using Spectre.Console;

namespace OaProofs.Cli.Output;

internal static class Fields
{
    /// <summary>Labels with their texts beside them. One with no text is left out.</summary>
    public static Grid Of(IEnumerable<(string Label, string? Text)> rows)
    {
        var grid = new Grid().AddColumn(new GridColumn().NoWrap()).AddColumn();
        foreach (var (label, text) in rows.Where(row => !string.IsNullOrEmpty(row.Text)))
        {
            grid.AddRow(new Text(label, new(decoration: Decoration.Bold)), new Text(text ?? ""));
        }

        return grid;
    }
}
