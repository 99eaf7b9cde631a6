using static OaProofs.Lp.Files.ModelBuilder;

namespace OaProofs.Lp.Files;

/// <summary>Reads the entries under ROWS, COLUMNS, RHS and RANGES.</summary>
internal sealed class MpsMatrix(ModelBuilder model, MpsSets sets)
{
    private readonly Dictionary<string, MpsRow> rows = [];
    private bool inIntegerBlock;

    /// <summary>The objective's row: the first of type N, unless OBJNAME has named one.</summary>
    public string? Objective { get; set; }

    public bool HasRow(string name) => rows.ContainsKey(name);

    public void ReadRow(string[] fields)
    {
        // Gurobi gives each objective a priority, a weight and two tolerances.
        if (fields is ["N" or "n", _, _, _, _, _])
        {
            throw model.Unsupported("multiple objectives");
        }

        if (fields is not [var code, [_, ..] name] || code.ToUpperInvariant() is not ("N" or "E" or "L" or "G"))
        {
            throw model.Error("expected a row type (N, E, L or G) and a name");
        }

        var row = new MpsRow(code.ToUpperInvariant(), model.AddRow(name), model);
        if (!rows.TryAdd(name, row))
        {
            throw model.Error($"row {Quote(name)} is declared twice");
        }

        if (row.Type == "N")
        {
            Objective ??= name;
        }

        row.UpdateLimits();
    }

    public void ReadColumn(string[] fields)
    {
        if (fields is [.., var marker, var kind] && marker.Equals("'MARKER'", StringComparison.OrdinalIgnoreCase))
        {
            ReadMarker(kind);
            return;
        }

        if (fields.Length is not (3 or 5) || fields[0].Length == 0)
        {
            throw model.Error("expected a column name, then one or two pairs of a row name and a number");
        }

        var column = model.Declare(fields[0]);
        if (column.Index < model.Columns.Count - 1)
        {
            model.Note("the lines of a column are apart; they are read as one column, which some solvers do not do");
        }

        column.IsInteger |= inIntegerBlock;
        for (var i = 1; i < fields.Length; i += 2)
        {
            var row = FindRow(fields[i]);
            var value = model.Finite(model.Number(fields[i + 1]));
            if (fields[i] == Objective)
            {
                model.AddCost(column, value);
            }
            else if (row.Type != "N")
            {
                model.AddTerm(row.Row, column, value);
            }
        }
    }

    /// <summary>A line under RHS or RANGES.</summary>
    public void ReadLimits(string section, string[] fields)
    {
        if (fields.Length is < 2 or > 5)
        {
            throw model.Error("expected a set name, then one or two pairs of a row name and a number");
        }

        var namesSet = int.IsOddInteger(fields.Length);
        var applies = sets.Applies(section, namesSet ? fields[0] : "");
        for (var i = namesSet ? 1 : 0; i < fields.Length; i += 2)
        {
            var row = FindRow(fields[i]);
            var value = model.Number(fields[i + 1]);
            if (applies)
            {
                row.Set(section, value);
            }
        }
    }

    public void FinishObjective()
    {
        if (Objective is null)
        {
            return;
        }

        if (rows.GetValueOrDefault(Objective) is not { Type: "N" } row)
        {
            throw model.Error($"OBJNAME names {Quote(Objective)}, which is not a row of type N");
        }

        // The objective's entry under RHS is on the other side, so it is the negative of the constant.
        model.ObjectiveName = Objective;
        model.ObjectiveConstant = row.RightSide.IsInfinity ? 0 : -row.RightSide;
    }

    private void ReadMarker(string kind) => inIntegerBlock = kind.ToUpperInvariant() switch
    {
        "'INTORG'" => true,
        "'INTEND'" => false,
        "'SOSORG'" or "'SOSEND'" => throw model.Unsupported("special ordered sets (SOS)"),
        _ => throw model.Error($"unknown marker {Quote(kind.Trim('\''))}"),
    };

    private MpsRow FindRow(string name) =>
        rows.GetValueOrDefault(name) ?? throw model.Error($"row {Quote(name)} is not under ROWS");
}
