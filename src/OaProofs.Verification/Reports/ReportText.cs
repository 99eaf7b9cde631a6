namespace OaProofs.Verification;

/// <summary>A report as plain text.</summary>
internal static class ReportText
{
    private const int Width = 120;

    public static string Of(Report report)
    {
        string?[] faults =
        [
            .. report.Failures.OrderBy(result => !result.IsSurprise).Select(Describe),
            report.KernelFault is { } kernel ? $"The Coq proofs are not confirmed: {kernel}" : null,
            report.SolverFault is { } solver ? $"The solver cannot be believed: {solver}" : null,
        ];
        string?[] notes = [report.InheritedEvidence, .. report.Joins, report.Conclusion];
        return string.Join('\n', [.. Paragraphs(faults), .. Table(report), .. Paragraphs(notes)]);
    }

    private static string Describe(ClaimResult failure)
    {
        var cause = failure.IsSurprise ? failure.Counterexample : failure.FirstUndecided;
        return cause is null
            ? $"FAILED {failure.Claim.Id}: {failure.Standing}"
            : $"FAILED {failure.Claim.Id}: {cause.Verdict.Word()} at {cause.Case}: {cause.Detail}";
    }

    private static IEnumerable<string> Paragraphs(string?[] texts) =>
        texts.OfType<string>().SelectMany(text => Wrapped("", text, indent: 2));

    private static List<string> Table(Report report)
    {
        static string[] Cells(ClaimResult result) => [result.Claim.Id, result.Standing, result.Evidence.Words()];
        string[] headings = ["Claim", "Verdict", "Evidence"];
        var rows = report.Claims.Select(Cells).Append(headings).ToList();
        int[] widths = [.. headings.Select((_, column) => rows.Max(row => row[column].Length) + 2)];
        IEnumerable<string> Row(string[] cells, string range) =>
            Wrapped(string.Concat(cells.Zip(widths, (cell, width) => cell.PadRight(width))), range, widths.Sum());

        var failed = report.Failures.ToHashSet();
        var parts = report.InParts(report.Claims);
        List<string> lines = [.. Row(headings, "Range")];
        foreach (var (title, results) in parts)
        {
            lines.AddRange(parts.Count > 1 ? ["", title ?? "Other claims"] : []);
            var failuresFirst = results.OrderBy(result => (!failed.Contains(result), !result.IsSurprise));
            lines.AddRange(failuresFirst.SelectMany(result => Row(Cells(result), result.Range)));
        }

        return parts.Count > 1 ? [.. lines, ""] : lines;
    }

    /// <summary>A text that goes on from the start of a line, and then in lines that are indented.</summary>
    private static IEnumerable<string> Wrapped(string start, string text, int indent)
    {
        var (line, isBare) = (start, true);
        foreach (var word in text.Split(' '))
        {
            if (!isBare && line.Length + 1 + word.Length > Width)
            {
                yield return line;
                (line, isBare) = (new(' ', indent), true);
            }

            (line, isBare) = (isBare ? line + word : $"{line} {word}", false);
        }

        yield return line.TrimEnd();
    }
}
