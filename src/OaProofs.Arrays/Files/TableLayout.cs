using System.Collections.Immutable;
using OaProofs.Arrays.Files.Tables;

namespace OaProofs.Arrays.Files;

/// <summary>Where an array lies in a table. Lines, which in a sheet are rows, are numbered from 1.</summary>
public sealed class TableLayout
{
    internal TableLayout(DesignTable table)
    {
        RunLines = [.. table.Runs.Select(run => run.Number)];
        HeaderLine = table.Header?.Number;
        var others = table.Grid.Rows.Except(table.Runs).Where(row => row != table.Header);
        LinesLeftOut = [.. others.Select(row => row.Number).Concat(table.Grid.Skipped).Except(RunLines).Order()];
        CentrePointLines = table.CentreIsSetAside ? [.. table.Centre.Select(row => row.Number)] : [];
        ColumnsLeftOut = [.. table.ColumnsLeftOut];
        if (table.BlockColumn is { } blocks)
        {
            var numbers = blocks.Values.Index().ToDictionary(value => value.Item.Cell.Key, value => value.Index);
            BlockOfRun = [.. blocks.Cells.Select(cell => numbers[cell.Key])];
        }
    }

    /// <summary>The line on which each run starts.</summary>
    public ImmutableArray<int> RunLines { get; }

    /// <summary>The line that names the columns, if one does.</summary>
    public int? HeaderLine { get; }

    /// <summary>The lines that are neither blank, nor runs, nor the header.</summary>
    public ImmutableArray<int> LinesLeftOut { get; }

    /// <summary>The line of each centre point that was set aside.</summary>
    public ImmutableArray<int> CentrePointLines { get; }

    /// <summary>The columns that are neither blank nor factors.</summary>
    public ImmutableArray<LeftOutColumn> ColumnsLeftOut { get; }

    /// <summary>Each run's block, from 0, if a column that was left out holds blocks. Otherwise empty.</summary>
    public ImmutableArray<int> BlockOfRun { get; } = [];
}
