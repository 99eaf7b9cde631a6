using System.Collections.Concurrent;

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

    /// <summary>Whether Coq is to check the proofs for all parameters too.</summary>
    public bool AsksKernel { get; init; }

    /// <summary>Has Coq audit a development. Tests replace it, to spare themselves the minutes.</summary>
    internal Func<CoqDevelopment, CancellationToken, KernelAudit> Audit { get; init; } =
        (development, cancellation) => KernelAudit.Of(development, new(), cancellation);

    /// <summary>Decides the claims with these ids, and the cases of other claims that they rest on.</summary>
    /// <exception cref="InputException">An id is unknown.</exception>
    public Report Verify(
        IEnumerable<string> ids, IProgress<ProgressReport>? progress = null, CancellationToken cancellation = default)
    {
        Claim[] claims = [.. ids.Distinct().Select(id => catalogue[id])];
        var plan = new Plan(catalogue, Scope);
        var audits = AsksKernel ? AuditAll(progress, cancellation) : [];
        var due = plan.Due(claims);
        var results = DecideEach(due, progress, cancellation);

        // In the order of proof, so that doubt spreads upwards. A counterexample stands on its own.
        foreach (var goal in due.Where(goal => results[goal].Verdict == Verdict.Proved))
        {
            results[goal] = WithPremises(goal, plan, results);
        }

        IEnumerable<CheckResult> ByKernel(Claim claim) =>
            AsksKernel && catalogue.KernelOf(claim) is { } proof ? [audits[proof.Development].Decide(proof)] : [];
        var checks = due.ToLookup(goal => goal.Claim, goal => results[goal]);
        var premises = checks.Select(group => group.Key).Except(claims);
        return new(
            [.. claims.Select(claim => new ClaimResult(claim, [.. checks[claim], .. ByKernel(claim)]))],
            [.. premises.Select(premise => new ClaimResult(premise, [.. checks[premise]]))],
            [.. audits.Values]);
    }

    /// <summary>What a run would cover of a claim. It decides nothing.</summary>
    /// <exception cref="InputException">The id is unknown.</exception>
    public Outline Outline(string id) => new(catalogue[id], Scope, sample ??= new(catalogue, Scope));

    /// <summary>Each solver query that <see cref="Verify"/> would ask, as a file that declares its answer.</summary>
    /// <exception cref="InputException">An id is unknown.</exception>
    public IEnumerable<QueryFile> Queries(IEnumerable<string> ids, CancellationToken cancellation = default)
    {
        foreach (var goal in new Plan(catalogue, Scope).Due(ids.Select(id => catalogue[id])))
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var file in goal.Check.Steps().OfType<Obligation>().SelectMany(step => step.Files(goal)))
            {
                yield return file;
            }
        }
    }

    private static CheckResult WithPremises(Goal goal, Plan plan, ConcurrentDictionary<Goal, CheckResult> results)
    {
        var own = results[goal];
        CheckResult Doubted(string reason) => new(own.Case, own.Evidence, Outcome.Undecided(reason));
        if (plan.SecondOpinion(goal) is { } search && results.GetValueOrDefault(search)?.Verdict == Verdict.Refuted)
        {
            return Doubted("the search refutes this case");
        }

        var used = new List<CheckResult> { own };
        foreach (var premise in plan.Premises(goal))
        {
            var support = Array.ConvertAll(plan.Support(goal, premise), other => results[other]);
            var isCovered = support.Any(result => result.Case.Covers(own.Case));
            if (!isCovered || support.Any(result => result.Verdict != Verdict.Proved))
            {
                return Doubted($"it rests on {premise.Id}, which is not proved for this case");
            }

            used.AddRange(support);
        }

        return new(own.Case, used.Max(result => result.Evidence), Outcome.Proved);
    }

    private Dictionary<CoqDevelopment, KernelAudit> AuditAll(
        IProgress<ProgressReport>? progress, CancellationToken cancellation)
    {
        progress?.Report(new("Coq is checking the proofs for all parameters"));
        var proofs = catalogue.Claims.Select(catalogue.KernelOf).OfType<KernelProof>();
        return proofs.Select(proof => proof.Development).Distinct()
            .ToDictionary(each => each, each => Audit(each, cancellation));
    }

    private ConcurrentDictionary<Goal, CheckResult> DecideEach(
        IReadOnlyList<Goal> due, IProgress<ProgressReport>? progress, CancellationToken cancellation)
    {
        // The largest cases go first, so that no core is left alone with one at the end.
        var largestFirst = due.OrderByDescending(goal => goal.Check.Case.K ?? int.MaxValue);
        var queue = Partitioner.Create(largestFirst, EnumerablePartitionerOptions.NoBuffering);
        var options = new ParallelOptions
        {
            CancellationToken = cancellation,
            MaxDegreeOfParallelism = Environment.ProcessorCount,
        };
        var solver = new SolverMemo(Solver);
        var results = new ConcurrentDictionary<Goal, CheckResult>();
        Parallel.ForEach(queue, options, goal =>
        {
            progress?.Report(new("checks done", results.Count, due.Count));
            results[goal] = goal.Check.Decide(solver, cancellation);
        });
        return results;
    }
}
