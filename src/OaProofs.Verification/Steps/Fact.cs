namespace OaProofs.Verification;

/// <summary>A part of the claim, decided by exact computation. If it fails, the claim is refuted.</summary>
public sealed class Fact : Step
{
    private readonly Lazy<Outcome> outcome;

    /// <summary>A statement that has been worked out.</summary>
    /// <param name="statement">What is stated, in words that can follow "it is false that".</param>
    /// <param name="holds">What the computation found.</param>
    public Fact(string statement, bool holds)
        : base(statement) =>
        outcome = new(() => holds
            ? Outcome.Proved
            : new(Verdict.Refuted, Counterexample ?? $"it is false that {statement}", Permutation));

    private Fact(string statement, Func<Outcome> decide)
        : base(statement) => outcome = new(decide);

    /// <summary>What to report if it fails, where there is more to say than that it does.</summary>
    public string? Counterexample { get; init; }

    /// <summary>The counterexample as a permutation, if it is one.</summary>
    public Permutation? Permutation { get; init; }

    internal Outcome Outcome => outcome.Value;

    internal override Evidence Evidence => Evidence.Exhaustive;

    /// <summary>A statement about each of some instances, which are tried when the step is due.</summary>
    /// <param name="statement">What is stated, in words that can follow "it is false that".</param>
    /// <param name="instances">What it is stated of. The first that fails is the counterexample.</param>
    /// <param name="holds">Decides one instance.</param>
    /// <param name="isEmpty">
    /// Declares that there is no instance in this case. Any statement holds of none, so the step is undecided unless
    /// this is true exactly when there is none.
    /// </param>
    /// <param name="counterexample">Puts an instance that fails into words.</param>
    public static Fact ForAll<T>(
        string statement,
        IEnumerable<T> instances,
        Func<T, bool> holds,
        bool isEmpty = false,
        Func<T, string>? counterexample = null) => new(statement, () =>
    {
        var count = 0;
        foreach (var instance in instances)
        {
            count++;
            if (!holds(instance))
            {
                var place = instance is Array ? $"instance {count}" : $"{instance}";
                var detail = counterexample?.Invoke(instance) ?? $"it is false that {statement}, at {place}";
                return new(Verdict.Refuted, detail, instance as Permutation) { Instances = count };
            }
        }

        return (count, isEmpty) switch
        {
            (0, false) => Outcome.Undecided($"'{statement}' was tried on nothing"),
            ( > 0, true) => Outcome.Undecided($"'{statement}' is declared empty, but has instances"),
            _ => Outcome.Proved with { Instances = count },
        };
    });

    internal override Outcome Decide(SolverMemo solver, CancellationToken cancellation) => Outcome;
}
