namespace OaProofs.Verification;

/// <summary>
/// Runs checks on all cores, and lets a proof stand only where each premise is proved for the same case.
/// </summary>
/// <param name="catalogue">The claims, with all their premises.</param>
public sealed class Prover(Catalogue catalogue)
{
    private EvidenceSample? sample;

    /// <summary>The range of parameters to cover.</summary>
    public Scope Scope { get; init; } = Scope.Default;

    /// <summary>What answers the obligations.</summary>
    public Solver Solver { get; init; } = Solver.Default();

    /// <summary>Whether Coq is to check the claims that have a proof in it, too.</summary>
    public bool AsksKernel { get; init; }

    /// <summary>
    /// When to settle for what is known: the checks that a run has not finished by then are undecided. There is none
    /// unless given. It is at most 24 days, and Coq's time does not count.
    /// </summary>
    public TimeSpan? TimeLimit
    {
        get;
        init => field = value <= TimeSpan.Zero || value > TimeSpan.FromDays(24)
            ? throw new ArgumentOutOfRangeException(nameof(value))
            : value;
    }

    /// <summary>Has Coq audit a development. Tests replace it, to spare themselves the minutes.</summary>
    internal Func<CoqDevelopment, CancellationToken, KernelAudit> Audit { get; init; } =
        (development, cancellation) => KernelAudit.Of(development, new(), cancellation);

    /// <summary>Decides the claims with these ids, and the cases of other claims that they rest on.</summary>
    /// <remarks>The report is as expected only if each of them has a case in the scope.</remarks>
    /// <exception cref="InputException">An id is unknown.</exception>
    public Report Verify(
        IEnumerable<string> ids,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellation = default) =>
        Run([.. ids.Distinct().Select(id => catalogue[id])], isWhole: false, progress, cancellation);

    /// <summary>Decides every claim that has a case in the scope, and reports the others as not run.</summary>
    public Report VerifyAll(IProgress<ProgressReport>? progress = null, CancellationToken cancellation = default) =>
        Run([.. catalogue.Claims], isWhole: true, progress, cancellation);

    /// <summary>What a run would cover of a claim. It decides nothing.</summary>
    /// <exception cref="InputException">The id is unknown.</exception>
    public Outline Outline(string id) => new(catalogue[id], Scope, sample ??= new(catalogue, Scope));

    /// <summary>Each solver query that <see cref="Verify"/> would ask, as a file that declares its answer.</summary>
    /// <remarks>Which queries settle a <see cref="StatedClaim"/> shows only in deciding it, so that is done.</remarks>
    /// <exception cref="InputException">An id is unknown.</exception>
    public IEnumerable<QueryFile> Queries(IEnumerable<string> ids, CancellationToken cancellation = default)
    {
        var agenda = new Agenda(catalogue, Scope);
        Dictionary<Goal, QueryFile[]> files = [];
        var docket = new Docket(agenda, Solver, TimeLimit, progress: null, cancellation);
        void List(IReadOnlyList<Goal> goals)
        {
            Goal[] stated = [.. goals.Where(goal => goal.Check.Stated is not null)];
            docket.Decide(stated);
            foreach (var goal in stated)
            {
                var result = docket.Results[goal];
                files[goal] = [.. result.Obligation?.Files(goal, result.Verdict) ?? []];
            }

            foreach (var goal in goals.Except(stated))
            {
                cancellation.ThrowIfCancellationRequested();
                var steps = goal.Check.Steps();
                agenda.Learn(goal, [.. steps.SelectMany(step => step.Needs)]);
                files[goal] = [.. steps.OfType<Obligation>().SelectMany(step => step.Files(goal))];
            }
        }

        var asked = ids.SelectMany(id => agenda.Goals(catalogue[id]));
        foreach (var file in agenda.Due(asked, List).SelectMany(goal => files[goal]))
        {
            cancellation.ThrowIfCancellationRequested();
            yield return file;
        }
    }

    private Report Run(
        Claim[] claims, bool isWhole, IProgress<ProgressReport>? progress, CancellationToken cancellation)
    {
        var agenda = new Agenda(catalogue, Scope);
        var audits = AsksKernel ? AuditAll(claims, progress, cancellation) : [];
        var docket = new Docket(agenda, Solver, TimeLimit, progress, cancellation);
        var due = agenda.Due(claims.SelectMany(agenda.Goals), docket.Decide);

        IEnumerable<CheckResult> ByKernel(Claim claim) =>
            AsksKernel && catalogue.KernelOf(claim) is { } proof ? [audits[proof.Development].Decide(proof)] : [];
        var checks = due.ToLookup(goal => goal.Claim, new Verdicts(agenda, docket.Results).Of);
        var premises = checks.Select(group => group.Key).Except(claims);
        return new(
            [.. claims.Select(claim => new ClaimResult(claim, [.. checks[claim], .. ByKernel(claim)]))],
            [.. premises.Select(premise => new ClaimResult(premise, [.. checks[premise]]))],
            [.. audits.Values],
            Scope)
        {
            IsWhole = isWhole,
            Contents = catalogue.Parts,
            Solver = Solver.IsProbed ? Solver : null,
        };
    }

    private Dictionary<CoqDevelopment, KernelAudit> AuditAll(
        Claim[] claims, IProgress<ProgressReport>? progress, CancellationToken cancellation)
    {
        KernelAudit AuditOf(IGrouping<CoqDevelopment, KernelProof> proofs)
        {
            if (proofs.Select(proof => proof.Theorem).OfType<ArrayTheorem>().ToArray() is [_, ..] theorems)
            {
                return ArrayProofs.Audit(theorems, new(), progress, cancellation);
            }

            progress?.Report(new("Coq is checking the proofs for all parameters"));
            return Audit(proofs.Key, cancellation);
        }

        // If no claim that is asked for has a proof in Coq, then those for all parameters are still rechecked.
        var asked = claims.Select(catalogue.KernelOf).OfType<KernelProof>().ToArray();
        var general = catalogue.Claims.Select(catalogue.KernelOf).OfType<KernelProof>().Where(p => p.Theorem is null);
        return (asked is [] ? general : asked).GroupBy(proof => proof.Development).ToDictionary(p => p.Key, AuditOf);
    }
}
