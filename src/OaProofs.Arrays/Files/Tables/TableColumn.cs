using System.Text.RegularExpressions;

namespace OaProofs.Arrays.Files.Tables;

/// <summary>One column of the runs of a table.</summary>
internal sealed partial class TableColumn
{
    public TableColumn(int index, string name, Row[] runs)
    {
        Number = index + 1;
        Name = name;
        Cells = [.. runs.Select(run => run[index])];
        var values = Cells.GroupBy(cell => cell.Key, (_, cells) => (Cell: cells.First(), Count: cells.Count()))
            .OrderBy(value => value.Cell.Number is null).ThenBy(value => value.Cell.Number)
            .ThenBy(value => value.Cell.Key, StringComparer.Ordinal).ToArray();

        // Level 0 is +1.
        Values = values is [{ Cell.Key: "-1" } minus, { Cell.Key: "1" } plus] ? [plus, minus] : values;
        Counts = [.. Values.Select(value => value.Count).Order()];
        Gaps = Cells.Count(cell => cell.IsEmpty);
    }

    /// <summary>The column's place in the file, from 1.</summary>
    public int Number { get; }

    /// <summary>Its name in the header, or an empty string.</summary>
    public string Name { get; }

    public Cell[] Cells { get; }

    /// <summary>Its different values in the order of levels, each with its number of runs.</summary>
    public (Cell Cell, int Count)[] Values { get; }

    /// <summary>Those numbers of runs, ascending.</summary>
    public int[] Counts { get; }

    /// <summary>How many of its cells are empty.</summary>
    public int Gaps { get; }

    /// <summary>How many different values it has, other than the empty one.</summary>
    public int FilledValues => Gaps > 0 ? Values.Length - 1 : Values.Length;

    public bool IsBalanced => Counts is [> 1 and var least, .., var most] && least == most && Gaps == 0;

    /// <summary>Whether it has a name that is more than a number.</summary>
    public bool IsNamed => Name.Length > 0 && !Cell.Of(Name).IsNumeric;

    /// <summary>
    /// Whether each entry may be several factors without a separator: a string of signs, digits with leading zeros that
    /// are no count, or strings whose every position is balanced and shows fewer values than the strings do.
    /// </summary>
    public bool LooksPacked()
    {
        var length = Cells[0].Text.Length;
        if (length < 2 || Cells.Any(cell => cell.Text.Length != length))
        {
            return false;
        }

        var areSigns = Cells.All(cell => cell.Key.All("+-".Contains));
        var areDigits = length > 2 && Cells.All(cell => cell.Text.All(char.IsAsciiDigit));
        var areCodes = areDigits && Cells.Any(cell => cell.Text[0] == '0') && Cells.Any(cell => cell.Text[0] == '1');
        return areSigns || (areCodes && !Bookkeeping.IsSerial(this)) || Enumerable.Range(0, length).All(IsFactor);

        bool IsFactor(int position)
        {
            int[] counts = [.. Cells.CountBy(cell => cell.Text[position]).Select(symbol => symbol.Value)];
            return counts.Length > 1 && counts.Length < Values.Length && counts.Min() == counts.Max();
        }
    }

    /// <summary>
    /// Whether it looks like run labels that took a factor with them: entries such as <c>7: red</c> that count the runs
    /// and end in a recurring level, or such as <c>x[7] [red</c> that open a list.
    /// </summary>
    public bool HidesFactor()
    {
        var parts = Array.ConvertAll(Cells, cell => CountThenLevel().Match(cell.Key));
        decimal?[] counts = [.. parts.Select(part => Cell.Of(part.Groups["count"].Value).Number).Order()];
        var levels = parts.DistinctBy(part => part.Groups["level"].Value).Count();
        var hasLevels = levels > 1 && !new Proportion(levels, Cells.Length).IsMost;
        return (counts.CountUp() && hasLevels) || (OpensList(Cells[0]) && Cells.Skip(1).Any(OpensList));

        static bool OpensList(Cell cell) => cell.Key.Count("[({".Contains) > cell.Key.Count("])}".Contains);
    }

    /// <summary>The runs, from 0, in which it has this value.</summary>
    public IEnumerable<int> RunsAt(Cell value) =>
        Enumerable.Range(0, Cells.Length).Where(run => Cells[run].Key == value.Key);

    /// <summary>Whether runs that agree in this column always agree in the other.</summary>
    public bool Determines(TableColumn other) =>
        Cells.Zip(other.Cells, (mine, theirs) => (mine.Key, theirs.Key)).Distinct().Count() == Values.Length;

    /// <summary>Whether values that are in n_i and n_j runs of the two are always together in n_i n_j / N.</summary>
    public bool IsProportionalTo(TableColumn other)
    {
        var pairs = Cells.Zip(other.Cells, (mine, theirs) => (mine.Key, theirs.Key));
        var together = pairs.CountBy(pair => pair).ToDictionary();
        return Values.All(mine => other.Values.All(theirs =>
            (long)together.GetValueOrDefault((mine.Cell.Key, theirs.Cell.Key)) * Cells.Length
            == (long)mine.Count * theirs.Count));
    }

    public override string ToString() => Words.Column(Number, Name);

    [GeneratedRegex(@"^(?>[^0-9]*)(?<count>(?>[0-9]+))(?>[:)]\s*|\.?\s+)(?<level>.+)")]
    private static partial Regex CountThenLevel();
}
