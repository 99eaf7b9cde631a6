namespace OaProofs.Existence;

/// <summary>What <see cref="ArrayFinder.Find"/> is to look for, and for how long.</summary>
public sealed record FindOptions
{
    /// <summary>The number of runs, N. Without it, the least N is sought.</summary>
    public int? Runs { get; init; }

    /// <summary>
    /// When to settle for what is known; 10 s unless given. It may be infinite. An array in hand is still checked.
    /// </summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(10);

    /// <summary>Puts the runs in a random order, the same for the same seed. Without it, they are sorted.</summary>
    public int? Seed { get; init; }
}
