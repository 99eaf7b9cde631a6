using System.CommandLine;
using System.Text.Json;
using OaProofs.Claims;
using OaProofs.Verification;

namespace OaProofs.Cli.Proofs;

internal sealed class ExplainCommand : ToolCommand
{
    private readonly Argument<string?> id =
        new("CLAIM") { Description = "The claim's id.", Arity = ArgumentArity.ZeroOrOne };

    public ExplainCommand()
        : base("explain", "List the claims, or give one's statement, evidence, premises and erratum.")
    {
        Add(id);
        Add(Json);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        var name = arguments.GetValue(id);
        var catalogue = ShippedClaims.WithLong;
        Claim[] claims = [.. ClaimOptions.Known(name is null ? [] : [name]).Select(each => catalogue[each])];
        var prover = new Prover(catalogue) { Scope = new(Scope.Default.MaxK) { IncludesLong = true } };
        if (arguments.GetValue(Json))
        {
            terminal.Json(json =>
                json.WriteObjects("claims", claims, claim => Write(json, claim, prover.Outline(claim.Id))));
        }
        else if (name is null)
        {
            terminal.Show(Fields.Of(claims.Select(claim => (claim.Id, (string?)claim.Statement))));
        }
        else
        {
            Show(terminal, claims[0], prover.Outline(name));
        }

        return ExitCode.Yes;
    }

    private static void Show(Terminal terminal, Claim claim, Outline outline)
    {
        terminal.Show(Fields.Of(
        [
            ("Claim", claim.Id),
            ("Statement", claim.Statement),
            ("Expected", claim.Expected.Word()),
            ("Note", claim.Note),
            (claim is Proposition { IsLong: true } ? "With --long" : "Default range", outline.Range),
            ("Reduction", string.Join(' ', outline.Reductions)),
            ("Evidence", outline.Evidence.Words()),
            ("With --kernel", claim.Kernel?.Range),
            ("Method", claim.Method),
            ("Rests on", string.Join(", ", claim.Premises)),
            ("Erratum", claim.Erratum),
        ]));

        // Outside the grid, which would break Coq's lines anew.
        foreach (var statement in claim.Kernel?.Statements ?? [])
        {
            terminal.Line();
            terminal.Line($"(* {statement.Module}.v *)");
            Array.ForEach(statement.Text.Split('\n'), line => terminal.Line(line));
        }
    }

    private static void Write(Utf8JsonWriter json, Claim claim, Outline outline)
    {
        json.WriteString("id", claim.Id);
        json.WriteString("statement", claim.Statement);
        json.WriteString("expected", claim.Expected.Word());
        json.WriteOptional("note", claim.Note);
        json.WriteString("range", outline.Range);
        json.WriteOptional("reduction", outline.Reductions is [] ? null : string.Join(' ', outline.Reductions));
        json.WriteStrings("evidence", outline.Evidence.Select(Wording.Word));
        if (claim.Kernel is { } kernel)
        {
            json.WriteString("kernelRange", kernel.Range);
            json.WriteObjects("kernelStatements", kernel.Statements, statement =>
            {
                json.WriteString("name", statement.Name);
                json.WriteString("file", $"{statement.Module}.v");
                json.WriteString("text", statement.Text);
            });
        }

        json.WriteString("method", claim.Method);
        json.WriteStrings("premises", claim.Premises);
        json.WriteOptional("erratum", claim.Erratum);
    }
}
