using Fractions;
using OaProofs.Core;

namespace OaProofs.Lp.Files;

/// <summary>Reads the sections of the CPLEX LP format.</summary>
internal sealed class LpReader
{
    private readonly ModelBuilder model;
    private readonly LpCursor cursor;
    private readonly List<(DraftVariable Column, int Line)> binaries = [];

    /// <summary>The variables that a list of integers was the first to name.</summary>
    private readonly List<DraftVariable> onlyListed = [];

    /// <summary>Those of them that stand as a heading would, above more names.</summary>
    private readonly HashSet<int> likeHeadings = [];

    private LpReader(string text, string source, CancellationToken cancellation)
    {
        model = new(source, cancellation);
        cursor = new(text, model);
    }

    public static ModelBuilder Read(string text, string source, CancellationToken cancellation) =>
        new LpReader(text, source, cancellation).Read();

    private ModelBuilder Read()
    {
        ReadObjective();
        while (cursor.ReadHeading() is { } section)
        {
            if (section == LpSection.End)
            {
                return Finish();
            }

            while (!cursor.AtSectionEnd)
            {
                ReadEntry(section);
            }
        }

        throw cursor.AtEnd
            ? model.Error("the file ends without End, so it may be cut short")
            : cursor.Expected("+, - or a section such as Subject To");
    }

    private ModelBuilder Finish()
    {
        if (!cursor.AtEnd)
        {
            throw cursor.Expected("nothing after End");
        }

        CheckUnusedIntegers();

        // A binary variable keeps a tighter bound, whether that comes before or after it is declared binary.
        foreach (var (column, line) in binaries)
        {
            if ((column.Lower ?? 0) != 0 || (column.Upper ?? 1) != 1)
            {
                model.Line = line;
                model.Note("a binary variable with other bounds is kept within both those and 0 to 1; "
                    + "HiGHS and GLPK keep wider bounds, and SCIP and Cbc do not");
            }

            column.Lower = column.Lower > 0 ? column.Lower : 0;
            column.Upper = column.Upper < 1 ? column.Upper : 1;
        }

        return model;
    }

    /// <summary>A heading that is misspelt or unknown is read as one more name in the list above it.</summary>
    private void CheckUnusedIntegers()
    {
        var unused = onlyListed.FindAll(column => column is { Lower: null, Upper: null, LastRow: null });
        if (unused.Find(column => likeHeadings.Contains(column.Index)) is { } heading)
        {
            model.Line = heading.Line;
            throw model.Error($"{ModelBuilder.Quote(heading.Name)} may be the heading of a section that is not "
                + "supported; if it is a variable, name it in the objective");
        }

        if (unused is [var first, ..])
        {
            model.Line = first.Line;
            model.Note($"{ModelBuilder.Quote(first.Name)} occurs only in a list of integers; it is read as a "
                + "variable, but may be a misspelt name or heading");
        }
    }

    private void ReadObjective()
    {
        if (cursor.Token.Text.StartsWith('/'))
        {
            throw LpSolve();
        }

        model.Maximize = LpSection.Maximize.Any(cursor.Token.Is);
        if (!model.Maximize && !LpSection.Minimize.Any(cursor.Token.Is))
        {
            throw cursor.Expected("Minimize or Maximize (CPLEX LP), or NAME or ROWS (MPS)");
        }

        cursor.Take();
        if (cursor.Token.Kind == LpTokenKind.Colon)
        {
            throw LpSolve();
        }

        // The hyphen of "multi-objectives" is a token of its own.
        if (cursor.Token.Is("multi") && cursor.Token.Next().Next().Is("objectives"))
        {
            throw model.Unsupported("multiple objectives");
        }

        model.ObjectiveName = cursor.ReadLabel();
        model.ObjectiveConstant = cursor.ReadSum(isObjective: true, model.AddCost);
    }

    /// <summary>That format has comments as in C, and a colon after min or max.</summary>
    private InputException LpSolve()
    {
        model.Line = cursor.Token.Line;
        return model.Error("this is the LP format of lp_solve; convert it to CPLEX LP or MPS");
    }

    private void ReadEntry(string section)
    {
        model.Line = cursor.Token.Line;
        switch (section)
        {
            case LpSection.Constraints:
                ReadConstraint();
                break;
            case LpSection.Bounds:
                ReadBound();
                break;
            case LpSection.General:
                ReadInteger();
                break;
            case LpSection.Binary:
                binaries.Add((ReadInteger(), model.Line));
                break;
            default:
                throw model.Unsupported(section);
        }
    }

    private DraftVariable ReadInteger()
    {
        var isNew = model.Find(cursor.Token.Text) is null;
        var isAtMargin = !cursor.Token.IsIndented;
        var column = cursor.ReadVariable();
        column.IsInteger = true;
        if (isNew)
        {
            onlyListed.Add(column);
            var headsNames = cursor.Token.StartsLine && !cursor.AtSectionEnd;
            if (isAtMargin && headsNames && (cursor.Token.IsIndented || column.Name.EndsWith('.')))
            {
                likeHeadings.Add(column.Index);
            }
        }

        return column;
    }

    private void ReadConstraint()
    {
        var label = cursor.ReadLabel();
        var row = model.AddRow(label ?? $"c{model.Rows.Count + 1}");
        var leading = LpLimit.AtEmptyRow(cursor, label is not null, model) ? null : LpLimit.ReadLeading(cursor);
        var constant = cursor.ReadSum(isObjective: false, (column, value) => model.AddTerm(row, column, value));
        foreach (var written in LpLimit.ReadTrailing(cursor, leading, model))
        {
            var limit = written with { Value = model.Limit(written.Value, "a right-hand side") };
            model.SetLimits(row, limit.Lower - constant, limit.Upper - constant);
        }

        // Otherwise the tail of "x >= 2 y" would be taken for the start of the next constraint.
        if (!cursor.Token.StartsLine && !cursor.AtLabel)
        {
            throw cursor.Expected("a new line after the right-hand side, which must be one number");
        }
    }

    private void ReadBound()
    {
        var leading = LpLimit.ReadLeading(cursor);
        var column = cursor.ReadVariable();
        if (leading is null && cursor.Token.Is("free"))
        {
            cursor.Take();
            model.SetBounds(column, Fraction.NegativeInfinity, Fraction.PositiveInfinity);
            return;
        }

        foreach (var limit in LpLimit.ReadTrailing(cursor, leading, model))
        {
            model.SetBounds(column, limit.Lower, limit.Upper);
        }

        if (column is { Lower: null, Upper.IsNegative: true })
        {
            model.Note("a negative upper bound leaves the lower bound at 0 unless that is given too");
        }
    }
}
