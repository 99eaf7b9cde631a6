using OaProofs.Arrays;

namespace OaProofs.Verification;

/// <summary>What one step found.</summary>
/// <param name="Verdict">Proved, refuted or undecided.</param>
/// <param name="Detail">The counterexample in words, or why there is no decision.</param>
/// <param name="Permutation">The counterexample as a permutation, if it is one.</param>
internal sealed record Outcome(Verdict Verdict, string? Detail = null, Permutation? Permutation = null)
{
    public static Outcome Proved { get; } = new(Verdict.Proved);

    /// <summary>The counterexample as an array, if it is one.</summary>
    public FactorialDesign? Array { get; init; }

    /// <summary>How many instances were tried.</summary>
    public int Instances { get; init; } = 1;

    public static Outcome Undecided(string reason) => new(Verdict.Undecided, reason);
}
