using System.Reflection;
using static OaProofs.Verification.Html.Markup;

namespace OaProofs.Verification.Html;

/// <summary>A run as one HTML page. All that it says of a claim comes from the claim or from the run.</summary>
/// <remarks>The page's own ids have an underscore, which that of a claim cannot.</remarks>
internal sealed class ReportPage(Report report, string? preface, CancellationToken cancellation)
{
    // A longer list of what is proved would push the rest of the result out of sight.
    private const int MostListed = 30;

    private readonly Dictionary<string, ClaimResult> all =
        report.Claims.Concat(report.Premises).ToDictionary(result => result.Claim.Id);

    public static Markup Style
    {
        get
        {
            using var sheet = new StreamReader(typeof(ReportPage).Assembly.GetManifestResourceStream("report.css")!);
            var style = None;
            style.AppendLiteral($"<style>\n{sheet.ReadToEnd()}</style>");
            return style;
        }
    }

    /// <summary>Such as "1.1.0+8047467": the build appends its commit, whose first digits are enough.</summary>
    private static string Version
    {
        get
        {
            var full = typeof(ReportPage).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!;
            return full.InformationalVersion.Split('+') is [var number, { Length: > 7 } commit]
                ? $"{number}+{commit[..7]}"
                : full.InformationalVersion;
        }
    }

    private Markup[] Paragraphs => [.. preface?.Split("\n\n").Select(text => (Markup)$"<p>{Math(text)}</p>") ?? []];

    public string Write()
    {
        // A user's own claims, which are in no part, come before the claims that they rest on.
        var parts = report.InParts(all.Values).OrderBy(part => part.Title is not null)
            .Select((part, i) => (Title: part.Title ?? "Your claims", part.Results, Number: i + 1)).ToList();
        var graphs = parts.Select(part => Graph(part.Title, part.Results, part.Number));
        var claims = parts.Select(part => (Markup)$"""
            <h3 id="part_{part.Number}">{part.Title}</h3>
            {part.Results.Select(result => new ClaimSection(result, all).Write())}
            """);
        Markup page = $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>OaProofs: what one run checked</title>
            {Style}
            </head>
            <body>
            <h1>What one run of OaProofs checked</h1>
            {Paragraphs.Take(1)}
            <nav><a href="#the_result">The result</a> <a href="#the_graph">What rests on what</a>
            <a href="#the_claims">The claims</a></nav>
            <h2 id="the_result">The result</h2>
            {Result()}
            <h2 id="the_graph">What rests on what</h2>
            {Legend.Write()}
            <p class="narrow">On this screen, a graph that is too wide scrolls sideways within its frame.</p>
            {graphs}
            <h2 id="the_claims">The claims</h2>
            {claims}
            </body>
            </html>

            """;
        return $"{page}";
    }

    private Markup Result()
    {
        var asked = report.Claims;
        var counts = asked.CountBy(result => result.Standing).Select(count => $"{count.Value} {count.Key}");
        Markup doubt = report.Doubt is { } reason ? $" The first cause: {Math(reason)}." : None;
        ClaimResult[] With(Verdict verdict) => [.. asked.Where(result => result.Verdict == verdict)];
        var byCoq = With(Verdict.Proved).ToLookup(result => result.Evidence.Contains(Evidence.Kernel));
        var hasCoqProof = byCoq[false].ToLookup(result => result.Claim.Kernel is not null);
        var hasErratum = With(Verdict.Refuted).ToLookup(result => result.Claim.Erratum is not null);
        var thin = asked.Where(result => result.Verdict != Verdict.Refuted && result.Claim.Erratum is not null);
        return $"""
            <div class="conclusion {(report.IsAsExpected ? "" : "failed")}"><b>{report.Conclusion}</b><br>
            Claims: {string.Join(", ", counts)}.{doubt}<br>
            <span class="versions">{Kernel()} {Solver()} This is OaProofs {Version}.</span></div>
            {Paragraphs.Skip(1)}
            {asked.Select(Table)}
            <dl class="summary">
            {Group("Proved by Coq", byCoq[true], "Each holds for all the parameters that its Coq statement names.")}
            {Group("Proved for a range", hasCoqProof[true], "Coq proofs of these exist, but were not confirmed.")}
            {Group("Only for a range", hasCoqProof[false], "Each gives the parameters that were checked.")}
            {Group("Refuted", hasErratum[false], "")}
            {Group("Undecided", With(Verdict.Undecided), "")}
            {Group("Not run", With(Verdict.NotRun), "")}
            {Group("Thin in the source", thin, "The erratum of each says how.")}
            </dl>
            {Errata([.. hasErratum[true]])}
            """;
    }

    private Markup Group(string name, IEnumerable<ClaimResult> results, string remark)
    {
        Markup[] links = [.. results.Select(result => ClaimSection.Link(result.Claim.Id, all))];
        var isLong = links.Length > MostListed && results.All(result => result.Verdict == Verdict.Proved);
        Markup list = isLong ? $"<a href=\"#the_graph\">The graphs</a> show them." : Join(links, ", ");
        return links is [] ? None : $"<dt>{name} ({links.Length})</dt><dd>{remark} {list}</dd>";
    }

    private Markup Errata(ClaimResult[] refuted)
    {
        Markup Item(ClaimResult result) => $"""
            <li>{ClaimSection.Link(result.Claim.Id, all)}. <q>{Math(result.Claim.Statement)}</q>
            {Math(result.Claim.Erratum!)}</li>
            """;
        return refuted is [] ? None : $"<h3>Where the source is wrong</h3><ul>{refuted.Select(Item)}</ul>";
    }

    private Markup Table(ClaimResult result)
    {
        static Markup Row(IEnumerable<string> cells, string tag) =>
            $"<tr>{Join(cells.Select(cell => (Markup)$"<{tag}>{Math(cell)}</{tag}>"), "")}</tr>";
        return result is { Verdict: Verdict.Proved, Claim.Table: [var headings, ..] rows }
            ? $"""
                <table><caption>{ClaimSection.Link(result.Claim.Id, all)}, proved for {Math(result.Range)}</caption>
                {Row(headings, "th")}
                {rows.Skip(1).Select(row => Row(row, "td"))}
                </table>
                """
            : None;
    }

    private Markup Graph(string title, IEnumerable<ClaimResult> results, int number)
    {
        cancellation.ThrowIfCancellationRequested();
        return $"""
            <figure><figcaption><a href="#part_{number}">{title}</a></figcaption>
            <div class="scroll">{new ProofGraph(results, all).Draw(title)}</div></figure>
            """;
    }

    private string Solver() => report.Solver switch
    {
        null => "No solver was needed.",
        { Fault: { } fault } => $"The solver could not be used: {fault}.",
        var solver => $"The solver was {solver.Name} {solver.Version(cancellation) ?? "(version unknown)"}.",
    };

    private string Kernel() => report.Kernel switch
    {
        Verdict.Proved => "Coq ran, and accepted its proofs with no axiom.",
        Verdict.NotRun => "Coq did not run.",
        _ => $"Coq was asked, and did not confirm its proofs: {report.KernelFault}.",
    };
}
