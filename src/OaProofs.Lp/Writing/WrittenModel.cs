using Fractions;
using OaProofs.Lp.Files;

namespace OaProofs.Lp.Writing;

/// <summary>A program's variables, rows and objective as a file has them, with no row's name used twice.</summary>
internal sealed class WrittenModel
{
    private readonly HashSet<string?> taken;
    private readonly HashSet<string> given = [""];
    private int suffix = 1;

    /// <param name="program">Its names are kept wherever they can be.</param>
    /// <param name="mustSplit">Whether the format needs two rows for a row's two limits.</param>
    /// <param name="job">Checked for each row.</param>
    /// <param name="needsPrefix">Whether the format takes a row's name only with an underscore before it.</param>
    public WrittenModel(
        LinearProgram program, Func<Constraint, bool> mustSplit, Job job, Func<string, bool>? needsPrefix = null)
    {
        string Fit(string name) => needsPrefix?.Invoke(name) == true ? $"_{name}" : name;
        string Keep(string name) => Fit(name) == name && given.Add(name) ? name : Invent(Fit(name));

        Variables = [.. program.Variables];
        taken = [program.ObjectiveName, .. job.Each(program.Constraints).Select(row => row.Name)];
        foreach (var row in job.Each(program.Constraints))
        {
            var isSplit = IsRange(row) && mustSplit(row);
            Rows.Add(new(Keep(row.Name), [.. row.Terms], isSplit ? Fraction.NegativeInfinity : row.Lower, row.Upper));
            if (isSplit)
            {
                Rows.Add(new(Invent($"{Fit(row.Name)}_low"), [.. row.Terms], row.Lower, Fraction.PositiveInfinity));
            }
        }

        Objective = program.ObjectiveName is { } name ? Keep(name) : Invent("obj");
        taken.UnionWith(job.Each(Variables).Select(variable => variable.Name));

        // GLPK gives a constant in the objective the other sign in MPS, and refuses it in LP.
        if (!program.ObjectiveConstant.IsZero)
        {
            Variables.Add(new(Invent(ModelBuilder.ConstantName), program.ObjectiveConstant, 1, 1, isInteger: false));
        }
    }

    public string Objective { get; }

    public List<Variable> Variables { get; }

    public List<Constraint> Rows { get; } = [];

    public IEnumerable<string> RowNames => Rows.Select(row => row.Name).Append(Objective);

    public static bool IsRange(Constraint row) => !row.IsEquation && !row.Lower.IsInfinity && !row.Upper.IsInfinity;

    public static Fraction Side(Constraint row) => row.Upper.IsInfinity ? row.Lower : row.Upper;

    /// <summary>A name that is not in use.</summary>
    public string Invent(string stem)
    {
        var name = stem;
        while (!taken.Add(name))
        {
            name = $"{stem}_{++suffix}";
        }

        return name;
    }
}
