using OaProofs.Arrays;
using OaProofs.Cli.Arrays;
using OaProofs.Existence;
using OaProofs.Verification;

namespace OaProofs.Cli.Proofs;

/// <summary>What became of a user's statements, for people.</summary>
internal static class ProveOutput
{
    private const string CutShort = "the larger designs that the conditions also allow";

    /// <summary>Each statement in turn. An array is shown unless it is the one that was written to a file.</summary>
    public static void Show(Terminal terminal, Report report, FactorialDesign? written)
    {
        foreach (var (place, result) in report.Claims.Index())
        {
            if (place > 0)
            {
                terminal.Line();
            }

            (string, string?) name = ("Claim", report.Claims.Count > 1 ? result.Claim.Id : null);
            terminal.Show(Fields.Of([name, ("Statement", result.Claim.Statement), .. Findings(result)]));
            if (result.Counterexample?.Array is { } array && !ReferenceEquals(array, written))
            {
                ArrayTable.Show(terminal, array, FactorNames.Numbered(array.Levels));
            }
        }
    }

    private static (string, string?)[] Findings(ClaimResult result) => result switch
    {
        { Counterexample: { } refuted } =>
        [
            ("Range", $"{result.Range}, up to the first counterexample"),
            ("Verdict", $"refuted at {refuted.Case}"),
            ("Because", refuted.Detail),
        ],
        { FirstUndecided: { } open } =>
        [
            ("Range", result.Range),
            ("Verdict", $"undecided at {open.Case}"),
            ("Because", open.Detail),
            ("Survived", $"{result.Survived} {English.Noun(result.Survived, "object")}"),
            ("Proved for", result.ProvedRange is "" ? "no case" : result.ProvedRange),
        ],
        { Verdict: Verdict.NotRun } => [("Verdict", "undecided, as no case is within --max-k")],
        _ =>
        [
            ("Range", result.Range),
            ("Verdict", "proved for that range"),
            ("Left open", result.Claim is StatedClaim { IsCutShort: true } ? CutShort : null),
            ("Evidence", result.Evidence.Words()),
            ("Rests on", string.Join(", ", result.RestsOn)),
            ("Reduction", string.Join(' ', result.Reductions)),
        ],
    };
}
