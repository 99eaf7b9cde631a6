using System.Text.RegularExpressions;

namespace OaProofs.Arrays.Files.Tables;

/// <summary>
/// The names of a table's columns, from one of the two rows above its runs. The lower row is taken if the two do not
/// touch, or if it has usual names such as X1 or Block. Otherwise the row with more different entries is, as units and
/// groups repeat; a tie goes to the upper.
/// </summary>
internal sealed partial class Header
{
    private readonly Row[] runs;
    private readonly int width;

    public Header(Grid grid, Block block, Row[] runs)
    {
        this.runs = runs;
        width = runs.Max(run => run.Cells.Length);
        var columnsInUse = Enumerable.Range(0, width)
            .Count(column => Proportion.Of(runs, run => !run[column].IsEmpty).IsMost);
        var symbols = block.Symbols;

        // Of two rows that touch, one may give units or groups. A row further up is prose.
        Row[] candidates = [.. grid.Rows.TakeWhile(row => row != runs[0]).TakeLast(2).Reverse()
            .TakeWhile(LinesUp).Where(NamesMostColumns).Reverse()];
        if (candidates is [var upper, var lower] && (!Touch(upper, lower) || HasUsualNames(lower)))
        {
            candidates = [lower];
        }

        Row = candidates.MaxBy(row => row.Filled.DistinctBy(cell => cell.Key).Count());

        bool Touch(Row upper, Row lower) =>
            lower.Number - upper.Number <= 1 + grid.Rules.Count(rule => upper.Number < rule && rule < lower.Number);

        bool LinesUp(Row row) =>
            (OmitsRowNames(row) && !row.Filled.All(cell => symbols.Contains(cell.Key)))
            || (grid.Fits(row, width) && (!block.IsRun(row) || block.CountsColumns(row) || IsNovelAboveRule(row)));

        // In a padded table, A and B below other names are rather their short forms.
        bool HasUsualNames(Row row) =>
            (!grid.IsPadded && Enumerates(row)) || row.Filled.Any(cell => Bookkeeping.IsUsualName(cell.Text));

        bool IsNovelAboveRule(Row row) => block.HasNovelty(row) && grid.Rules.Contains(row.Number + 1);

        bool NamesMostColumns(Row row) => new Proportion(row.Filled.Count(), columnsInUse).IsMost;
    }

    /// <summary>The row that names the columns, if one does.</summary>
    public Row? Row { get; }

    /// <summary>The name of each column, or an empty string.</summary>
    public string[] Names()
    {
        string[] names = [.. Row?.Cells.Select(cell => cell.Text) ?? []];
        return Row is not null && OmitsRowNames(Row)
            ? ["", .. names]
            : [.. names, .. Enumerable.Repeat("", Math.Max(width - names.Length, 0))];
    }

    /// <summary>R writes no name for the column of row names, so its header is one cell short.</summary>
    private bool OmitsRowNames(Row header) =>
        header.Cells.Length == width - 1
        && runs.DistinctBy(run => run[0].Key).Count() == runs.Length
        && runs.Any(run => !run[width - 1].IsEmpty);

    /// <summary>Whether the row starts X1, X2 or A, B, as units do not.</summary>
    private static bool Enumerates(Row row) => Enumeration().IsMatch(row.Text);

    [GeneratedRegex(@"^(A B|(?<stem>\p{L}+)1 \k<stem>2)( |\z)")]
    private static partial Regex Enumeration();
}
