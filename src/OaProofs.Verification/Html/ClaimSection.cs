using static OaProofs.Verification.Html.Markup;

namespace OaProofs.Verification.Html;

/// <summary>One claim of a report: what it says, what a machine checked of it, and what is left to prose.</summary>
/// <param name="result">The claim.</param>
/// <param name="all">Every claim of the run, by its id.</param>
internal sealed class ClaimSection(ClaimResult result, IReadOnlyDictionary<string, ClaimResult> all)
{
    private const int MostRunsShown = 144, SmallK = 5;

    private readonly Claim claim = result.Claim;

    /// <summary>A claim's id, which leads to it if it is in the report.</summary>
    public static Markup Link(string id, IReadOnlyDictionary<string, ClaimResult> all) =>
        all.TryGetValue(id, out var to)
            ? (Markup)$"<a class=\"id\" href=\"#{id}\">{Badge.Of(to).Sign}&nbsp;{id}</a>"
            : $"<span class=\"id\">{id}</span> (not in this run)";

    public Markup Write() => $"""
        <section class="claim" id="{claim.Id}" data-verdict="{result.Verdict.Word()}">
        <h4><span class="id">{claim.Id}</span> {Badge.Standing(result)}</h4>
        <p class="statement">{Math(claim.Statement)}</p>
        <dl>
        {Field("As it is typed", claim is StatedClaim ? (Markup)$"<code>{claim.Statement}</code>" : null)}
        {Field("Range", result.Range)}
        {Field("Evidence", result.Evidence.Words())}
        {Field("Rests on", Join(result.RestsOn.Union(claim.Premises).Select(id => Link(id, all)), ", "))}
        {Field("Counterexample", Failure(result.Counterexample))}
        {Field("Undecided", Failure(result.FirstUndecided))}
        {Field("Proved only for", result.Verdict == Verdict.Undecided ? result.ProvedRange : null)}
        {Field("Note", result.Note)}
        {Field("Erratum", claim.Erratum)}
        </dl>
        {Prose()}
        {Steps()}
        {Kernel()}
        </section>
        """;

    private static Markup Field(string name, string? text) => Field(name, text is null ? null : Math(text));

    private static Markup Field(string name, Markup? value) =>
        $"{value}" is "" ? None : $"<dt>{name}</dt><dd>{value!}</dd>";

    private static Markup? Failure(CheckResult? check)
    {
        Markup array = check?.Array is { Runs: <= MostRunsShown } runs ? $"<pre>{runs.ToString()}</pre>" : None;
        return check is null ? null : (Markup)$"At {Math(check.Case.Label)}: {Math(check.Detail ?? "")}.{array}";
    }

    private static Markup Row(TakenStep step)
    {
        var badge = Badge.Of(step.Verdict, step.Evidence);
        var count = step.Instances switch { 1 => "", 0 => " (there is none)", var many => $" ({many} instances)" };
        return $"<li>{badge.With(badge.Word)} <span>{Math(step.Name)}{count}</span></li>";
    }

    private Markup Prose()
    {
        Markup Line(string name, Markup text) => $"<p><b>{name}.</b> {text}</p>";
        var method = Line("Method", Math(claim.Method));
        Markup[] joins =
        [
            .. result.Reductions.Select(reduction => Line("¶ Reduction", Math(reduction))),
            .. result.PremisesAtOtherCases.Select(premise =>
                Line("At another case", $"{Link(premise.Id, all)} is used for {Math(premise.Range)}.")),
        ];

        // A statement's method only describes what the machine did.
        Markup Box(Markup[] lines) =>
            $"<div class=\"prose\"><h5>Reasoning in prose: no machine checks this</h5>{lines}</div>";
        return claim is not StatedClaim ? Box([method, .. joins]) : Join([method, joins is [] ? None : Box(joins)]);
    }

    private Markup Steps()
    {
        // A case that failed says the most. Otherwise a small case with many steps does, and is quick to read.
        var taken = result.Checks.Where(check => check.Record.Steps is not []).ToList();
        var failed = taken.Find(check => check == (result.Counterexample ?? result.FirstUndecided));
        var shown = failed ?? taken.MaxBy(check =>
            (check.Case.K is null or <= SmallK, check.Record.Query is not null, Kinds(check), check.Case.K));
        if (shown is null)
        {
            return None;
        }

        Markup query = shown.Record.Query is var (name, text)
            ? $"""
                <details><summary>The solver's query for “{name}”. An answer of <code>unsat</code> proves that step.
                </summary><pre>{text}</pre></details>
                """
            : None;
        var cases = result.Checks.Count(check => !check.IsKernel && check.Verdict != Verdict.NotRun);
        var which = cases == 1 ? "the one case" : $"one of {cases} cases";
        return $"""
            <div class="machine"><h5>Done by machine: the steps of {which}, {Math(shown.Case.Label)}</h5>
            <ol>{shown.Record.Steps.Select(Row)}</ol>{query}</div>
            """;
    }

    private static int Kinds(CheckResult check) => check.Record.Steps.Count(step => step.Instances > 0);

    private Markup Kernel()
    {
        if (claim.Kernel is not { } proof)
        {
            return None;
        }

        var (style, status) = result.Checks.FirstOrDefault(check => check.IsKernel)?.Verdict switch
        {
            Verdict.Proved => ("machine", "Coq accepted its proof in this run"),
            null => ("unchecked", "Coq did not check its proof in this run"),
            _ => ("unchecked", "Coq did not confirm its proof"),
        };
        var texts = proof.Statements.Select(statement => (Markup)$"<pre>{statement.Text}</pre>");
        return $"<div class=\"{style}\"><h5>In Coq, for {Math(proof.Range)}: {status}</h5>{texts}</div>";
    }
}
