using OaProofs.Arrays;

namespace OaProofs.Verification;

/// <summary>What a run found of one case of a claim.</summary>
public sealed class CheckResult
{
    private readonly Outcome outcome;

    internal CheckResult(Case at, Evidence? evidence, Outcome outcome)
    {
        Case = at;
        Evidence = OwnEvidence = evidence;
        this.outcome = outcome;
    }

    /// <summary>The parameters.</summary>
    public Case Case { get; }

    /// <summary>Proved, refuted or undecided.</summary>
    public Verdict Verdict => outcome.Verdict;

    /// <summary>
    /// What the verdict trusts: the last kind among the steps that ran and, for a proof, its premises. It is null if no
    /// step ran, or if Coq did not accept a proof.
    /// </summary>
    public Evidence? Evidence { get; private init; }

    /// <summary>The same for the claim's own steps alone.</summary>
    public Evidence? OwnEvidence { get; }

    /// <summary>The counterexample in words, or why there is no decision; null for a proof.</summary>
    public string? Detail => outcome.Detail;

    /// <summary>The counterexample as a permutation, if it is one.</summary>
    public Permutation? Permutation => outcome.Permutation;

    /// <summary>The array that refutes a <see cref="StatedClaim"/>, if one does with up to 32768 runs.</summary>
    public FactorialDesign? Array => outcome.Array;

    /// <summary>Whether this is Coq's answer, and not one of the claim's own checks.</summary>
    public bool IsKernel { get; internal init; }

    /// <summary>The premises that its encodings brought.</summary>
    internal Need[] Needs { get; init; } = [];

    /// <summary>Whether it rests on those even as a refutation.</summary>
    internal bool IsConditional { get; init; }

    /// <summary>How many concrete objects a statement was found to hold of.</summary>
    internal int Survived { get; init; }

    /// <summary>The question to the solver that settled a statement or, if none did, the last one.</summary>
    internal Obligation? Obligation { get; init; }

    internal CaseRecord Record { get; init; } = CaseRecord.None;

    /// <summary>Every premise that its verdict rests on, with the case for which it is used.</summary>
    internal Need[] Premises { get; private init; } = [];

    /// <summary>Whether none of its steps computed anything.</summary>
    internal bool IsAsserted { get; init; }

    internal CheckResult Doubted(string reason) =>
        new(Case, OwnEvidence, Outcome.Undecided(reason)) { Survived = Survived, Record = Record };

    internal CheckResult RestingOn(IEnumerable<Need> premises, IEnumerable<CheckResult> support) =>
        new(Case, OwnEvidence, outcome)
        {
            Premises = [.. premises],
            Survived = Survived,
            Record = Record,
            Evidence = support.Append(this).Max(result => result.Evidence),
        };
}
