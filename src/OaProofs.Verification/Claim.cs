namespace OaProofs.Verification;

/// <summary>A mathematical statement and the checks that decide it.</summary>
/// <remarks>
/// A claim gives neither its verdict nor its evidence. Both come from the steps that ran. To write one, derive
/// from <see cref="Proposition"/>.
/// <para>
/// A class that derives from this one and makes its own checks has fewer guards against a false proof. Nothing stops it
/// from keeping state in a field, leaving a number's sort to the logic, assuming its conclusion, or encoding a strength
/// that its case leaves open. An implication within a <c>Formula.All</c> may have a condition that never holds. A fact
/// may be a literal <c>true</c>, unless that is all that joins the claim to a premise.
/// </para>
/// </remarks>
public abstract class Claim
{
    /// <summary>Its name: lower-case words and numbers, joined by hyphens.</summary>
    public abstract string Id { get; }

    /// <summary>What is claimed, for a mathematician.</summary>
    public abstract string Statement { get; }

    /// <summary>What the checks do, and any step that they leave to the reader.</summary>
    public abstract string Method { get; }

    /// <summary>The ids of the claims that its proof uses. Its encodings may bring more.</summary>
    public virtual IReadOnlyList<string> Premises => [];

    /// <summary>Proved or refuted. Any other outcome of a run is a failure.</summary>
    public virtual Verdict Expected => Verdict.Proved;

    /// <summary>Where its source is wrong or thin on this point.</summary>
    public virtual string? Erratum => null;

    /// <summary>What every report must say beside the verdict, such as where a refuted claim does hold.</summary>
    public virtual string? Note => null;

    /// <summary>The statement again as rows of text, the headings first, for a report to open with.</summary>
    public virtual IReadOnlyList<IReadOnlyList<string>>? Table => null;

    /// <summary>The Coq statements that say the same, if there are any.</summary>
    public virtual KernelProof? Kernel => null;

    /// <summary>One check for each case in the scope. This must be cheap, so the work goes in the steps.</summary>
    public abstract IEnumerable<Check> Checks(Scope scope);

    /// <summary>Whether the proof of this case uses this premise. By default it uses them all.</summary>
    public virtual bool Uses(string premise, Case at) => true;
}
