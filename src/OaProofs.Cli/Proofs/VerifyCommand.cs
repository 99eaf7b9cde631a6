using System.CommandLine;
using OaProofs.Claims;
using OaProofs.Verification;

namespace OaProofs.Cli.Proofs;

internal sealed class VerifyCommand : ToolCommand
{
    private const int DefaultSeconds = 120, MaxSeconds = 86_400;

    private readonly ClaimOptions claims;
    private readonly SolverOption solverOption;
    private readonly ReportOption reportOption;

    private readonly Option<int?> timeout =
        Flags.Number("--timeout", $"Seconds for each query; {DefaultSeconds} unless given.");

    private readonly Option<bool> kernel = new("--kernel")
    {
        Description = "Also have Coq check the claims that have a proof in it, which takes a few minutes.",
    };

    private readonly Option<bool> includesLong = new("--long")
    {
        Description = "Also run the checks that take minutes.",
    };

    public VerifyCommand()
        : base("verify", "Check claims, and say on what range and evidence each holds.")
    {
        claims = new(this);
        solverOption = new(this);
        reportOption = new(this);
        Add(timeout);
        Add(kernel);
        Add(includesLong);
        Add(Json);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        var ids = claims.ReadIds(arguments);
        var maxK = claims.ReadScope(arguments).MaxK;
        var scope = new Scope(maxK) { IncludesLong = arguments.GetValue(includesLong) };
        var limit = Flags.TimeLimit(arguments.GetValue(timeout), least: 1, MaxSeconds)
            ?? TimeSpan.FromSeconds(DefaultSeconds);
        reportOption.Check(arguments);
        var solver = solverOption.Read(arguments, limit);
        if (solverOption.IsGiven(arguments))
        {
            solver.Probed(cancellation);
        }

        var prover = new Prover(ShippedClaims.WithLong)
        {
            Scope = scope,
            Solver = solver,
            AsksKernel = arguments.GetValue(kernel),
        };
        var report = terminal.WithProgress(progress => claims.AreNamed(arguments)
            ? prover.Verify(ids, progress, cancellation)
            : prover.VerifyAll(progress, cancellation));
        SolverOption.Announce(solver, terminal);
        if (arguments.GetValue(Json))
        {
            terminal.Json(json => VerifyOutput.Write(json, report));
        }
        else
        {
            VerifyOutput.Show(terminal, report);
        }

        reportOption.Write(arguments, report, ShippedClaims.Preface, terminal, cancellation);
        return Conclude(report, terminal);
    }

    /// <summary>The exit code of a run, and on standard error the first thing that it leaves in doubt.</summary>
    public static ExitCode Conclude(Report report, Terminal terminal)
    {
        if (report.Doubt is { } doubt)
        {
            terminal.Out.Flush();
            terminal.Message($"undecided: {doubt}");
        }

        return report switch
        {
            { IsAsExpected: true } => ExitCode.Yes,
            { HasSurprise: true } => ExitCode.No,
            _ => ExitCode.Undecided,
        };
    }
}
