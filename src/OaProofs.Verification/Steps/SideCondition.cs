using System.ComponentModel;
using System.Runtime.CompilerServices;
using OaProofs.Verification.Guards;

namespace OaProofs.Verification;

/// <summary>
/// Something that the argument needs, such as a "without loss of generality", decided by exact computation. If it
/// fails, the claim is undecided.
/// </summary>
public sealed class SideCondition : Step
{
    private readonly Fact fact;

    /// <summary>A condition that has been worked out.</summary>
    /// <param name="statement">What is needed, in words that can follow "the argument needs that".</param>
    /// <param name="holds">What the computation found.</param>
    /// <param name="source">The text of that computation, which the compiler supplies.</param>
    [OverloadResolutionPriority(1)]
    public SideCondition(string statement, bool holds, [CallerArgumentExpression(nameof(holds))] string? source = null)
        : this(new Fact(statement, holds, source))
    {
    }

    /// <summary>The same, for programs that were compiled without the last parameter.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public SideCondition(string statement, bool holds)
        : this(statement, holds, source: null)
    {
    }

    private SideCondition(Fact fact)
        : base(fact.Name)
    {
        this.fact = fact;
        UnreturnedSteps.Forget(fact);
    }

    internal override Evidence Evidence => Evidence.Exhaustive;

    internal override bool IsAsserted => fact.IsAsserted;

    /// <summary>A condition on each of some instances. The parameters are those of <see cref="Fact.ForAll"/>.</summary>
    public static SideCondition ForAll<T>(
        string statement, IEnumerable<T> instances, Func<T, bool> holds, bool isEmpty = false) =>
        new(Fact.ForAll(statement, instances, holds, isEmpty));

    internal override Outcome Decide(Trial trial) => fact.Decide(trial) switch
    {
        { Verdict: Verdict.Refuted } => Outcome.Undecided($"the argument needs that {Name}"),
        var outcome => outcome,
    };
}
