using System.Numerics;

namespace OaProofs.Verification;

/// <summary>A claim that lists its cases, and is handed each in turn to make its steps from.</summary>
/// <remarks>
/// A case is undecided if its steps never look at what sets it apart from another, have an encoding of other
/// parameters, or assert what they should compute.
/// </remarks>
public abstract class Proposition : Claim
{
    /// <summary>Whether its checks take minutes, and so run only in a scope that asks for such checks.</summary>
    public virtual bool IsLong => false;

    /// <summary>
    /// The order of G^LP, if the claim states it for each design. A search that knows no theorem then gives a second
    /// opinion on each case, as <see cref="Check.BySearch"/> does.
    /// </summary>
    public virtual Func<Design, BigInteger?>? StatedOrder => null;

    /// <summary>The cases in the scope. This must be cheap, so the work goes in the steps.</summary>
    public abstract IEnumerable<Case> Cases(Scope scope);

    /// <summary>The proof of one case. It stands if the steps tried something, and every one of them holds.</summary>
    public abstract IEnumerable<Step> Steps(Case at);

    /// <summary>The case for which the proof of a case uses a premise. By default it is the same one.</summary>
    public virtual Case CaseOf(string premise, Case at) => at;

    /// <summary>One check for each of the <see cref="Cases"/>.</summary>
    public sealed override IEnumerable<Check> Checks(Scope scope)
    {
        Case[] cases = scope.LeavesOut(this) ? [] : [.. Cases(scope)];

        // Each case gets a copy of the claim, so that what one leaves in a field cannot stand for another.
        var proofs = cases.Select(at => new Check(at, own => ((Proposition)MemberwiseClone()).Steps(own), cases));
        return StatedOrder is { } order
            ? proofs.Concat(cases.Select(at => Check.BySearch(at.Design, () => order(at.Design))))
            : proofs;
    }
}
