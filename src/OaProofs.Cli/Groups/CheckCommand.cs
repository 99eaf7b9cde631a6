using System.CommandLine;
using System.Diagnostics;
using System.Text.Json;
using OaProofs.Core;
using OaProofs.Existence;
using OaProofs.Search;
using static OaProofs.Search.CertificateCheck;

namespace OaProofs.Cli.Groups;

internal sealed class CheckCommand : ToolCommand
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "A file from find --certificate or group --certificate.",
    };

    public CheckCommand()
        : base("check", "Check a certificate that an array does not exist, or for the order of G^LP.")
    {
        Add(file);
        Add(Json);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        CertificateFile certificate = new(arguments.GetRequiredValue(file));
        return certificate.DeniesAnArray()
            ? CheckNonexistence(certificate, arguments.GetValue(Json), terminal, cancellation)
            : CheckGroup(certificate.ReadGroup(), arguments.GetValue(Json), terminal, cancellation);
    }

    private static ExitCode CheckNonexistence(
        CertificateFile certificate, bool asJson, Terminal terminal, CancellationToken cancellation)
    {
        using var stream = certificate.Open();
        var check = terminal.WithProgress(report => NonexistenceCheck.Of(stream, report, cancellation));
        if (asJson)
        {
            terminal.Json(json => Write(json, check));
        }
        else
        {
            terminal.Line(Describe(check));
        }

        return check.IsAccepted ? ExitCode.Yes : ExitCode.No;
    }

    private static string Describe(NonexistenceCheck check) => check switch
    {
        { Reason: { } reason } => $"rejected: {reason}",
        { Runs: { } runs } => $"accepted: for levels {check.Design}, no array has {English.Count(runs, "run")}",
        _ => $"accepted: for levels {check.Design}, no array has fewer than {check.LowerBound} runs",
    };

    private static void Write(Utf8JsonWriter json, NonexistenceCheck check)
    {
        json.WriteNumbers("levels", [.. check.Design.Levels]);
        json.WriteNumber("strength", check.Design.Strength);
        json.WriteNumberOrNull(check.Runs is null ? "lowerBound" : "runs", check.Runs ?? check.LowerBound);
        json.WriteString("verdict", check.IsAccepted ? "accepted" : "rejected");
        json.WriteOptional("reason", check.Reason);
    }

    private static ExitCode CheckGroup(
        Certificate certificate, bool asJson, Terminal terminal, CancellationToken cancellation)
    {
        var check = terminal.WithProgress(report =>
        {
            report?.Report(new("checking"));
            return certificate.Check(cancellation);
        });
        if (asJson)
        {
            terminal.Json(json => Write(json, certificate.Design, check));
        }
        else
        {
            terminal.Line(Describe(certificate.Design, check));
        }

        return check switch { Accepted => ExitCode.Yes, Rejected => ExitCode.No, _ => ExitCode.Undecided };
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
}
