namespace OaProofs.Verification.Html;

/// <summary>How a verdict looks. A sign and a word go with each colour, so that none is needed to read it.</summary>
/// <param name="Style">Its class in the style sheet.</param>
/// <param name="Sign">✓, ✗, ? or –.</param>
/// <param name="Word">The verdict or, for a proof, its kind of evidence.</param>
internal sealed record Badge(string Style, string Sign, string Word)
{
    public static Badge Of(ClaimResult result) => Of(result.Verdict, result.Evidence.Cast<Evidence?>().Max());

    public static Badge Of(Verdict verdict, Evidence? evidence) => (verdict, evidence) switch
    {
        (Verdict.Proved, { } kind) => new($"proved {kind.Word()}", "✓", kind.Word()),
        (Verdict.Proved, null) => new("sampled", "~", "sampled"),
        (Verdict.Refuted, _) => new("refuted", "✗", "refuted"),
        (Verdict.Undecided, _) => new("undecided", "?", "undecided"),
        _ => new("not-run", "–", "not run"),
    };

    public static Markup Standing(ClaimResult result) => Of(result).With(result.Standing);

    public Markup With(string words) => $"<span class=\"badge {Style}\">{Sign}&nbsp;{words}</span>";
}
