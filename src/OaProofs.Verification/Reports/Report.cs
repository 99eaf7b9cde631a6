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

    internal string? SolverFault { get; init; }

    /// <summary>Whether no claim was asked for by name, so that one may have no case in the scope.</summary>
    internal bool IsWhole { get; init; }

    // Of a refuted premise, a run may use just the cases that hold. That is no surprise.
    private IEnumerable<ClaimResult> Failures => Premises.Where(result => result.Verdict != Verdict.Proved)
        .Concat(Claims.Where(result => result.Verdict != Verdict.NotRun || !IsWhole))
        .Where(result => !result.IsAsExpected);

    /// <summary>The result for a claim that was asked for.</summary>
    /// <exception cref="InputException">It was not.</exception>
    public ClaimResult this[string id] => Claims.FirstOrDefault(result => result.Claim.Id == id)
        ?? throw new InputException($"the report has no claim '{id}'");

    /// <summary>
    /// Each failure with its counterexample or cause, and then each claim with its verdict, evidence and range.
    /// </summary>
    public override string ToString()
    {
        var failures = Failures.OrderBy(result => !result.IsSurprise).Select(Describe).ToList();
        if (KernelFault is not null)
        {
            failures.Add($"The proofs for all parameters are not confirmed: {KernelFault}");
        }

        if (SolverFault is not null)
        {
            failures.Add($"The solver cannot be believed: {SolverFault}");
        }

        var failed = Failures.ToHashSet();
        string[][] table =
        [
            ["Claim", "Verdict", "Evidence", "Range"],
            .. from result in Claims
               orderby !failed.Contains(result), !result.IsSurprise
               select new[] { result.Claim.Id, result.Standing, result.Evidence.Words(), result.Range },
        ];
        string?[] lines = [.. failures, .. Aligned(table), InheritedEvidence, .. Joins];
        return string.Join('\n', lines.OfType<string>());
    }

    private string WhyNotRun(ClaimResult result) => scope.LeavesOut(result.Claim)
        ? $"{result.Claim.Id} takes minutes, and such checks were not asked for"
        : $"{result.Claim.Id} has no case with k ≤ {scope.MaxK}";

    private static string Describe(ClaimResult failure)
    {
        var cause = failure.IsSurprise ? failure.Counterexample : failure.FirstUndecided;
        return cause is null
            ? $"FAILED {failure.Claim.Id}: {failure.Standing}"
            : $"FAILED {failure.Claim.Id}: {cause.Verdict.Word()} at {cause.Case}: {cause.Detail}";
    }

    private static IEnumerable<string> Aligned(string[][] rows)
    {
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length))];
        return rows.Select(row => string.Join("  ", row.Zip(widths, (cell, width) => cell.PadRight(width))).TrimEnd());
    }
}
