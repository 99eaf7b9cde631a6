namespace OaProofs.Verification;

/// <summary>A step of a proof: a <see cref="Fact"/>, <see cref="SideCondition"/> or <see cref="Obligation"/>.</summary>
/// <remarks>There are no others to be had, so the kind of a step always tells the truth about its evidence.</remarks>
public abstract class Step
{
    private protected Step(string name) => Name = name;

    /// <summary>What it states, or what it is called.</summary>
    public string Name { get; }

    internal abstract Evidence Evidence { get; }

    internal abstract Outcome Decide(SolverMemo solver, CancellationToken cancellation);
}
