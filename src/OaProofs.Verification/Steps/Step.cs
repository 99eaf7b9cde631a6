using OaProofs.Verification.Guards;

namespace OaProofs.Verification;

/// <summary>
/// A step of a proof: a <see cref="Fact"/>, <see cref="SideCondition"/>, <see cref="Obligation"/> or
/// <see cref="CertifiedAbsence"/>.
/// </summary>
/// <remarks>No other kind can be written, so the kind of a step always tells the truth about its evidence.</remarks>
public abstract class Step
{
    private protected Step(string name)
    {
        Name = name;
        UnreturnedSteps.Note(this);
    }

    /// <summary>What it states, or what it is called.</summary>
    public string Name { get; }

    internal abstract Evidence Evidence { get; }

    /// <summary>What its encodings were made for.</summary>
    internal virtual IEnumerable<Binding> Bindings => [];

    /// <summary>The premises that its encodings bring.</summary>
    internal virtual IEnumerable<Need> Needs => Bindings.SelectMany(binding => binding.Needs);

    /// <summary>Whether its author wrote <c>true</c> or <c>false</c> where a computation belongs.</summary>
    internal virtual bool IsAsserted => false;

    internal abstract Outcome Decide(Trial trial);
}
