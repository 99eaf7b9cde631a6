using OaProofs.Core;
using OaProofs.Existence.Stages;

namespace OaProofs.Existence;

/// <summary>Finds an orthogonal array with low aberration, and evidence that none has fewer runs.</summary>
public static class ArrayFinder
{
    /// <summary>The most runs that an array may have.</summary>
    public const int MaxRuns = 1 << 15;

    /// <summary>The most cells, N times k, that an array may have.</summary>
    public const int MaxCells = 1 << 22;

    /// <summary>The most factors that an array may have.</summary>
    public const int MaxFactors = 4096;

    /// <summary>A design that <see cref="Find"/> takes. Its ranges are narrower than those of a design.</summary>
    /// <exception cref="InputException">
    /// A number is out of range, and the message gives the range that holds.
    /// </exception>
    public static Design DesignOf(IEnumerable<int> levels, int strength)
    {
        ArgumentNullException.ThrowIfNull(levels);
        int[] counts = [.. levels.Take(MaxFactors + 1)];
        return FindRequest.Fault(counts, strength) is { } fault
            ? throw new InputException(fault)
            : new(counts, strength);
    }

    /// <summary>Decides whether an array has the N of the options, or else looks for the least N.</summary>
    /// <exception cref="InputException">A number is out of range, or the array would be past a limit.</exception>
    public static FindResult Find(
        Design design,
        FindOptions? options = null,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(design);
        using FindRun run = new(new(design, options ?? new()), TowerJob.TemporaryFile, progress, cancellation);
        return run.RunStages();
    }
}
