using OaProofs.Verification.Guards;

namespace OaProofs.Verification;

/// <summary>The deciding of one check's own steps.</summary>
internal sealed record Trial(SolverMemo Solver, CancellationToken Cancellation)
{
    /// <summary>Whether the stricter rules of a <see cref="Proposition"/> apply.</summary>
    public bool IsStrict { get; init; }

    /// <summary>An outcome, which is undecided if working it out throws.</summary>
    public Outcome Attempt(Func<Outcome> decide)
    {
        try
        {
            return decide();
        }
        catch (Exception error) when (!Cancellation.IsCancellationRequested)
        {
            var kind = error is SolverException ? "" : $"{error.GetType().Name}: ";
            return Outcome.Undecided(kind + error.Message);
        }
    }

    public bool IsSatisfiable(Query query) => Solver.IsSatisfiable(query, Cancellation);

    public Model Satisfy(Query query) => Solver.Satisfy(query, Cancellation);

    /// <summary>Takes the steps in order, up to the first that does not hold.</summary>
    public CheckResult Take(Case at, Func<IEnumerable<Step>> steps)
    {
        List<(Step Step, Outcome Outcome)> taken = [];
        var returned = taken.Select(each => each.Step);
        var outcome = UnreturnedSteps.Watch(() => Attempt(() => TakeEach(at, steps(), taken)), returned, Holds);
        return new(at, returned.Max(step => (Evidence?)step.Evidence), outcome)
        {
            Needs = [.. returned.SelectMany(step => step.Needs)],
            IsAsserted = returned.All(step => step.IsAsserted),
            Record = CaseRecord.Of(taken),
        };
    }

    private bool Holds(Step step) => Attempt(() => step.Decide(this)).Verdict == Verdict.Proved;

    private Outcome TakeEach(Case at, IEnumerable<Step> steps, List<(Step Step, Outcome Outcome)> taken)
    {
        foreach (var step in steps)
        {
            Cancellation.ThrowIfCancellationRequested();
            var outcome = Misfit(step, at.Parameters) is { } misfit
                ? Outcome.Undecided(misfit)
                : Attempt(() => UnreturnedSteps.Unwatched(() => step.Decide(this)));
            taken.Add((step, outcome));
            if (outcome.Verdict != Verdict.Proved)
            {
                return outcome;
            }
        }

        var hasTried = taken.Exists(each => each.Outcome.Instances > 0);
        return hasTried ? Outcome.Proved : Outcome.Undecided("the check tried nothing");
    }

    /// <summary>Why a step says nothing about the case, whether it holds or fails.</summary>
    private string? Misfit(Step step, Parameters at)
    {
        bool Differs(Parameters encoded) => at.Contradicts(encoded) || (IsStrict && at.IsNarrowedBy(encoded));
        var encodings = step.Bindings.Select(binding => binding.At.Parameters);
        if (!at.IsReduced && encodings.FirstOrDefault(Differs) is { } other)
        {
            return $"the case is {at.InFull}, but '{step.Name}' is encoded for {other.InFull} with no reduction stated";
        }

        return IsStrict && step.IsAsserted ? $"'{step.Name}' is only asserted, and not computed" : null;
    }
}
