using System.CommandLine;
using OaProofs.Core;
using OaProofs.IO;
using Spectre.Console;

namespace OaProofs.Cli.Groups;

internal sealed class AtlasCommand : ToolCommand
{
    private const int DefaultMaxK = 8, LimitK = 32;

    // In characters. The widest label of a row is "k=32".
    private const int Padding = 2, LabelWidth = 4 + Padding;

    private readonly Option<int?> symbols = Flags.Symbols();

    private readonly Option<int?> maxK =
        Flags.Number("--max-k", $"The greatest k: {DefaultMaxK} unless given, and at most {LimitK}.");

    private readonly Option<string?> svg =
        new("--svg") { Description = "Also draw it in this file.", HelpName = "FILE" };

    public AtlasCommand()
        : base("atlas", "Show G^LP for each number of factors and each strength.")
    {
        Add(symbols);
        Add(maxK);
        Add(svg);
        Add(Json);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        var s = arguments.GetValue(symbols) ?? 2;
        var greatest = arguments.GetValue(maxK) ?? DefaultMaxK;
        if (greatest is < 1 or > LimitK)
        {
            throw new InputException($"the greatest k must be from 1 to {LimitK}, not {greatest}");
        }

        Flags.RequireWritable(svg, arguments.GetValue(svg));
        DesignGroup[] Row(int k) => [.. Enumerable.Range(0, k + 1).Select(t => new DesignGroup(Design.Of(k, s, t)))];
        DesignGroup[][] rows = [.. Enumerable.Range(1, greatest).Select(Row)];
        if (arguments.GetValue(svg) is { } path)
        {
            var picture = $"{new AtlasPicture(s, rows).Draw()}".ReplaceLineEndings("\n");
            OutputFile.Write(path, file => file.WriteLine(picture));
        }

        if (!arguments.GetValue(Json))
        {
            Show(terminal, s, rows);
            return ExitCode.Yes;
        }

        terminal.Json(json =>
        {
            json.WriteNumber("symbols", s);
            json.WriteObjects("groups", rows.SelectMany(row => row), group =>
            {
                json.WriteNumber("factors", group.Design.Factors);
                json.WriteNumber("strength", group.Design.Strength);
                json.WriteString("structure", group.Structure);
                json.WriteString("orderFormula", group.OrderFormula);
            });
        });
        return ExitCode.Yes;
    }

    private static void Show(Terminal terminal, int s, DesignGroup[][] rows)
    {
        terminal.Line($"G^LP for k factors at {s} levels and strength t");

        // Strengths that do not fit the width go on in a further table.
        var cellWidth = Padding + rows.SelectMany(row => row).Max(group => group.Structure.Length);
        var columns = Math.Max(1, (terminal.Width - LabelWidth) / cellWidth);
        foreach (var strengths in Enumerable.Range(0, rows.Length + 1).Chunk(columns))
        {
            var table = new Table().NoBorder();
            foreach (var title in strengths.Select(t => $"t={t}").Prepend(""))
            {
                table.AddColumn(title, column => column.NoWrap().PadRight(Padding));
            }

            foreach (var row in rows.Where(row => row.Length > strengths[0]))
            {
                var groups = row.Skip(strengths[0]).Take(strengths.Length);
                var cells = groups.Select(group => new Text(group.Structure, Colour(group.Regime)));
                table.AddRow(cells.Prepend(new Text($"k={row[0].Design.Factors}")));
            }

            terminal.Line();
            terminal.Show(table);
        }
    }

    private static Color Colour(Regime regime) => regime switch
    {
        Regime.Symmetric => Color.Grey,
        Regime.ParityClasses => Color.Purple,
        Regime.EvenStrength => Color.Olive,
        _ => Color.Teal,
    };
}
