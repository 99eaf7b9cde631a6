using System.Diagnostics;
using Fractions;
using static OaProofs.Lp.Files.ModelBuilder;

namespace OaProofs.Lp.Files;

/// <summary>Reads the entries under BOUNDS.</summary>
internal sealed class MpsBounds(ModelBuilder model, MpsSets sets, bool isFixed)
{
    private readonly HashSet<int> integersByBound = [];

    public void Read(string[] fields)
    {
        var type = fields[0].ToUpperInvariant();
        var needsValue = type switch
        {
            "LO" or "UP" or "FX" or "LI" or "UI" => true,
            "FR" or "MI" or "PL" or "BV" => false,
            "SC" or "SI" => throw model.Unsupported($"semi-continuous variables (bound type {type})"),
            _ => throw model.Error($"unknown bound type {Quote(fields[0])}"),
        };
        var (set, name, number) = Complete(fields[1..], needsValue);
        var column = model.Find(name) ?? throw model.Error($"column {Quote(name)} is not under COLUMNS");
        var value = model.Number(number);
        if (sets.Applies("BOUNDS", set))
        {
            Apply(type, column, value);
        }
    }

    /// <summary>Gives the integer columns that had no entry their bounds, once the file is read.</summary>
    public void ApplyDefaults()
    {
        foreach (var column in model.Columns.Where(column => column is { IsInteger: true, Lower: null, Upper: null }))
        {
            column.Upper = 1;
            model.Line = column.Line;
            model.Note("an integer variable with no entry under BOUNDS is read as binary");
        }

        var withLowerOnly = model.Columns.Where(column => column is { IsInteger: true, Upper: null });
        foreach (var column in withLowerOnly.Where(column => !integersByBound.Contains(column.Index)))
        {
            model.Line = column.Line;
            model.Note("an integer variable with only a lower bound has no upper bound; some solvers give it 1");
        }
    }

    /// <summary>Fills in the set's name, and the number of a type that needs none, where they are left out.</summary>
    private (string Set, string Column, string Number) Complete(string[] fields, bool needsValue) => fields switch
    {
        [var set, var column, var number] => (set, column, number),
        [var set, var column] when !needsValue && (IsColumn(column) || !IsColumn(set)) => (set, column, "0"),
        [var column, var number] when !isFixed => ("", column, number),
        [var column] when !needsValue => ("", column, "0"),
        _ => throw model.Error("expected a bound type, a set name, a column name and a number"),
    };

    private static bool Replaces(Fraction? given, Fraction? old) =>
        given is not null && old is not null && given != old;

    private bool IsColumn(string name) => model.Find(name) is not null;

    private void Apply(string type, DraftVariable column, Fraction value)
    {
        if (type is "LI" or "UI" or "BV")
        {
            column.IsInteger = true;
            integersByBound.Add(column.Index);
        }

        if (type is "UP" or "UI" && value.IsNegative && column.Lower is null)
        {
            model.Note("a negative upper bound with no lower bound before it makes the lower bound -infinity");
            column.Lower = Fraction.NegativeInfinity;
        }

        (Fraction? Lower, Fraction? Upper) given = type switch
        {
            "LO" or "LI" => (value, null),
            "UP" or "UI" => (null, value),
            "MI" => (Fraction.NegativeInfinity, null),
            "PL" => (null, Fraction.PositiveInfinity),
            "FR" => (Fraction.NegativeInfinity, Fraction.PositiveInfinity),
            "BV" => (Fraction.Zero, Fraction.One),
            "FX" => (value, value),
            _ => throw new UnreachableException(),
        };
        if (Replaces(given.Lower, column.Lower) || Replaces(given.Upper, column.Upper))
        {
            model.Note("a later bound replaces an earlier one, even that of BV, as in SCIP; HiGHS keeps the earlier");
        }

        model.SetBounds(column, given.Lower, given.Upper);
    }
}
