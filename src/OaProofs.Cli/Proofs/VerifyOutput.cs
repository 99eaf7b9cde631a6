using System.Text.Json;
using OaProofs.Verification;
using Spectre.Console;

namespace OaProofs.Cli.Proofs;

/// <summary>A verification report, for people and as JSON.</summary>
internal static class VerifyOutput
{
    private const string NotRechecked = "not-rechecked";
    private const int MostColumns = 120;

    public static void Show(Terminal terminal, Report report)
    {
        ShowTable(terminal, "Claim", report.InParts(report.Claims));
        if (report.Premises.Count > 0)
        {
            terminal.Line();
            ShowTable(terminal, "Premise", [(null, report.Premises)]);
        }

        terminal.Line();
        foreach (var remark in Remarks(report).OfType<string>())
        {
            terminal.Show(new Text(Terminal.Plain(remark)), MostColumns);
        }
    }

    public static void Write(Utf8JsonWriter json, Report report)
    {
        json.WriteString("kernelProof", report.Kernel == Verdict.NotRun ? NotRechecked : report.Kernel.Word());
        json.WriteObjects("claims", report.Claims, result => Write(json, result));
        json.WriteObjects("premises", report.Premises, result => Write(json, result));
    }

    private static Color Colour(ClaimResult result) => result switch
    {
        { IsSurprise: true } => Color.Red,
        { IsAsExpected: true } => Color.Green,
        _ => Color.Yellow,
    };

    /// <summary>One table, in which each part has its title if there are several.</summary>
    private static void ShowTable(
        Terminal terminal, string heading, IReadOnlyList<(string? Title, IReadOnlyList<ClaimResult> Results)> parts)
    {
        static string[] Cells(ClaimResult result) => [result.Claim.Id, result.Standing, result.Evidence.Words()];
        string[] headings = [heading, "Verdict", "Evidence"];
        var rows = parts.SelectMany(part => part.Results).Select(Cells).Append(headings).ToList();
        int[] widths = [.. headings.Select((_, column) => rows.Max(row => row[column].Length))];

        // On a narrow terminal each kind of evidence gets a line, to leave room for the range.
        widths[^1] = terminal.Width < MostColumns ? Math.Min(widths[^1], "certificate,".Length) : widths[^1];
        Grid Empty() =>
            widths.Aggregate(new Grid(), (grid, width) => grid.AddColumn(new() { Width = width })).AddColumn();

        terminal.Show(Empty().AddRow([.. headings, "Range"]), MostColumns);
        foreach (var (title, results) in parts)
        {
            if (parts.Count > 1)
            {
                terminal.Line();
                terminal.Show(new Text(title ?? "Other claims", new(decoration: Decoration.Bold)));
            }

            var grid = Empty();
            foreach (var result in results)
            {
                var cells = Cells(result).Select((cell, i) => i == 1 ? new Text(cell, Colour(result)) : new Text(cell));
                grid.AddRow([.. cells, new Text(result.Range)]);
            }

            terminal.Show(grid, MostColumns);
        }
    }

    private static IEnumerable<string?> Remarks(Report report)
    {
        static string?[] Of(ClaimResult result) =>
        [
            (result.Counterexample ?? result.FirstUndecided) is { IsKernel: false } check
                ? $"{result.Claim.Id}, {check.Case.Label}: {check.Detail}."
                : null,
            result.Note is { } note ? $"{result.Claim.Id}: {note}" : null,
        ];
        var proofs = report.Claims.Select(result => result.Claim.Kernel).OfType<KernelProof>().ToList();
        var proof = proofs is [_, ..] && proofs.All(each => each.OnlyCase is not null)
            ? "proof"
            : "proof for all parameters";
        var kernel = report switch
        {
            { Kernel: Verdict.Proved } => $"Coq accepted the {proof}, with no axiom.",
            { KernelFault: { } fault } => $"The {proof} is not confirmed: {fault.TrimEnd('.')}.",
            _ when proofs is [_, ..] => $"The Coq {proof} was not rechecked in this run; --kernel does that.",
            _ => null,
        };
        var leftOut = string.Join(", ", report.LeftOut.Select(claim => claim.Id));
        var counts = report.Claims.CountBy(result => result.Standing).Select(count => $"{count.Value} {count.Key}");
        return
        [
            .. report.Claims.Concat(report.Premises).SelectMany(Of),
            report.InheritedEvidence,
            .. report.Joins,
            kernel,
            leftOut == "" ? null : $"Not run, as they take minutes: {leftOut}; --long runs them.",
            $"Claims: {string.Join(", ", counts)}.",
            report.Conclusion,
        ];
    }

    private static void Write(Utf8JsonWriter json, ClaimResult result)
    {
        json.WriteString("id", result.Claim.Id);
        json.WriteString("verdict", result.Verdict.Word());
        json.WriteString("expected", result.Claim.Expected.Word());
        json.WriteString("range", result.Range);
        json.WriteOptional("note", result.Note);
        if (result.Claim is StatedClaim stated)
        {
            json.WriteString("statement", result.Claim.Statement);
            json.WriteBoolean("cutShort", stated.IsCutShort);
            json.WriteString("provedRange", result.ProvedRange);
            json.WriteNumber("survived", result.Survived);
        }

        json.WriteOptional("reduction", result.Reductions is [] ? null : string.Join(' ', result.Reductions));
        if (result.PremisesAtOtherCases is [_, ..] elsewhere)
        {
            json.WriteObjects("premisesAtOtherCases", elsewhere, premise =>
            {
                json.WriteString("id", premise.Id);
                json.WriteString("range", premise.Range);
            });
        }

        if (result.Claim.Kernel is not null)
        {
            var byKernel = result.Checks.FirstOrDefault(check => check.IsKernel);
            json.WriteString("kernelProof", byKernel?.Verdict.Word() ?? NotRechecked);
        }

        if (result.Counterexample is { } refuted)
        {
            json.WriteStartObject("counterexample");
            json.WriteString("case", refuted.Case.Label);
            json.WriteString("description", refuted.Detail);
            if (refuted.Permutation is { } permutation)
            {
                json.WriteNumbers("permutation", permutation.Images);
            }

            if (refuted.Array is { } array)
            {
                json.WriteStartArray("array");
                for (var run = 0; run < array.Runs; run++)
                {
                    json.WriteNumbers(null, [.. Enumerable.Range(0, array.Factors).Select(i => array[run, i])]);
                }

                json.WriteEndArray();
            }

            json.WriteEndObject();
        }

        json.WriteObjects("checks", result.Checks, check =>
        {
            json.WriteString("case", check.Case.Label);
            json.WriteNumberOrNull("k", check.Case.K);
            json.WriteNumberOrNull("s", check.Case.S);
            json.WriteNumberOrNull("t", check.Case.T);
            if (check.Case.N is { } runs)
            {
                json.WriteNumber("runs", runs);
            }

            json.WriteString("evidence", check.Evidence?.Word());
            json.WriteString("ownEvidence", check.OwnEvidence?.Word());
            json.WriteString("verdict", check.Verdict.Word());
            json.WriteOptional("detail", check.Detail);
        });
    }
}
