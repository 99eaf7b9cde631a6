namespace OaProofs.Verification;

/// <summary>What a verdict trusts. A check reports the last kind that it or any of its premises used.</summary>
public enum Evidence
{
    /// <summary>Every case was tried, in exact arithmetic.</summary>
    Exhaustive,

    /// <summary>An SMT solver found the negation unsatisfiable.</summary>
    Solver,

    /// <summary>A small checker accepted the search's certificate.</summary>
    Certificate,

    /// <summary>Coq accepted a proof.</summary>
    Kernel,
}
