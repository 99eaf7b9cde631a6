using Fractions;
using OaProofs.Core;
using OaProofs.Lp.Files;

namespace OaProofs.Lp.Writing;

/// <summary>Writes the part of CPLEX LP that Cbc, GLPK, HiGHS and SCIP read alike. A range becomes two rows.</summary>
internal sealed class LpWriter(LinearProgram program, TextWriter file, Job job)
{
    private const int TermsOnALine = 8;
    private const int LongestLine = 560;
    private const int LongestName = 255;
    private const string NewLine = "\n   ";
    private const string NamePunctuation = "!\"#$%&(),.;?@_`'{}|~";
    private const string BadStarts = "0123456789.,;";

    /// <summary>HiGHS reads a number at the start of inflow or nan1.</summary>
    private static readonly string[] BadPrefixes = ["inf", "nan"];

    private static readonly HashSet<string> Keywords = new(
        ("min minimize minimise minimum max maximize maximise maximum subject such st s.t. st. bound bounds free "
        + "gen general generals int integer integers bin binary binaries semi semis sos end").Split(' '),
        StringComparer.OrdinalIgnoreCase);

    private readonly WrittenModel model = new(program, _ => true, job, needsPrefix: IsExponent);

    public void Write(string[] comments)
    {
        var variables = job.Each(model.Variables);
        if (variables.Select(v => v.Name).Concat(model.RowNames).FirstOrDefault(name => !IsName(name)) is { } bad)
        {
            throw new InputException(
                $"solvers do not read the name {ModelBuilder.Quote(bad)} in the LP format; write MPS, to an .mps file");
        }

        Array.ForEach(comments, comment => file.WriteLine($"\\ {comment}"));
        file.WriteLine(program.Maximize ? "Maximize" : "Minimize");

        // Naming every variable in the objective fixes their order for the reader.
        Statement($" {model.Objective}:", variables.Select((variable, index) => Text(new(index, variable.Cost))));
        file.WriteLine("Subject To");

        // GLPK needs a row, and a term in each.
        foreach (var row in model.Rows.DefaultIfEmpty(new(model.Invent("empty"), [], 0, Fraction.PositiveInfinity)))
        {
            var terms = job.Each(row.Terms.DefaultIfEmpty(new(0, 0))).Select(Text);
            Statement($" {row.Name}:", terms, $"{Sense(row)} {Limit(WrittenModel.Side(row))}");
        }

        string[] bounds = [.. variables.Where(v => !v.Lower.IsZero || !v.Upper.IsInfinity).Select(Bounds)];
        file.Write(bounds is [] ? "" : $"Bounds{NewLine}{string.Join(NewLine, bounds)}\n");
        if (variables.Where(variable => variable.IsInteger).Select(variable => variable.Name).ToList() is [_, ..] names)
        {
            file.WriteLine("General");
            Statement("  ", names);
        }

        file.WriteLine("End");
    }

    private static bool IsName(string name) =>
        name is [var first, ..] and { Length: <= LongestName }
        && !BadStarts.Contains(first)
        && !BadPrefixes.Any(prefix => name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))
        && !IsExponent(name)
        && !Keywords.Contains(name)
        && name.All(c => char.IsAsciiLetterOrDigit(c) || NamePunctuation.Contains(c));

    /// <summary>CPLEX reads e1 and E8cats as the exponent of a number.</summary>
    private static bool IsExponent(string name) => name is ['e' or 'E', >= '0' and <= '9', ..];

    private static string Limit(Fraction value) => NumberText.OfLimit(value, inMps: false);

    private static string Sense(Constraint row) => row switch
    {
        { IsEquation: true } => "=",
        { Upper.IsInfinity: true } => ">=",
        _ => "<=",
    };

    private static string Bounds(Variable variable) => (variable.Lower, variable.Upper) switch
    {
        ({ IsInfinity: true }, { IsInfinity: true }) => $"{variable.Name} free",
        ({ IsInfinity: true }, var upper) => $"-inf <= {variable.Name} <= {Limit(upper)}",
        (var lower, { IsInfinity: true }) => $"{variable.Name} >= {Limit(lower)}",
        var (lower, upper) when lower == upper => $"{variable.Name} = {Limit(lower)}",
        var (lower, upper) => $"{Limit(lower)} <= {variable.Name} <= {Limit(upper)}",
    };

    /// <summary>Breaks the line after every few terms, and wherever it would grow too long.</summary>
    private void Statement(string start, IEnumerable<string> terms, string? end = null)
    {
        file.Write(start);
        var length = start.Length;
        void Add(string part, bool isBreakDue)
        {
            var breaks = isBreakDue || length + 1 + part.Length > LongestLine;
            file.Write((breaks ? NewLine : " ") + part);
            length = (breaks ? NewLine.Length : length + 1) + part.Length;
        }

        foreach (var (index, term) in terms.Index())
        {
            Add(term, isBreakDue: index > 0 && index % TermsOnALine == 0);
        }

        if (end is not null)
        {
            Add(end, isBreakDue: false);
        }

        file.WriteLine();
    }

    private string Text(LinearTerm term)
    {
        var size = term.Coefficient.Abs();
        var factor = size == 1 ? "" : $"{NumberText.Of(size, inMps: false)} ";
        return $"{(term.Coefficient.IsNegative ? '-' : '+')} {factor}{model.Variables[term.Variable].Name}";
    }
}
