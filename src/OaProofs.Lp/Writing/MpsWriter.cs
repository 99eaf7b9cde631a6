using System.Text;
using Fractions;
using OaProofs.Core;
using OaProofs.Lp.Files;

namespace OaProofs.Lp.Writing;

/// <summary>
/// Writes the part of MPS that Cbc, GLPK, HiGHS and SCIP read alike. It keeps to the fixed columns where names and
/// numbers fit, and is then valid as fixed and as free.
/// </summary>
internal sealed class MpsWriter(LinearProgram program, TextWriter file, Job job)
{
    private const int NameWidth = 8;

    /// <summary>In bytes. Cbc reads no more.</summary>
    private const int LongestName = 159;

    /// <summary>HiGHS takes a column with one of these names for a heading.</summary>
    private static readonly HashSet<string> Headings =
        new(["NAME", "OBJSENSE", "QSECTION", "QCMATRIX", "CSECTION"], StringComparer.OrdinalIgnoreCase);

    // A range cannot say that the lower limit is above the upper.
    private readonly WrittenModel model = new(program, row => row.Lower > row.Upper, job);

    public void Write(string[] comments)
    {
        var columns = job.Each(model.Variables).Select(variable => variable.Name);
        var unfit = columns.Concat(model.RowNames).Where(name => !IsName(name));
        if (unfit.Concat(columns.Where(Headings.Contains)).FirstOrDefault() is { } bad)
        {
            throw new InputException($"solvers do not read the name {ModelBuilder.Quote(bad)} alike in MPS; change it");
        }

        Array.ForEach(comments, comment => file.WriteLine($"* {comment}"));
        var fits = Encoding.UTF8.GetByteCount(program.Name) <= LongestName;
        file.WriteLine($"NAME          {(fits ? program.Name : "")}".TrimEnd());
        file.WriteLine(program.Maximize ? "OBJSENSE\n    MAX\nROWS" : "ROWS");
        Card("N", model.Objective);
        model.Rows.ForEach(row => Card(Type(row), row.Name));
        WriteColumns();
        WriteSides();
        file.WriteLine("BOUNDS");
        var set = model.Invent("BOUND");
        model.Variables.ForEach(variable => WriteBounds(set, variable));
        file.WriteLine("ENDATA");
    }

    /// <summary>A $ starts a comment, and Cbc joins a lone sign to what follows.</summary>
    private static bool IsName(string name) =>
        name is [not '$', ..] and not ("'MARKER'" or "+" or "-")
        && Encoding.UTF8.GetByteCount(name) <= LongestName
        && !name.Any(c => char.IsWhiteSpace(c) || char.IsControl(c));

    private static string Number(Fraction value) => NumberText.Of(value, inMps: true);

    private static string Limit(Fraction value) => NumberText.OfLimit(value, inMps: true);

    private static string Type(Constraint row) => row switch
    {
        { IsEquation: true } => "E",
        { Upper.IsInfinity: true } => "G",
        _ => "L",
    };

    private void Card(string code, string name, string second = "", string number = "")
    {
        job.Check();
        file.WriteLine($" {code,-2} {name,-NameWidth}  {second,-NameWidth}  {number,NumberText.Width}".TrimEnd());
    }

    private void WriteColumns()
    {
        var isInteger = false;
        void Mark(bool startsIntegers)
        {
            if (isInteger != startsIntegers)
            {
                isInteger = startsIntegers;
                file.WriteLine($"    MARKER    'MARKER'                 '{(isInteger ? "INTORG" : "INTEND")}'");
            }
        }

        file.WriteLine("COLUMNS");
        var entries = job.Each(model.Rows)
            .SelectMany(row => row.Terms, (row, term) => (row.Name, Term: term))
            .ToLookup(entry => entry.Term.Variable);
        foreach (var (index, variable) in model.Variables.Index())
        {
            Mark(variable.IsInteger);

            // A variable exists only if it has an entry.
            if (!variable.Cost.IsZero || !entries.Contains(index))
            {
                Card("", variable.Name, model.Objective, Number(variable.Cost));
            }

            foreach (var (row, term) in entries[index])
            {
                Card("", variable.Name, row, Number(term.Coefficient));
            }
        }

        Mark(startsIntegers: false);
    }

    private void WriteSides()
    {
        // A set may go unnamed, so HiGHS misreads one that has the name of a row or a column.
        file.WriteLine("RHS");
        var (sideSet, rangeSet) = (model.Invent("RHS"), model.Invent("RANGE"));
        foreach (var row in model.Rows.Where(row => !WrittenModel.Side(row).IsZero))
        {
            Card("", sideSet, row.Name, Limit(WrittenModel.Side(row)));
        }

        if (model.Rows.FindAll(WrittenModel.IsRange) is [_, ..] ranges)
        {
            file.WriteLine("RANGES");
            ranges.ForEach(row => Card("", rangeSet, row.Name, Limit(row.Upper - row.Lower)));
        }
    }

    /// <summary>Leaves out only the defaults on which all solvers agree.</summary>
    private void WriteBounds(string set, Variable variable)
    {
        void Bound(string type, Fraction? value = null) =>
            Card(type, set, variable.Name, value is { } limit ? Limit(limit) : "");

        if (variable.Lower == variable.Upper)
        {
            Bound("FX", variable.Lower);
            return;
        }

        if (variable.Lower.IsInfinity && variable.Upper.IsInfinity)
        {
            Bound("FR");
            return;
        }

        if (variable.Lower.IsInfinity)
        {
            Bound("MI");
        }
        else if (!variable.Lower.IsZero || variable.Upper.IsNegative)
        {
            Bound("LO", variable.Lower);
        }

        if (!variable.Upper.IsInfinity)
        {
            Bound("UP", variable.Upper);
        }
        else if (variable.IsInteger)
        {
            Bound("PL");
        }
    }
}
