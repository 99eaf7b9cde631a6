using System.CommandLine;
using OaProofs.Claims;
using OaProofs.Core;
using OaProofs.IO;
using OaProofs.Verification;

namespace OaProofs.Cli.Proofs;

internal sealed class ExportCommand : ToolCommand
{
    private readonly Argument<string> folder = new("DIR") { Description = "The folder to write to." };
    private readonly ClaimOptions claims;

    public ExportCommand()
        : base("export", "Write the solver queries of claims or statements as SMT-LIB files that declare their status.")
    {
        Add(folder);
        claims = new(this);
        Add(Json);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        var (catalogue, ids) = claims.ReadWithStatements(arguments);
        var prover = new Prover(catalogue)
        {
            Scope = claims.ReadScope(arguments),
            TimeLimit = catalogue == ShippedClaims.WithLong ? null : TimeSpan.FromSeconds(ProveCommand.DefaultSeconds),
        };
        var path = arguments.GetRequiredValue(folder);
        if (string.IsNullOrWhiteSpace(path) || path.StartsWith('-') || File.Exists(path))
        {
            throw new InputException($"DIR must name a folder, and '{path}' does not");
        }

        Directory.CreateDirectory(path);
        var files = terminal.WithProgress(progress =>
        {
            var written = new List<string>();
            foreach (var query in prover.Queries(ids, cancellation))
            {
                progress?.Report(new("queries written", written.Count));
                OutputFile.Write(Path.Combine(path, query.Name), file => file.Write(query.Text));
                written.Add(query.Name);
            }

            return written;
        });
        if (arguments.GetValue(Json))
        {
            terminal.Json(json => json.WriteStrings("files", files));
        }
        else
        {
            terminal.Line($"Wrote {files.Count} queries to {path}.");
        }

        return ExitCode.Yes;
    }
}
