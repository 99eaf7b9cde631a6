using OaProofs.IO;
using OaProofs.Verification.Html;

namespace OaProofs.Verification;

/// <summary>What one run found of the claims that were asked for, and of the premises that their proofs used.</summary>
public sealed class Report
{
    private readonly Scope scope;

    internal Report(
        IReadOnlyList<ClaimResult> claims, IReadOnlyList<ClaimResult> premises, KernelAudit[] audits, Scope scope)
    {
        this.scope = scope;
        Claims = claims;
        Premises = premises;
        KernelFault = audits.Select(audit => audit.FirstFault).FirstOrDefault(fault => fault is not null);
        var audited = KernelFault is null ? Verdict.Proved : Verdict.Undecided;
        Kernel = audits.Length > 0 ? audited : Verdict.NotRun;
    }

    /// <summary>The claims that were asked for, in that order.</summary>
    public IReadOnlyList<ClaimResult> Claims { get; }

    /// <summary>The other claims that they rest on, in the order of proof, with just the cases used.</summary>
    public IReadOnlyList<ClaimResult> Premises { get; }

    /// <summary>Proved if Coq closed every statement, not run if it was not asked, and otherwise undecided.</summary>
    public Verdict Kernel { get; }

    /// <summary>The first reason why <see cref="Kernel"/> is undecided.</summary>
    public string? KernelFault { get; }

    /// <summary>Whether the run is a certificate: it has no surprise and leaves no doubt.</summary>
    public bool IsAsExpected => !HasSurprise && Doubt is null;

    /// <summary>The first reason why the run leaves something open that it was asked; null if there is none.</summary>
    public string? Doubt =>
        KernelFault
        ?? SolverFault
        ?? FirstUndecided?.Detail
        ?? Failures.Where(result => result.Verdict == Verdict.NotRun).Select(WhyNotRun).FirstOrDefault()
        ?? (Claims.All(result => result.Verdict == Verdict.NotRun) ? "no claim was run" : null);

    /// <summary>The claims that were not run because they take minutes.</summary>
    public IReadOnlyList<Claim> LeftOut => [.. Claims.Select(result => result.Claim).Where(scope.LeavesOut)];

    /// <summary>One line that names the claims whose evidence is their premises'; null if there is none.</summary>
    public string? InheritedEvidence =>
        Claims.Where(result => result.InheritsEvidence).Select(result => result.Claim.Id).ToArray() is [_, ..] ids
            ? $"The evidence of these comes from their premises, not from their own steps: {string.Join(", ", ids)}."
            : null;

    /// <summary>
    /// Lines that name where a proof leaves its own case: by a reduction, or by using a premise for other parameters.
    /// No machine checks that such a join is sound.
    /// </summary>
    public IReadOnlyList<string> Joins
    {
        get
        {
            ClaimResult[] all = [.. Claims, .. Premises];
            string[] reduced = [.. all.Where(result => result.Reductions is [_, ..]).Select(result => result.Claim.Id)];
            var elsewhere =
                from result in all
                from premise in result.PremisesAtOtherCases
                group result.Claim.Id by premise into users
                select $"{users.Key.Id} is used at another case ({users.Key.Range}) by {string.Join(", ", users)}.";
            return reduced is []
                ? [.. elsewhere]
                : [$"These rest on a reduction in prose: {string.Join(", ", reduced)}.", .. elsewhere];
        }
    }

    /// <summary>Whether some claim or premise was decided against what is expected of it.</summary>
    public bool HasSurprise => Failures.Any(result => result.IsSurprise);

    /// <summary>The undecided check that comes first in the order of proof, which is the likeliest cause.</summary>
    public CheckResult? FirstUndecided =>
        Failures.Select(result => result.FirstUndecided).FirstOrDefault(check => check is not null);

    /// <summary>The result of the run in one sentence.</summary>
    public string Conclusion => Failures.FirstOrDefault(result => result.IsSurprise) switch
    {
        { } surprise => $"The claim {surprise.Claim.Id} is {surprise.Verdict.Word()}, against what was expected.",
        _ when Doubt is not null => "The run is no certificate, since it leaves something undecided.",
        _ => "Every claim that was run has its expected verdict, for the range that is shown.",
    };

    /// <summary>The solver, if the run needed one.</summary>
    internal Solver? Solver { get; init; }

    internal string? SolverFault => Solver?.Fault;

    internal (string Title, string[] Ids)[] Contents { get; init; } = [];

    /// <summary>Whether no claim was asked for by name, so that one may have no case in the scope.</summary>
    internal bool IsWhole { get; init; }

    // Of a refuted premise, a run may use just the cases that hold. That is no surprise.
    internal IEnumerable<ClaimResult> Failures => Premises.Where(result => result.Verdict != Verdict.Proved)
        .Concat(Claims.Where(result => result.Verdict != Verdict.NotRun || !IsWhole))
        .Where(result => !result.IsAsExpected);

    /// <summary>The result for a claim that was asked for.</summary>
    /// <exception cref="InputException">It was not.</exception>
    public ClaimResult this[string id] => Claims.FirstOrDefault(result => result.Claim.Id == id)
        ?? throw new InputException($"the report has no claim '{id}'");

    /// <summary>Some of this run's results under the titles of their <see cref="Catalogue.InParts"/>.</summary>
    /// <remarks>Those that are in no part come last, with no title.</remarks>
    public IReadOnlyList<(string? Title, IReadOnlyList<ClaimResult> Results)> InParts(IEnumerable<ClaimResult> results)
    {
        int Place(ClaimResult result) => Array.FindIndex(Contents, part => part.Ids.Contains(result.Claim.Id));
        var parts = results.GroupBy(Place).OrderBy(part => part.Key < 0 ? int.MaxValue : part.Key);
        return [.. parts.Select(part => (part.Key < 0 ? null : Contents[part.Key].Title, part.ToArray()))];
    }

    /// <summary>
    /// Writes the run as one HTML page that needs no other file: the result, a graph of what rests on what, and each
    /// claim with its steps and its evidence. The file is written whole or not at all.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="preface">
    /// Paragraphs of plain text. The first opens the page, as the reference of a paper might. The others, such as its
    /// notation, follow the conclusion.
    /// </param>
    /// <param name="cancellation">Leaves any old file as it was.</param>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public void WriteHtml(string path, string? preface = null, CancellationToken cancellation = default)
    {
        var page = new ReportPage(this, preface, cancellation).Write();
        cancellation.ThrowIfCancellationRequested();
        OutputFile.Write(path, file => file.Write(page));
    }

    /// <summary>
    /// Each failure with its counterexample or cause, each claim with its verdict, evidence and range, and the
    /// <see cref="Conclusion"/>, in lines of at most 120 characters.
    /// </summary>
    public override string ToString() => ReportText.Of(this);

    private string WhyNotRun(ClaimResult result) => scope.LeavesOut(result.Claim)
        ? $"{result.Claim.Id} takes minutes, and such checks were not asked for"
        : $"{result.Claim.Id} has no case with k ≤ {scope.MaxK}";
}
