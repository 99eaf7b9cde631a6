using System.Diagnostics;
using OaProofs.Cli.Arrays;
using OaProofs.Core;
using OaProofs.Lp;
using OaProofs.Smt;

namespace OaProofs.Cli.Programs;

/// <summary>The stages of one <c>symmetry</c> command, which share a deadline.</summary>
internal sealed class SymmetryRun : IDisposable
{
    /// <summary>How long a stage that is told to stop may take to do so.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.7);

    private readonly Stopwatch watch = Stopwatch.StartNew();
    private readonly TimeSpan? limit;
    private readonly CancellationToken cancellation;
    private readonly CancellationTokenSource clock;

    public SymmetryRun(TimeSpan? limit, CancellationToken cancellation)
    {
        this.limit = limit;
        this.cancellation = cancellation;
        clock = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        clock.CancelAfter(TimeLeft);
    }

    public required Solver Solver { get; init; }

    public required bool CountsFacets { get; init; }

    /// <summary>Where to write the model with its symmetry broken.</summary>
    public required string? BreakPath { get; init; }

    private string OutOfTime => $"the time limit of {(int?)limit?.TotalSeconds} s was reached";

    private TimeSpan TimeLeft => limit is { } allowed
        ? TimeSpan.FromSeconds(Math.Max(0, (allowed - watch.Elapsed).TotalSeconds))
        : Timeout.InfiniteTimeSpan;

    /// <exception cref="TimeoutException">The deadline came first.</exception>
    public ModelFile Read(string path)
    {
        try
        {
            return InTime(() => ModelFile.Read(path, clock.Token), clock.Token);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            throw new TimeoutException($"{OutOfTime} while reading '{path}'");
        }
    }

    /// <summary>Fills in as much of the report as time and the limits allow.</summary>
    public SymmetryReport Complete(SymmetryReport report, IProgress<ProgressReport>? progress)
    {
        try
        {
            var token = clock.Token;
            report.Formulation = InTime(() => Formulation(report, progress), token);
            if (report.WantsRelaxation)
            {
                (report.Relaxation, report.WithoutFixed) = InTime(() => Relax(report, progress), token);
                report.Stop = report.Relaxation switch
                {
                    { IsTimedOut: true } => (OutOfTime, ExitCode.Undecided),
                    { Limit: { } passed } => (passed.Describe(SettingFlags.Word), ExitCode.BadInput),
                    _ => null,
                };
            }

            if (BreakPath is not null && !report.IsRelaxationOpen)
            {
                progress?.Report(new("breaking the symmetry"));
                Break(report, BreakPath);
            }
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            report.Stop = (OutOfTime, ExitCode.Undecided);
        }

        // The formulation group stands in for a G^LP that is not settled, even if it was not asked for.
        return report.WantsFormulation || report.IsRelaxationOpen ? report : report with { Formulation = null };
    }

    public void Dispose() => clock.Dispose();

    /// <summary>
    /// Runs a stage that changes no file. It looks at the token often, but it cannot while it waits on a pipe or works
    /// on a number with millions of digits. If it does not stop in time, it is left behind.
    /// </summary>
    private static T InTime<T>(Func<T> stage, CancellationToken token)
    {
        var task = Task.Factory.StartNew(stage, token, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        var done = ((IAsyncResult)task).AsyncWaitHandle;
        WaitHandle.WaitAny([done, token.WaitHandle]);
        return done.WaitOne(Grace) ? task.GetAwaiter().GetResult() : throw new OperationCanceledException(token);
    }

    private SymmetryGroup Formulation(SymmetryReport report, IProgress<ProgressReport>? progress)
    {
        var group = FormulationGroup.Of(report.Program, progress, clock.Token);
        report.SpellAhead(group.Order);
        return group;
    }

    private (Relaxation, OrdersWithoutFixed?) Relax(SymmetryReport report, IProgress<ProgressReport>? progress)
    {
        var formulation = report.Formulation!;
        RelaxationOptions options =
            new() { Solver = Solver, CountFacets = CountsFacets, Timeout = TimeLeft, KnownSubgroup = formulation };
        var relaxation = Relaxation.Of(report.Program, options, progress, cancellation);
        report.SpellAhead((relaxation.LowerBound ?? formulation).Order);
        if (relaxation is not { Group: { } group, FixedVariables: { } fixedVariables })
        {
            return (relaxation, null);
        }

        var ofRelaxation = group.OrderWithout(fixedVariables, cancellation);
        var ofFormulation = formulation.OrderWithout(fixedVariables, cancellation);
        var index = ofRelaxation / ofFormulation;
        report.SpellAhead(ofRelaxation, ofFormulation, index);
        return (relaxation, new(ofRelaxation, ofFormulation, index));
    }

    private void Break(SymmetryReport report, string path)
    {
        // A count of facets may have used up the time, and should not cost the file.
        using var overtime = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        overtime.CancelAfter(limit is null ? Timeout.InfiniteTimeSpan : TimeLeft + Grace);
        var program = report.Program;
        var group = report.WantsRelaxation ? report.Relaxation?.Group : report.Formulation;
        var fixedVariables = report.Relaxation?.FixedVariables;
        var broken = group is null
            ? program
            : InTime(() => SymmetryBreaking.Break(group, fixedVariables, overtime.Token), overtime.Token);
        try
        {
            ModelWriter.Write(path, broken, overtime.Token);
            report.Broken = (path, broken.Constraints.Count - program.Constraints.Count);
        }
        catch (InputException error)
        {
            report.WriteError = error.Message;
        }
    }
}
