using System.ComponentModel;
using System.Runtime.CompilerServices;
using OaProofs.Arrays;
using OaProofs.Verification.Guards;

namespace OaProofs.Verification;

/// <summary>A part of the claim, decided by exact computation. If it fails, the claim is refuted.</summary>
public sealed class Fact : Step
{
    private readonly Func<Trial, Outcome> decide;
    private Outcome? outcome;

    /// <summary>A statement that has been worked out.</summary>
    /// <param name="statement">What is stated, in words that can follow "it is false that".</param>
    /// <param name="holds">What the computation found.</param>
    /// <param name="source">The text of that computation, which the compiler supplies.</param>
    [OverloadResolutionPriority(1)]
    public Fact(string statement, bool holds, [CallerArgumentExpression(nameof(holds))] string? source = null)
        : base(statement)
    {
        IsAsserted = source is "true" or "false";
        decide = _ => holds
            ? Outcome.Proved
            : new(Verdict.Refuted, Counterexample ?? $"it is false that {statement}", Permutation) { Array = Array };
    }

    /// <summary>The same, for programs that were compiled without the last parameter.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Fact(string statement, bool holds)
        : this(statement, holds, source: null)
    {
    }

    private Fact(string statement, Func<Trial, Outcome> decide)
        : base(statement) => this.decide = decide;

    /// <summary>What to report if it fails, where there is more to say than that it does.</summary>
    public string? Counterexample { get; init; }

    /// <summary>The counterexample as a permutation, if it is one.</summary>
    public Permutation? Permutation { get; init; }

    /// <summary>
    /// For a replay that was worked out on other values than its model's, such as a multiple of them: that the unknowns
    /// have those values. It is then a counterexample only if they too meet the obligation's hypotheses.
    /// </summary>
    public Formula? InPlaceOfModel { get; init; }

    /// <summary>The counterexample as an array, if it is one.</summary>
    internal FactorialDesign? Array { get; init; }

    internal override Evidence Evidence => Evidence.Exhaustive;

    internal override bool IsAsserted { get; }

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
        Func<T, string>? counterexample = null)
    {
        Outcome TryEach(IEnumerable<T> all, Func<T, bool> test, CancellationToken cancellation)
        {
            var count = 0;
            foreach (var instance in all)
            {
                cancellation.ThrowIfCancellationRequested();
                count++;
                if (!test(instance))
                {
                    var place = instance is System.Array ? $"instance {count}" : $"{instance}";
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
        }

        var captures = new Captures(instances, holds);
        return new(statement, trial =>
        {
            captures.Close();
            var found = TryEach(instances, holds, trial.Cancellation);
            Outcome Earlier() => TryEach(captures.AsItWas(instances), captures.AsItWas(holds), trial.Cancellation);
            return captures.Doubt(found.Verdict, () => trial.Attempt(Earlier).Verdict) is { } doubt
                ? Outcome.Undecided(doubt)
                : found;
        });
    }

    internal override Outcome Decide(Trial trial) => outcome ??= decide(trial);
}
