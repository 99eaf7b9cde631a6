namespace OaProofs.Existence;

/// <summary>What <see cref="ArrayFinder.Find"/> is to look for, and for how long.</summary>
public sealed record FindOptions
{
    /// <summary>The number of runs, N. Without it, the least N is sought.</summary>
    public int? Runs { get; init; }

    /// <summary>
    /// The most runs, in place of <see cref="Runs"/>. If no array with so few is found, the answer is the smallest plan
    /// with proportional frequencies that the rules give, which is not balanced.
    /// </summary>
    public int? MaxRuns { get; init; }

    /// <summary>
    /// A number of equal blocks, from 2 to 256, that are orthogonal to every main effect. The strength remains that of
    /// the factors alone.
    /// </summary>
    public int? Blocks { get; init; }

    /// <summary>
    /// When to settle for what is known; 10 s unless given. It may be infinite. An array counts only if it has been
    /// checked by then, except that a small one always is.
    /// </summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(10);

    /// <summary>What the time limit goes by.</summary>
    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>
    /// Puts the runs of each block in a random order, the same for the same seed. Without it, they are sorted.
    /// </summary>
    public int? Seed { get; init; }

    /// <summary>
    /// Takes the first array that passes its check. No work then goes into its aberration, into describing it, or into
    /// other N after a no.
    /// </summary>
    public bool OnlyExistence { get; init; }
}
