using System.CommandLine;
using OaProofs.Core;
using OaProofs.Lp;

namespace OaProofs.Cli.Programs;

internal sealed class SymmetryCommand : ToolCommand
{
    private const int MaxSeconds = 2_000_000;

    private readonly Argument<string> file = new("FILE") { Description = "MPS or CPLEX LP, gzipped or not." };

    private readonly Option<string?> only =
        Flags.Choice("--only", "Find just one of the groups.", "formulation", "relaxation");

    private readonly Option<bool> generators = new("--generators") { Description = "List generators and all orbits." };
    private readonly Option<string?> format = Flags.Choice("--format", "Print a file that GAP reads.", "gap");
    private readonly Option<int?> timeout = Flags.Number("--timeout", "Seconds after which to print what is known.");
    private readonly Option<bool> noFacets = new("--no-facets") { Description = "Do not count facets for --json." };

    private readonly Option<string?> broken = new("--break")
    {
        Description = "Write the model with rows that break the group, as .mps or .lp.",
        HelpName = "OUT",
    };

    private readonly SolverOption solverOption;

    public SymmetryCommand()
        : base("symmetry", "Find the formulation group and G^LP of a linear or mixed-integer program.")
    {
        Add(file);
        Add(only);
        Add(generators);
        Add(format);
        Add(timeout);
        Add(noFacets);
        Add(broken);
        solverOption = new(this);
        Add(Json);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        var asGap = arguments.GetValue(format) is not null;
        var asJson = arguments.GetValue(Json);
        var withGenerators = arguments.GetValue(generators);
        if (asGap && asJson)
        {
            throw new InputException("give --json or --format gap, not both");
        }

        var limit = Flags.TimeLimit(arguments.GetValue(timeout), least: 1, MaxSeconds);
        using var run = new SymmetryRun(limit, cancellation)
        {
            Solver = solverOption.Read(arguments, Timeout.InfiniteTimeSpan),
            CountsFacets = asJson && !arguments.GetValue(noFacets),
            BreakPath = arguments.GetValue(broken),
        };
        if (run.BreakPath is not null)
        {
            ModelWriter.Check(run.BreakPath);
        }

        var path = arguments.GetRequiredValue(file);
        var model = run.Read(path);
        foreach (var note in model.Notes)
        {
            terminal.Message($"note: {note}");
        }

        var group = arguments.GetValue(only);
        var wanted = new SymmetryReport(
            model.Program, group != "relaxation", group != "formulation", asJson ? OrderText.Full : OrderText.Short);
        var report = terminal.WithProgress(progress => run.Complete(wanted, progress));
        SolverOption.Announce(run.Solver, terminal);
        if (asGap || withGenerators)
        {
            // A list that is past its limit is refused before anything is printed.
            _ = report.Formulation?.Generators;
            _ = report.Relaxation?.Group?.Generators;
        }

        if (asGap)
        {
            SymmetryGap.Write(terminal.Out, report);
        }
        else if (asJson)
        {
            terminal.Json(json => new SymmetryJson(json, report, withGenerators).Write());
        }
        else
        {
            SymmetryText.Write(terminal, path, report, withGenerators);
        }

        return Conclude(report, run.BreakPath, terminal);
    }

    /// <summary>Says on standard error what the results lack.</summary>
    private static ExitCode Conclude(SymmetryReport report, string? breakPath, Terminal terminal)
    {
        foreach (var note in report.Broken is var (file, _) ? ModelWriter.Notes(file, report.Program) : [])
        {
            terminal.Message($"note: {note}");
        }

        if ((report.WriteError is { } error ? (error, ExitCode.BadInput) : report.Stop) is not var (reason, code))
        {
            return ExitCode.Yes;
        }

        var isUnwritten = breakPath is not null && report.Broken is null;
        terminal.Message(isUnwritten ? $"'{breakPath}' was not written: {reason}" : reason);
        return code;
    }
}
