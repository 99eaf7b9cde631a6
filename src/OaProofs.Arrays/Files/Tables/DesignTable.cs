using OaProofs.Core;

namespace OaProofs.Arrays.Files.Tables;

/// <summary>The design in a grid: its runs, its factors and their levels.</summary>
internal sealed class DesignTable
{
    private readonly TableColumn[] columns;

    /// <summary>Null if the user chose the columns.</summary>
    private readonly Role[]? roles;

    private readonly Bookkeeping?[] bookkeeping;

    public DesignTable(Grid grid, ReadOptions options)
    {
        Grid = grid;
        (Runs, var header) = RunFinder.Find(grid, options);
        Header = header.Row;
        var names = header.Names();
        var chosen = ColumnSelection.Resolve(options.Columns, names);
        columns = [.. names.Select((name, index) => new TableColumn(index, name, Runs))];
        bookkeeping = [.. columns.Select(column => Bookkeeping.Of(column, columns))];
        var candidates = chosen?.Select(index => columns[index]).ToArray()
            ?? [.. columns.Where(column => NamedAs(column) is not { IsBorneOut: true })];
        if (grid.MayBePacked)
        {
            ColumnChecks.CheckNotPacked(candidates);
        }

        var centre = CentrePoints.Find(candidates, [.. columns.Where(column => NamedAs(column)?.MarksPoints is true)]);
        Centre = [.. centre?.Runs.Select(run => Runs[run]) ?? []];
        if (centre is not null && options is { Columns: null, Lines: null })
        {
            Runs = centre.AreCertain ? [.. Runs.Except(Centre)] : throw CentreInDoubt();
            CentreIsSetAside = true;
            columns = [.. names.Select((name, index) => new TableColumn(index, name, Runs))];
        }

        roles = chosen is null ? ColumnRoles.Of(columns, bookkeeping) : null;
        Factors = chosen is null ? With(Role.Factor) : candidates;
        ColumnChecks.CheckFactors(this);
    }

    private DesignTable(DesignTable table, Role[] roles)
    {
        Grid = table.Grid;
        Runs = table.Runs;
        Header = table.Header;
        Centre = table.Centre;
        CentreIsSetAside = table.CentreIsSetAside;
        columns = table.columns;
        bookkeeping = table.bookkeeping;
        this.roles = roles;
        Factors = With(Role.Factor);
    }

    public Grid Grid { get; }

    public Row[] Runs { get; }

    public Row? Header { get; }

    /// <summary>The rows that look like centre points. They are runs if the user chose the lines or columns.</summary>
    public Row[] Centre { get; }

    public bool CentreIsSetAside { get; }

    public TableColumn[] Factors { get; }

    /// <summary>Whether the factors were found by their roles, and not chosen by the user.</summary>
    public bool FactorsAreInferred => roles is not null;

    /// <summary>The other columns that hold anything.</summary>
    public IEnumerable<LeftOutColumn> ColumnsLeftOut => columns.Except(Factors)
        .Where(column => column.Name.Length > 0 || column.FilledValues > 0)
        .Select(column => new LeftOutColumn(column.Number, column.Name, WhyLeftOut(column)));

    /// <summary>The first other column that holds blocks, by its name and values.</summary>
    public TableColumn? BlockColumn => columns.Except(Factors)
        .FirstOrDefault(column => NamedAs(column)?.MarksBlocks is true && column is { Gaps: 0, Values.Length: > 1 });

    /// <summary>Factors that nobody asked for and that stand out as unbalanced, as a response would.</summary>
    public IEnumerable<TableColumn> Suspects => FactorsAreInferred && Factors.Any(column => column.IsBalanced)
        ? Factors.Where(column => !column.IsBalanced)
        : [];

    /// <summary>The columns that have these roles. None has a role if the user chose the factors.</summary>
    public TableColumn[] With(params Role[] wanted) =>
        [.. columns.Where((_, i) => roles is not null && wanted.Contains(roles[i]))];

    /// <summary>What the column records by its name, if that is not a factor.</summary>
    public Bookkeeping? NamedAs(TableColumn column) => bookkeeping[column.Number - 1];

    /// <summary>The table with its constant columns taken as factors too.</summary>
    public DesignTable WithConstantColumns() =>
        roles is null ? this : new(this, [.. roles.Select(role => role == Role.Constant ? Role.Factor : role)]);

    /// <summary>Where a run is, such as "line 8".</summary>
    public string Place(int run) => $"{Grid.Noun} {Runs[run].Number}";

    /// <summary>Chosen columns are read with all their runs, so centre points must then be left out by line.</summary>
    public Phrase Choosing(IEnumerable<int> columnNumbers)
    {
        var choice = Settings.Columns.To(NumberList.Format(columnNumbers));
        return CentreIsSetAside && Grid.HasLineForEachRow ? $"{choice} {Grid.Choosing(Runs)}" : (Phrase)$"{choice}";
    }

    /// <summary>The symbol for each level. A constant factor has a second level, named as in the others.</summary>
    public Cell[] Levels(TableColumn factor)
    {
        static Cell[] Symbols(TableColumn column) => [.. column.Values.Select(value => value.Cell)];

        if (factor.Values is not [var (only, _)])
        {
            return Symbols(factor);
        }

        var pairs = Factors.Where(other => other.Values.Length == 2).Select(Symbols);
        return pairs.FirstOrDefault(pair => pair.Any(cell => cell.Key == only.Key))
            ?? [only, Cell.Of($"not {only.Text}")];
    }

    public FactorialDesign Design()
    {
        var levelOfKey = Array.ConvertAll(Factors, factor =>
            Levels(factor).Index().ToDictionary(level => level.Item.Key, level => level.Index));
        return new(
            Runs.Length,
            levelOfKey.Select(levels => levels.Count),
            (run, factor) => levelOfKey[factor][Factors[factor].Cells[run].Key]);
    }

    private InputException CentreInDoubt() => InputException.Of(
        $"{Grid.Describe(Centre[0])} may be a centre point of a two-level design, or a run of a three-level one",
        Grid.ByLines(
            $"pass {Grid.Choosing(Runs.Except(Centre))} for two levels or {Grid.Choosing(Runs)} for three"));

    private Phrase WhyLeftOut(TableColumn column) => roles?[column.Number - 1] switch
    {
        Role.Empty => $"empty in {column.Gaps} of {column.Cells.Length} runs",
        Role.Constant => $"constant",
        Role.AllDifferent => $"different in every run, like a run number or a response",
        Role.Response => $"{column.FilledValues} different values, like a response",
        Role.Label => $"fixes the other factors, like a run number in a replicated design",
        Role.Bookkeeping => $"{NamedAs(column)?.Kind}, by its name and values; {Settings.Columns} can take it",
        _ => (Phrase)$"not in {Settings.Columns}",
    };
}
