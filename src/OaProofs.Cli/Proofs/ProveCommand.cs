using System.CommandLine;
using OaProofs.Arrays;
using OaProofs.Existence;
using OaProofs.Verification;

namespace OaProofs.Cli.Proofs;

internal sealed class ProveCommand : ToolCommand
{
    public const int DefaultSeconds = 30;

    private const int MaxSeconds = 86_400;

    private readonly Argument<string> statement = new("STATEMENT|FILE")
    {
        Description = "Such as 'for s = 2, t = 2, every array: 4 divides N', or a file of statements.",
    };

    private readonly Option<int?> maxK = Flags.Number(
        "--max-k", $"The greatest k, if the conditions do not bound it: {Scope.Default.MaxK} unless given.");

    private readonly Option<int?> timeout =
        Flags.Number("--timeout", $"Seconds after which to print what is known; {DefaultSeconds} unless given.");

    private readonly Option<string?> output = new("--output", "-o")
    {
        Description = "Write a counterexample that is an array here, as CSV.",
        HelpName = "FILE",
    };

    private readonly SolverOption solverOption;
    private readonly ReportOption reportOption;

    public ProveCommand()
        : base("prove", "Prove a statement of your own, or find a counterexample.")
    {
        Add(statement);
        Array.ForEach<Option>([output, maxK, timeout], Add);
        solverOption = new(this);
        reportOption = new(this);
        Add(Json);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        var limit = Flags.TimeLimit(arguments.GetValue(timeout), least: 1, MaxSeconds)
            ?? TimeSpan.FromSeconds(DefaultSeconds);
        var (given, arrayFile) = (arguments.GetRequiredValue(statement), arguments.GetValue(output));
        Flags.RequireWritable(output, arrayFile);
        reportOption.Check(arguments);
        var input = File.Exists(given) ? given : null;
        Flags.RequireDistinct(("FILE", input), ("-o", arrayFile), ("--report", reportOption.Path(arguments)));
        var claims = OwnStatements.Read(given);
        var prover = new Prover(OwnStatements.Beside(claims))
        {
            Scope = arguments.GetValue(maxK) is { } k ? new(k) : Scope.Default,
            Solver = solverOption.Read(arguments, limit),
            TimeLimit = limit,
        };
        var report = terminal.WithProgress(show => prover.Verify(claims.Select(claim => claim.Id), show, cancellation));
        SolverOption.Announce(prover.Solver, terminal);

        var array = report.Claims.Select(result => result.Counterexample?.Array).OfType<FactorialDesign>()
            .FirstOrDefault();
        if (arrayFile is not null && array is not null)
        {
            FactorNames.Numbered(array.Levels).WriteCsv(arrayFile, array);
        }

        if (arguments.GetValue(Json))
        {
            terminal.Json(json => VerifyOutput.Write(json, report));
        }
        else
        {
            ProveOutput.Show(terminal, report, written: arrayFile is null ? null : array);
        }

        if (arrayFile is not null && array is null)
        {
            terminal.Out.Flush();
            terminal.Message(
                $"no counterexample is an array of at most 32768 runs, so '{arrayFile}' was not written");
        }

        reportOption.Write(arguments, report, preface: null, terminal, cancellation);
        return VerifyCommand.Conclude(report, terminal);
    }
}
