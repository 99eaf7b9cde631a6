using System.ComponentModel;
using System.Numerics;
using OaProofs.Verification.Guards;

namespace OaProofs.Verification;

/// <summary>The proof of one case of a claim: a sequence of steps, which are made only when they are due.</summary>
public sealed class Check
{
    private readonly Func<Case, IEnumerable<Step>> steps;
    private readonly Case[] siblings = [];

    /// <summary>A check whose steps are not handed their case. Derive from <see cref="Proposition"/> instead.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Check(Case at, Func<IEnumerable<Step>> steps)
    {
        ArgumentNullException.ThrowIfNull(at);
        ArgumentNullException.ThrowIfNull(steps);
        Case = at;
        this.steps = _ => steps();
        FirstForm = new(steps);
    }

    /// <param name="at">The case.</param>
    /// <param name="steps">Makes the steps of any case.</param>
    /// <param name="siblings">All the cases that share that function.</param>
    internal Check(Case at, Func<Case, IEnumerable<Step>> steps, Case[] siblings)
    {
        Case = at;
        this.steps = steps;
        this.siblings = siblings;
    }

    internal Case Case { get; }

    /// <summary>What guards the steps, if they are not handed their case.</summary>
    internal FirstForm? FirstForm { get; }

    /// <summary>Whether the stricter rules of a <see cref="Proposition"/> apply.</summary>
    internal bool IsStrict => FirstForm is null;

    /// <summary>Whether this is a second opinion, which rests on no premise and on which nothing rests.</summary>
    internal bool StandsAlone { get; private init; }

    /// <summary>The statement that this is a case of. It has no steps, as its cases are decided together.</summary>
    internal StatedClaim? Stated { get; private init; }

    /// <summary>
    /// Confirms the order of G^LP by a search that knows no theorem, trusting only the certificate's checker. It is a
    /// second opinion: it uses no premise, and supports no other claim.
    /// </summary>
    public static Check BySearch(Design design, Func<BigInteger?> order) =>
        new(Case.BySearch(design), _ => [new CertifiedOrder(design, order)], []) { StandsAlone = true };

    internal static Check Of(StatedClaim claim, Case at) => new(at, _ => [], []) { Stated = claim };

    /// <summary>The steps, of which none is decided.</summary>
    internal Step[] Steps() => [.. steps(Case)];

    internal CheckResult Decide(SolverMemo solver, CancellationToken cancellation)
    {
        var trial = new Trial(solver, cancellation) { IsStrict = IsStrict };
        return FirstForm?.Decide(Case, trial)
            ?? Reading.Watch(Case, siblings, own => trial.Take(Case, () => steps(own)));
    }
}
