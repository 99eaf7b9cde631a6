using System.CommandLine;
using System.Diagnostics;
using System.Text.Json;
using OaProofs.Core;
using OaProofs.Existence;
using OaProofs.Search;
using static OaProofs.Search.CertificateCheck;

namespace OaProofs.Cli.Certificates;

internal sealed partial class CheckCommand : ToolCommand
{
    private const int MaxSeconds = 1_000_000;

    private readonly Argument<string> file = new("FILE")
    {
        Description = "A file from find --certificate or group --certificate.",
    };

    private readonly Option<int?> timeout =
        Flags.Number("--timeout", "Seconds after which to give up, undecided; no limit unless given.");

    public CheckCommand()
        : base("check", "Check a certificate that an array does not exist, or for the order of G^LP.")
    {
        Add(file);
        Add(kernel);
        Add(keep);
        Add(timeout);
        Add(Json);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        var limit = Flags.TimeLimit(arguments.GetValue(timeout), least: 1, MaxSeconds) ?? Timeout.InfiniteTimeSpan;
        var path = arguments.GetRequiredValue(file);
        var (asksKernel, folder) = (arguments.GetValue(kernel), arguments.GetValue(keep));
        if (folder is not null && !asksKernel)
        {
            throw new InputException("--keep needs --kernel");
        }

        using var clock = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        clock.CancelAfter(limit);
        Verdict verdict;
        try
        {
            var stop = clock.Token;
            verdict = terminal.WithProgress(report => asksKernel
                ? CheckByKernel(path, folder, report, stop)
                : UntilStopped(() => Check(new(path), report, stop), stop));
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            verdict = asksKernel ? WithKernelProof(OutOfTime(limit), "undecided") : OutOfTime(limit);
        }

        if (arguments.GetValue(Json))
        {
            terminal.Json(verdict.WriteJson);
        }
        else
        {
            terminal.Line(verdict.Text);
            Array.ForEach(verdict.More, line => terminal.Line(line));
        }

        return verdict.Code;
    }

    /// <summary>Reading a pipe cannot be cancelled, so the work has a thread of its own that can be left.</summary>
    private static T UntilStopped<T>(Func<T> work, CancellationToken stop) =>
        Task.Factory.StartNew(work, stop, TaskCreationOptions.LongRunning, TaskScheduler.Default)
            .WaitAsync(stop).GetAwaiter().GetResult();

    private static Verdict Check(
        CertificateFile certificate, IProgress<ProgressReport>? progress, CancellationToken cancellation) =>
        certificate.DeniesAnArray()
            ? CheckNonexistence(certificate, progress, cancellation)
            : CheckGroup(certificate.ReadGroup(), progress, cancellation);

    private static Verdict OutOfTime(TimeSpan limit)
    {
        var reason = $"the time ran out after {limit.TotalSeconds} s";
        return new(ExitCode.Undecided, $"undecided: {reason}", json =>
        {
            json.WriteString("verdict", "undecided");
            json.WriteString("reason", reason);
        });
    }

    private static Verdict CheckNonexistence(
        CertificateFile certificate, IProgress<ProgressReport>? progress, CancellationToken cancellation)
    {
        using var stream = certificate.Open();
        return Judge(NonexistenceCheck.Of(stream, progress, cancellation));
    }

    private static Verdict Judge(NonexistenceCheck check) => check.IsPastLimit
        ? throw new InputException($"the certificate cannot be checked: {check.Reason}")
        : new(check.IsAccepted ? ExitCode.Yes : ExitCode.No, Describe(check), json => Write(json, check));

    private static string Describe(NonexistenceCheck check) => check switch
    {
        { Reason: { } reason } => $"rejected: {reason}",
        { Runs: { } runs } => $"accepted: for levels {check.Design}, no array has {English.Count(runs, "run")}",
        _ => $"accepted: for levels {check.Design}, no array has fewer than {check.LowerBound} runs",
    };

    private static void Write(Utf8JsonWriter json, NonexistenceCheck check) =>
        Write(json, check, check.IsAccepted ? "accepted" : "rejected", check.Reason);

    private static void Write(Utf8JsonWriter json, NonexistenceCheck check, string verdict, string? reason)
    {
        json.WriteNumbers("levels", [.. check.Design.Levels]);
        json.WriteNumber("strength", check.Design.Strength);
        json.WriteNumberOrNull(check.Runs is null ? "lowerBound" : "runs", check.Runs ?? check.LowerBound);
        json.WriteString("verdict", verdict);
        json.WriteOptional("reason", reason);
    }

    private static Verdict CheckGroup(
        Certificate certificate, IProgress<ProgressReport>? progress, CancellationToken cancellation)
    {
        progress?.Report(new("checking"));
        var check = certificate.Check(cancellation);
        var code = check switch { Accepted => ExitCode.Yes, Rejected => ExitCode.No, _ => ExitCode.Undecided };
        return new(code, Describe(certificate.Design, check), json => Write(json, certificate.Design, check));
    }

    private static string Describe(Design design, CertificateCheck check) => check switch
    {
        Accepted { Order: var order } =>
            $"accepted: for levels {design}, the generators generate G^LP, and its order is {order}",
        Undecided { LowerBound: var lower, UpperBound: var upper } =>
            $"undecided: the bounds do not meet; for levels {design}, the order of G^LP is from {lower} to {upper}",
        Rejected { Reason: var reason } => $"rejected: {reason}",
        _ => throw new UnreachableException(),
    };

    private static void Write(Utf8JsonWriter json, Design design, CertificateCheck check)
    {
        json.WriteNumbers("levels", [.. design.Levels]);
        json.WriteNumber("strength", design.Strength);
        switch (check)
        {
            case Accepted { Order: var order }:
                json.WriteString("verdict", "accepted");
                json.WriteString("order", $"{order}");
                break;
            case Undecided { LowerBound: var lower, UpperBound: var upper }:
                json.WriteString("verdict", "undecided");
                json.WriteString("lowerBound", $"{lower}");
                json.WriteString("upperBound", $"{upper}");
                break;
            case Rejected { Reason: var reason }:
                json.WriteString("verdict", "rejected");
                json.WriteString("reason", reason);
                break;
        }
    }

    /// <summary>An outcome, for the shell, for people and for programs.</summary>
    private sealed record Verdict(ExitCode Code, string Text, Action<Utf8JsonWriter> WriteJson)
    {
        /// <summary>The lines that follow the text.</summary>
        public string[] More { get; init; } = [];
    }
}
