using OaProofs.Lp;
using Spectre.Console;
using static OaProofs.Cli.English;

namespace OaProofs.Cli.Programs;

/// <summary>The output of <c>symmetry</c> for people.</summary>
internal static class SymmetryText
{
    private const int OrbitsShown = 10;
    private const int NamesShown = 10;

    public static void Write(Terminal terminal, string path, SymmetryReport report, bool inFull)
    {
        terminal.Line($"{path}: {Size(report.Program)}");
        string[] names = [.. report.Program.Variables.Select(variable => Quoted(variable.Name))];
        if (report.Relaxation is { } relaxation)
        {
            WriteRelaxation(terminal, relaxation, names, inFull);
        }

        var groups = Groups(report).ToList();
        if (groups.Count > 0)
        {
            terminal.Line();
            terminal.Show(SideBySide(groups, report));
        }

        if (Verdict(report) is { } verdict)
        {
            terminal.Line();
            terminal.Line(verdict);
        }

        if (report.Broken is not null)
        {
            terminal.Line();
            terminal.Line(Breaking(report));
        }

        // G^LP contains the formulation group, so equal orders mean one group, which is listed once.
        if (groups is [var written, var whole] && written.Group.Order == whole.Group.Order)
        {
            groups = [whole];
        }

        foreach (var (title, group) in groups.Where(entry => !entry.Group.Order.IsOne))
        {
            WriteOrbits(terminal, title, group, names, inFull);
            if (inFull)
            {
                WriteGenerators(terminal, title, group, names);
            }
        }
    }

    public static string Size(LinearProgram program) =>
        $"{Count(program.Variables.Count, "variable")} ({program.Variables.Count(v => v.IsInteger)} integer), "
        + Count(program.Constraints.Count, "constraint");

    /// <summary>What <c>--break</c> wrote.</summary>
    public static string Breaking(SymmetryReport report)
    {
        var (file, rows) = report.Broken.GetValueOrDefault();
        var title = report.WantsRelaxation ? "G^LP" : "the formulation group";
        return report.Relaxation switch
        {
            _ when rows > 0 => $"{file} has the model and {Count(rows, "row")} to break {title}.",
            { IsInfeasible: true } => $"{file} has the model unchanged, since it is infeasible.",
            { Group.Order.IsOne: false } => $"{file} has the model unchanged, since G^LP moves only fixed variables.",
            _ => $"{file} has the model unchanged, since {title} is trivial.",
        };
    }

    private static void WriteRelaxation(Terminal terminal, Relaxation relaxation, string[] names, bool inFull)
    {
        if (relaxation.IsInfeasible)
        {
            terminal.Line("The LP relaxation is infeasible, so every permutation keeps it and G^LP says nothing.");
            terminal.Line(SymmetryReport.OnExactness);
        }

        if (relaxation.Dimension is { } dimension)
        {
            var facets = relaxation.Facets is { } count ? $" and {Count(count, "facet")}" : "";
            terminal.Line($"The LP relaxation has dimension {dimension}{facets}.");
        }

        if (relaxation.FixedVariables is [_, ..] fixedVariables)
        {
            terminal.Line($"It fixes {Count(fixedVariables.Count, "variable")}: {Some(fixedVariables, names, inFull)}");
        }
    }

    private static string? Verdict(SymmetryReport report)
    {
        if (report.IsRelaxationOpen)
        {
            var least = report.Text(report.LowerBound);
            return $"G^LP is not settled: {report.Stop?.Reason}. Its order is at least {least}.";
        }

        if (report is not { Formulation: { } written, Relaxation: { Group: { } whole, FixedVariables: var constants } })
        {
            return report is { WantsFormulation: true, Formulation: null }
                ? $"The formulation group is not settled: {report.Stop?.Reason}."
                : null;
        }

        if (whole.Order == written.Order)
        {
            return "The formulation hides no symmetry: its group is G^LP.";
        }

        var index = report.WithoutFixed!.Index;
        var scope = constants is [] ? "" : "on the variables that are not fixed, ";
        return index.IsOne
            ? "G^LP is larger only because fixed variables can be swapped, which does not help a solver."
            : $"The formulation hides symmetry: {scope}G^LP is {report.Text(index)} times as large.";
    }

    private static IEnumerable<(string Title, SymmetryGroup Group)> Groups(SymmetryReport report)
    {
        if (report.Formulation is { } formulation)
        {
            yield return ("formulation group", formulation);
        }

        if (report.Relaxation?.Group is { } group)
        {
            yield return ("G^LP", group);
        }
    }

    private static Table SideBySide(List<(string Title, SymmetryGroup Group)> groups, SymmetryReport report)
    {
        var table = new Table().NoBorder().AddColumn("");
        groups.ForEach(entry => table.AddColumn(new TableColumn($"  {entry.Title}").RightAligned()));
        void Row(string name, Func<SymmetryGroup, object> value) =>
            table.AddRow([name, .. groups.Select(entry => $"{value(entry.Group)}")]);
        Row("order", group => report.Text(group.Order));
        if (report is { WithoutFixed: var (order, ofFormulation, _), Relaxation.FixedVariables: [_, ..] })
        {
            Row("order without fixed", group => report.Text(group == report.Formulation ? ofFormulation : order));
        }

        Row("orbits", group => group.Orbits.Count);
        Row("variables moved", group => group.Orbits.Where(orbit => orbit.Count > 1).Sum(orbit => orbit.Count));
        return table;
    }

    private static void WriteOrbits(Terminal terminal, string title, SymmetryGroup group, string[] names, bool inFull)
    {
        var orbits = group.Orbits.Where(orbit => orbit.Count > 1).ToList();
        terminal.Line();
        terminal.Line($"Orbits of two or more variables ({title}):");
        foreach (var orbit in inFull ? orbits : orbits.Take(OrbitsShown))
        {
            terminal.Line($"  {Some(orbit, names, inFull)}");
        }

        if (!inFull && orbits.Count > OrbitsShown)
        {
            terminal.Line($"  ... and {orbits.Count - OrbitsShown} more; --generators lists them all");
        }
    }

    private static void WriteGenerators(Terminal terminal, string title, SymmetryGroup group, string[] names)
    {
        terminal.Line();
        terminal.Line($"Generators ({title}):");
        foreach (var generator in group.Generators)
        {
            var cycles = generator.Cycles().Select(cycle => $"({Names(cycle, names)})");
            terminal.Line($"  {string.Concat(cycles)}");
        }
    }

    private static string Some(IReadOnlyList<int> variables, string[] names, bool inFull) =>
        inFull || variables.Count <= NamesShown
            ? Names(variables, names)
            : $"{Names(variables.Take(NamesShown), names)} ... ({variables.Count} in all)";

    private static string Names(IEnumerable<int> variables, string[] names) =>
        string.Join(' ', variables.Select(variable => names[variable]));

    // Only fixed MPS allows a blank in a name.
    private static string Quoted(string name) => name.Contains(' ') ? $"'{name}'" : name;
}
