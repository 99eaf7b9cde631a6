using OaProofs.Arrays;
using OaProofs.Existence;

namespace OaProofs.Cli.Arrays;

/// <summary>An array on the terminal, if it is small enough to read there.</summary>
internal static class ArrayTable
{
    private const int MaxRunsShown = 144, MaxCellsShown = 4096;
    private const string BlockName = "block";

    public static void Show(Terminal terminal, FactorialDesign array, FactorNames names, int? blocks = null)
    {
        if (array.Runs > MaxRunsShown || array.Runs * array.Factors > MaxCellsShown)
        {
            terminal.Line("The array is too large to show; -o writes it to a file.");
            return;
        }

        int[] widths = [.. names.Labels.Zip(names.Names, (labels, name) => labels.Add(name).Max(text => text.Length))];
        terminal.Line();
        WriteRow(BlockName, names.Names);
        for (var run = 0; run < array.Runs; run++)
        {
            var block = 1 + (run * (blocks ?? 1) / array.Runs);
            WriteRow($"{block}", names.Labels.Select((labels, factor) => labels[array[run, factor]]));
        }

        void WriteRow(string block, IEnumerable<string> cells)
        {
            var padded = cells.Zip(widths, (cell, width) => cell.PadRight(width));
            var all = blocks is null ? padded : padded.Prepend(block.PadRight(BlockName.Length));
            terminal.Line(string.Join("  ", all).TrimEnd());
        }
    }
}
