using System.Numerics;
using Fractions;
using OaProofs.Core;

namespace OaProofs.Lp.Files;

/// <summary>What the MPS and LP readers share: the model so far, and errors and notes with their line.</summary>
internal sealed class ModelBuilder(string source, CancellationToken cancellation)
{
    /// <summary>Starts the name of a last column that is fixed at 1 and in no row, whose cost is a constant.</summary>
    public const string ConstantName = "OBJCONST";

    private const string Repeated = "repeated coefficients are added; some solvers keep one, or refuse the file";
    private const int LongestQuote = 40;

    // Solvers write infinity as 1e20 or 1e30.
    public static readonly Fraction InfiniteBound = new(BigInteger.Pow(10, 20));

    private readonly Dictionary<string, int> indexes = [];
    private readonly Dictionary<string, Fraction> numbers = [];
    private readonly OrderedDictionary<string, int> notes = [];
    private int coefficients;

    /// <summary>The line that errors and notes name, from 1.</summary>
    public int Line { get; set; } = 1;

    public string Name { get; set; } = "";

    public bool Maximize { get; set; }

    public string? ObjectiveName { get; set; }

    public Fraction ObjectiveConstant { get; set; } = Fraction.Zero;

    public List<DraftVariable> Columns { get; } = [];

    public List<DraftRow> Rows { get; } = [];

    public IEnumerable<string> Notes => notes.Select(note => $"{source}, line {note.Value}: {note.Key}");

    public static string Quote(string text) =>
        text.Length > LongestQuote ? $"'{text[..LongestQuote]}...'" : $"'{text}'";

    public InputException Error(string cause) => new($"{source}, line {Line}: {cause}");

    public InputException Unsupported(string feature) =>
        Error($"{feature} are not supported; the model must be a linear or mixed-integer linear program");

    /// <summary>Records, once, a convention on which solvers differ and which this file depends on.</summary>
    public void Note(string convention) => notes.TryAdd(convention, Line);

    public DraftVariable? Find(string name) => indexes.TryGetValue(name, out var index) ? Columns[index] : null;

    public DraftVariable Declare(string name)
    {
        cancellation.ThrowIfCancellationRequested();
        if (Find(name) is { } known)
        {
            return known;
        }

        CheckLimit(Columns.Count, ModelLimits.Variables, "variables");
        indexes.Add(name, Columns.Count);
        Columns.Add(new DraftVariable(name, Columns.Count, Line));
        return Columns[^1];
    }

    public DraftRow AddRow(string name)
    {
        CheckLimit(Rows.Count, ModelLimits.Rows, "rows");
        Rows.Add(new DraftRow(name));
        return Rows[^1];
    }

    public void AddTerm(DraftRow row, DraftVariable column, Fraction coefficient)
    {
        CheckLimit(coefficients++, ModelLimits.Coefficients, "coefficients");

        // An LP file goes row by row, and an MPS file column by column.
        if (ReferenceEquals(column.LastRow, row) || (row.Entries is [.., var last] && last.Variable == column.Index))
        {
            Note(Repeated);
        }

        column.LastRow = row;
        row.Entries.Add((column.Index, coefficient));
    }

    public void AddCost(DraftVariable column, Fraction cost)
    {
        if (column.Cost is not null)
        {
            Note(Repeated);
        }

        column.Cost = cost + (column.Cost ?? 0);
    }

    /// <summary>A signed decimal number, exactly; or infinity, spelled out.</summary>
    public Fraction Number(string text)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            return numbers.TryGetValue(text, out var known) ? known : numbers[text] = DecimalText.Parse(text);
        }
        catch (FormatException error)
        {
            throw Error($"{Quote(text)} {error.Message}");
        }
    }

    public Fraction Finite(Fraction value) => value.IsInfinity ? throw Error("this number must be finite") : value;

    /// <summary>A bound, a right-hand side or a range, which is infinite if it is huge.</summary>
    public Fraction Limit(Fraction value, string kind)
    {
        if (value.IsInfinity || value.Abs() < InfiniteBound)
        {
            return value;
        }

        Note($"{kind} of magnitude 1e20 or more is read as infinite");
        return value.IsNegative ? Fraction.NegativeInfinity : Fraction.PositiveInfinity;
    }

    /// <summary>Sets those bounds of a variable that are not null.</summary>
    public void SetBounds(DraftVariable column, Fraction? lower, Fraction? upper)
    {
        column.Lower = lower is null ? column.Lower : LowerLimit(Limit(lower.Value, "a bound"));
        column.Upper = upper is null ? column.Upper : UpperLimit(Limit(upper.Value, "a bound"));
    }

    /// <summary>Sets those limits of a row that are not null.</summary>
    public void SetLimits(DraftRow row, Fraction? lower, Fraction? upper)
    {
        row.Lower = LowerLimit(lower ?? row.Lower);
        row.Upper = UpperLimit(upper ?? row.Upper);
    }

    public LinearProgram Build()
    {
        if (Columns.Count == 0)
        {
            throw Error("the model has no variables");
        }

        if (Columns is [_, .., { LastRow: null, IsInteger: false } last]
            && last.Name.StartsWith(ConstantName, StringComparison.Ordinal) && last.Lower == 1 && last.Upper == 1)
        {
            ObjectiveConstant += last.Cost ?? 0;
            Columns.RemoveAt(last.Index);
        }

        var variables = Columns.Select(column => column.Build());
        var constraints = new Job(Progress: null, cancellation).Each(Rows)
            .Where(row => !row.IsFree).Select(row => row.Build());
        return new LinearProgram(Name, [.. variables], [.. constraints], Maximize)
        {
            ObjectiveName = ObjectiveName,
            ObjectiveConstant = ObjectiveConstant,
        };
    }

    private Fraction LowerLimit(Fraction value) =>
        value.IsPositiveInfinity ? throw Error("nothing can be at least +infinity") : value;

    private Fraction UpperLimit(Fraction value) =>
        value.IsNegativeInfinity ? throw Error("nothing can be at most -infinity") : value;

    private void CheckLimit(int count, int limit, string things)
    {
        cancellation.ThrowIfCancellationRequested();
        if (count >= limit)
        {
            throw Error($"the model is past the limit of {limit} {things}");
        }
    }
}
