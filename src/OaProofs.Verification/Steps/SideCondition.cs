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
    public SideCondition(string statement, bool holds)
        : this(new Fact(statement, holds))
    {
    }

    private SideCondition(Fact fact)
        : base(fact.Name) => this.fact = fact;

    internal override Evidence Evidence => Evidence.Exhaustive;

    /// <summary>A condition on each of some instances. The parameters are those of <see cref="Fact.ForAll"/>.</summary>
    public static SideCondition ForAll<T>(
        string statement, IEnumerable<T> instances, Func<T, bool> holds, bool isEmpty = false) =>
        new(Fact.ForAll(statement, instances, holds, isEmpty));

    internal override Outcome Decide(SolverMemo solver, CancellationToken cancellation) =>
        fact.Outcome.Verdict == Verdict.Refuted ? Outcome.Undecided($"the argument needs that {Name}") : fact.Outcome;
}
