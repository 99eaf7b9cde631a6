using System.Text.Json;
using OaProofs.Verification;
using Spectre.Console;

namespace OaProofs.Cli.Proofs;

/// <summary>A verification report, for people and as JSON.</summary>
internal static class VerifyOutput
{
    private const string NotRechecked = "not-rechecked";

    public static void Show(Terminal terminal, Report report)
    {
        terminal.Show(Table("Claim", report.Claims));
        if (report.Premises.Count > 0)
        {
            terminal.Line();
            terminal.Show(Table("Premise", report.Premises));
        }

        terminal.Line();
        foreach (var result in report.Claims.Concat(report.Premises))
        {
            if ((result.Counterexample ?? result.FirstUndecided) is { IsKernel: false } check)
            {
                terminal.Line($"{result.Claim.Id}, {check.Case.Label}: {check.Detail}.");
            }

            if (result.Note is { } note)
            {
                terminal.Line($"{result.Claim.Id}: {note}");
            }
        }

        if (report.InheritedEvidence is { } inherited)
        {
            terminal.Line(inherited);
        }

        foreach (var join in report.Joins)
        {
            terminal.Line(join);
        }

        if (report.Kernel == Verdict.Proved)
        {
            terminal.Line("Coq accepted the proof for all parameters, with no axiom.");
        }
        else if (report.KernelFault is { } fault)
        {
            terminal.Line($"The proof for all parameters is not confirmed: {fault.TrimEnd('.')}.");
        }
        else if (report.Claims.Any(result => result.Claim.Kernel is not null))
        {
            terminal.Line("The Coq proof for all parameters was not rechecked in this run; --kernel does that.");
        }

        if (report.LeftOut is [_, ..] leftOut)
        {
            var ids = string.Join(", ", leftOut.Select(claim => claim.Id));
            terminal.Line($"Not run, as they take minutes: {ids}; --long runs them.");
        }

        var counts = report.Claims.CountBy(result => result.Standing).Select(count => $"{count.Value} {count.Key}");
        terminal.Line($"Claims: {string.Join(", ", counts)}.");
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

    private static Table Table(string title, IEnumerable<ClaimResult> results)
    {
        var table = new Table().NoBorder().AddColumns(title, "Verdict", "Evidence", "Range");
        foreach (var column in table.Columns.Take(3))
        {
            column.NoWrap().PadRight(2);
        }

        foreach (var result in results)
        {
            table.AddRow(
                new Text(result.Claim.Id),
                new Text(result.Standing, Colour(result)),
                new Text(result.Evidence.Words()),
                new Text(result.Range));
        }

        return table;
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
