namespace OaProofs.Verification;

/// <summary>"The hypotheses imply the conclusion", for all values of a script's unknowns.</summary>
/// <remarks>
/// It is proved when its negation is unsatisfiable and its twin, which asks for one true instance, has a model that
/// replays. It is refuted only by a model that replays as a counterexample.
/// </remarks>
/// <param name="name">A few words joined by hyphens, which name its exported queries.</param>
/// <param name="script">The unknowns.</param>
public sealed class Obligation(string name, Script script) : Step(name)
{
    /// <summary>What is assumed of the unknowns. Assuming less than is true is safe; assuming more is not.</summary>
    public required Formula Hypotheses { get; init; }

    /// <summary>What must follow. It has to speak of some unknown.</summary>
    public required Formula Conclusion { get; init; }

    /// <summary>Steers the solver to a true instance, where the hypotheses are weaker than a replay demands.</summary>
    public Formula Example { get; init; } = Formula.True;

    /// <summary>
    /// The conclusion for a model, worked out without the encoding; null if the model is no true instance.
    /// </summary>
    public required Func<Model, Fact?> Replay { get; init; }

    /// <summary>The status that an exported negation declares. It has no bearing on the verdict.</summary>
    public bool IsMeantToFail { get; init; }

    internal override Evidence Evidence => Evidence.Solver;

    private Query Negation => script.Ask(Hypotheses, !Conclusion);

    private Query Twin => script.Ask(Hypotheses, Example, Conclusion);

    internal override Outcome Decide(SolverMemo solver, CancellationToken cancellation)
    {
        if (!script.Mentions(Conclusion))
        {
            return Outcome.Undecided($"the conclusion of '{Name}' speaks of no unknown");
        }

        if (solver.IsSatisfiable(Negation, cancellation))
        {
            return Refute(solver, cancellation);
        }

        var instance = Replay(solver.Satisfy(Twin, cancellation))?.Outcome;
        return instance is { Verdict: Verdict.Proved, Instances: > 0 }
            ? Outcome.Proved
            : Outcome.Undecided($"the model of '{Name}-twin' does not replay");
    }

    internal QueryFile[] Files(Goal goal) =>
        [new(goal, Name, Negation, IsMeantToFail), new(goal, $"{Name}-twin", Twin, isSatisfiable: true)];

    private Outcome Refute(SolverMemo solver, CancellationToken cancellation)
    {
        var amongExamples = script.Ask(Hypotheses, Example, !Conclusion);
        var query = solver.IsSatisfiable(amongExamples, cancellation) ? amongExamples : Negation;
        return Replay(solver.Satisfy(query, cancellation))?.Outcome is { Verdict: Verdict.Refuted } counterexample
            ? counterexample
            : Outcome.Undecided($"the solver's counterexample to '{Name}' does not replay");
    }
}
