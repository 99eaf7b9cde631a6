using OaProofs.Verification.Guards;

namespace OaProofs.Verification;

/// <summary>"The hypotheses imply the conclusion", for all values of a script's unknowns.</summary>
/// <remarks>
/// It is proved when its negation is unsatisfiable, its twin, which asks for one true instance, has a model that
/// replays, and the condition of each implication in its conclusion can hold. It is refuted only by a model that
/// replays as a counterexample.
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

    internal override IEnumerable<Binding> Bindings => Binding.Of(script);

    internal Query Negation => script.Ask(Hypotheses, !Conclusion);

    private Query Twin => script.Ask(Hypotheses, Example, Conclusion);

    internal override Outcome Decide(Trial trial)
    {
        if (!script.Mentions(Conclusion))
        {
            return Outcome.Undecided($"the conclusion of '{Name}' speaks of no unknown");
        }

        if (trial.IsStrict && script.Unsorted is { } unsorted)
        {
            return Outcome.Undecided($"'{unsorted}' is not said to be real or whole; declare it by Real or Integer");
        }

        if (trial.IsStrict && !Conclusion.Conjuncts.Except(Hypotheses.Conjuncts).Any())
        {
            return Outcome.Undecided($"the conclusion of '{Name}' is among its hypotheses");
        }

        if (trial.IsSatisfiable(Negation))
        {
            return Refute(trial);
        }

        if (Replayed(TrueInstance(trial), trial)?.Decide(trial) is not { Verdict: Verdict.Proved, Instances: > 0 })
        {
            return Outcome.Undecided($"the model of '{Name}-twin' does not replay");
        }

        return Conditions(trial.IsStrict).All(trial.IsSatisfiable)
            ? Outcome.Proved
            : Outcome.Undecided($"the conclusion of '{Name}' has an implication whose condition is impossible");
    }

    internal IEnumerable<QueryFile> Files(Goal goal) => Files(goal, IsMeantToFail ? Verdict.Refuted : Verdict.Proved);

    /// <summary>The queries, with the answers that they have if this is the verdict.</summary>
    internal IEnumerable<QueryFile> Files(Goal goal, Verdict verdict) => verdict is Verdict.Proved or Verdict.Refuted
        ?
        [
            new(goal, Name, Negation, isSatisfiable: verdict == Verdict.Refuted),
            new(goal, $"{Name}-twin", Twin, isSatisfiable: true),
            .. Conditions(isStrict: goal.Check.IsStrict)
                .Select((query, i) => new QueryFile(goal, $"{Name}-condition-{i + 1}", query, isSatisfiable: true)),
        ]
        : [new(goal, Name, Negation, isSatisfiable: null)];

    // A family of implications is like a "for all", which needs only one instance.
    private IEnumerable<Query> Conditions(bool isStrict) =>
        from family in Conclusion.Conditions
        from condition in isStrict ? family : [Formula.Any(family)]
        select script.Ask(Hypotheses, condition);

    private Model TrueInstance(Trial trial)
    {
        try
        {
            return trial.Satisfy(Twin);
        }
        catch (SolverException error) when (error.InnerException is not OperationCanceledException)
        {
            if (!trial.IsSatisfiable(script.Ask(Hypotheses)))
            {
                throw new SolverException($"the hypotheses of '{Name}' are contradictory", error);
            }

            if (!trial.IsSatisfiable(Twin))
            {
                throw new SolverException($"the example of '{Name}' contradicts its hypotheses", error);
            }

            throw;
        }
    }

    private Fact? Replayed(Model model, Trial trial) => Replay(model) switch
    {
        { IsAsserted: true } when trial.IsStrict =>
            throw new InvalidOperationException($"the replay of '{Name}' is only asserted, and not computed"),
        var fact => fact,
    };

    private Outcome Refute(Trial trial)
    {
        var amongExamples = script.Ask(Hypotheses, Example, !Conclusion);
        var query = trial.IsSatisfiable(amongExamples) ? amongExamples : Negation;
        var replay = Replayed(trial.Satisfy(query), trial);
        var isInstance = replay?.InPlaceOfModel is not { } values
            || trial.IsSatisfiable(script.Ask(Hypotheses, values));
        return isInstance && replay?.Decide(trial) is { Verdict: Verdict.Refuted } counterexample
            ? counterexample
            : Outcome.Undecided($"the solver's counterexample to '{Name}' does not replay");
    }
}
