using OaProofs.Arrays.Equivalence;
using OaProofs.Existence;
using OaProofs.Verification.Guards;

namespace OaProofs.Verification;

/// <summary>
/// No array has a case's design and number of runs: a search makes a tower afresh, and the checker accepts it. An array
/// that the search finds instead is a counterexample.
/// </summary>
public sealed class CertifiedAbsence : Step
{
    private readonly Design design;
    private readonly int runs;
    private readonly Binding binding;
    private readonly Need[] odPremises;

    /// <summary>The step for a case that was made by <see cref="Case.OfArrays"/>.</summary>
    /// <param name="at">The case.</param>
    /// <param name="odPremises">
    /// The claims by which OD-equivalence keeps the strength, each with the case that is needed. The tower may use
    /// that relation only if some are given, and then the check rests on them.
    /// </param>
    public CertifiedAbsence(Case at, params IEnumerable<(string Id, Case At)> odPremises)
        : base("there is no such array")
    {
        (design, runs) = (at.Design, at.Runs);
        binding = new(Case.OfArrays(runs, design), []);
        this.odPremises = [.. odPremises.Select(premise => new Need(premise.Id, premise.At))];
    }

    internal override Evidence Evidence => Evidence.Certificate;

    internal override IEnumerable<Binding> Bindings => [binding];

    internal override IEnumerable<Need> Needs => odPremises;

    internal override Outcome Decide(Trial trial)
    {
        var relation = odPremises is [] ? Relation.Isomorphism : Relation.OD;
        var tower = TowerCheck.Of(design, runs, relation, progress: null, trial.Cancellation);
        return tower switch
        {
            { IsAccepted: true } => Outcome.Proved with { Instances = tower.ListedArrays.Sum() },
            { Array: { } array } => new(Verdict.Refuted, $"there is one: {$"{array}".Replace("\n", ", ")}"),
            _ => Outcome.Undecided($"{tower.Reason}"),
        };
    }
}
