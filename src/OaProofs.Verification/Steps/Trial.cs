namespace OaProofs.Verification;

/// <summary>The deciding of one check's own steps.</summary>
internal sealed record Trial(SolverMemo Solver, CancellationToken Cancellation)
{
    // The steps that this thread's author has made so far; null while the thread is doing anything else.
    [ThreadStatic]
    private static List<Step>? made;

    /// <summary>Whether the stricter rules of a <see cref="Proposition"/> apply.</summary>
    public bool IsStrict { get; init; }

    /// <summary>Notes a new step, so that it cannot be lost for want of a <c>yield return</c>.</summary>
    public static void Note(Step step) => made?.Add(step);

    /// <summary>Forgets a step that is only a part of another.</summary>
    public static void Forget(Step step) => made?.Remove(step);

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
        List<Step> all = [], taken = [];
        var outcome = Attempt(() => Noting(all, () => TakeEach(at, steps(), taken)));

        // A literal that is not returned is a constant for other cases, which the first use of its class has made.
        var unreturned = all.Except(taken).Where(step => !step.IsAsserted);
        if (outcome.Verdict == Verdict.Proved && unreturned.FirstOrDefault(step => !Holds(step)) is { } lost)
        {
            outcome = Outcome.Undecided($"'{lost.Name}' does not hold, and was made but not returned as a step");
        }

        return new(at, taken.Max(step => (Evidence?)step.Evidence), outcome)
        {
            Needs = [.. taken.SelectMany(step => step.Needs)],
            IsAsserted = taken.TrueForAll(step => step.IsAsserted),
        };
    }

    private static Outcome Noting(List<Step>? steps, Func<Outcome> work)
    {
        var outer = made;
        made = steps;
        try
        {
            return work();
        }
        finally
        {
            made = outer;
        }
    }

    private bool Holds(Step step) => Attempt(() => step.Decide(this)).Verdict == Verdict.Proved;

    private Outcome TakeEach(Case at, IEnumerable<Step> steps, List<Step> taken)
    {
        var hasTried = false;
        foreach (var step in steps)
        {
            Cancellation.ThrowIfCancellationRequested();
            taken.Add(step);
            if (Misfit(step, at.Parameters) is { } misfit)
            {
                return Outcome.Undecided(misfit);
            }

            // The facts that a replay makes are no steps.
            var outcome = Noting(null, () => step.Decide(this));
            if (outcome.Verdict != Verdict.Proved)
            {
                return outcome;
            }

            hasTried |= outcome.Instances > 0;
        }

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
