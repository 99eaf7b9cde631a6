using OaProofs.Core;

namespace OaProofs.Arrays.Files.Tables;

/// <summary>Refuses columns that have two readings, or that cannot be factors.</summary>
internal static class ColumnChecks
{
    public static void CheckNotPacked(TableColumn[] columns)
    {
        if (columns.FirstOrDefault(column => column.LooksPacked()) is { } packed)
        {
            throw InputException.Of(
                $"{Words.Quote(packed.Cells[0].Text)} in column {packed} may be one entry or several",
                $"pass {Settings.Separator.To(Separator.None)} if every character of a line is an entry, or else "
                + $"{Settings.Separator.To(Separator.Blank)}");
        }
    }

    public static void CheckFactors(DesignTable table)
    {
        if (table.With(Role.AllDifferent, Role.Response).FirstOrDefault(column => column.HidesFactor()) is { } joined)
        {
            throw InputException.Of(
                $"{Words.Quote(joined.Cells[0].Text)} in column {joined} may be a run's label and a level",
                $"put each run on one line with a separator after its label, or name the factors with "
                + $"{Settings.Columns}");
        }

        var unclear = table.With(Role.Unclear);
        if (unclear.Concat(table.Factors).FirstOrDefault(column => column.Gaps > 0) is { } gappy)
        {
            throw InputException.Of(
                $"{FirstPlace(table, gappy, Cell.Empty)} has no value in column {gappy}",
                $"fill it in{OfferToLeaveOut(table, gappy, " or, if that column is no factor, pass ")}");
        }

        if (unclear is [var first, .. var others])
        {
            var readings = table.NamedAs(first) is { } named
                ? $"a factor or, by its name, {named.Kind}"
                : "a faulty factor or a response";
            var alike = Words.List(others.Select(other => $"column {other}"));
            var likewise = others is [] ? "" : $" (also in doubt: {alike})";
            var taking = Choosing(table, table.With(Role.Factor, Role.Unclear));
            throw InputException.Of(
                $"column {first} holds {Tally(table, first)}, so it may be {readings}{likewise}",
                others is []
                    ? $"correct it, or pass {taking} to take it as it is{OfferToLeaveOut(table, first, " or ")}"
                    : (Phrase)$"correct them, or name the factors with {Settings.Columns}");
        }

        if (table.Factors is [])
        {
            throw InputException.Of(
                $"read as {table.Grid.Format}, no column of {table.Grid.Describe(table.Runs)} has levels that recur "
                + $"as a factor's do",
                $"name the factors with {Settings.Columns}, or the separator with {Settings.Separator}");
        }

        if (table.Factors.FirstOrDefault(column => column.Values.Length > FactorialDesign.MaxLevels) is { } rich)
        {
            throw InputException.Of(
                $"column {rich} has {rich.Values.Length} levels, past the limit of {FactorialDesign.MaxLevels}",
                $"leave it out with {Settings.Columns}");
        }
    }

    /// <summary>Offers the other factors, if they were inferred and are all beyond doubt.</summary>
    private static Phrase? OfferToLeaveOut(DesignTable table, TableColumn odd, string lead) =>
        table is { FactorsAreInferred: true, Factors: [_, ..] } && table.With(Role.Unclear).SequenceEqual([odd])
            ? (Phrase)$"{lead}{Choosing(table, table.Factors)} to leave it out"
            : null;

    private static Phrase Choosing(DesignTable table, TableColumn[] columns) =>
        table.Choosing(columns.Select(column => column.Number));

    /// <summary>A column's values, the rarest first.</summary>
    private static string Tally(DesignTable table, TableColumn column) =>
        Words.List(column.Values.OrderBy(value => value.Count).Select(value => value.Count == 1
            ? $"{Words.Quote(value.Cell.Text)} only on {FirstPlace(table, column, value.Cell)}"
            : $"{Words.Quote(value.Cell.Text)} in {value.Count} runs"));

    private static string FirstPlace(DesignTable table, TableColumn column, Cell value) =>
        table.Place(Array.FindIndex(column.Cells, cell => cell.Key == value.Key));
}
