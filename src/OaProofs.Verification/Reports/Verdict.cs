namespace OaProofs.Verification;

/// <summary>What a run found of a claim, or of one case.</summary>
public enum Verdict
{
    /// <summary>Every step held, and so did every premise.</summary>
    Proved,

    /// <summary>There is a counterexample, which exact computation confirmed.</summary>
    Refuted,

    /// <summary>Neither: a gap in the argument, a check that tried nothing, a time-out or an error.</summary>
    Undecided,

    /// <summary>The claim has no case in the scope, or the case was left out once a statement was refuted.</summary>
    NotRun,
}
