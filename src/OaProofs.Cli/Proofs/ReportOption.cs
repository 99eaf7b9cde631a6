using System.CommandLine;
using OaProofs.Verification;

namespace OaProofs.Cli.Proofs;

/// <summary>The HTML report, which <c>verify</c> and <c>prove</c> share.</summary>
internal sealed class ReportOption
{
    private readonly Option<string?> file = new("--report")
    {
        Description = "Also write the run as one HTML page, for a referee to read.",
        HelpName = "FILE",
    };

    public ReportOption(Command command) => command.Add(file);

    public string? Path(ParseResult arguments) => arguments.GetValue(file);

    /// <summary>Refuses before the work a file that could not be written after it.</summary>
    public void Check(ParseResult arguments) => Flags.RequireWritable(file, Path(arguments));

    /// <summary>Writes the page, if it was asked for, once the results have been printed.</summary>
    public void Write(
        ParseResult arguments, Report report, string? preface, Terminal terminal, CancellationToken cancellation)
    {
        if (Path(arguments) is { } path)
        {
            terminal.Out.Flush();
            report.WriteHtml(path, preface, cancellation);
        }
    }
}
