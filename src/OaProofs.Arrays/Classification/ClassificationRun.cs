using OaProofs.Arrays.Equivalence;
using OaProofs.Core;

namespace OaProofs.Arrays.Classification;

/// <summary>
/// A classification that adds one factor at a time, and can store its results, resume, and start from given parents.
/// It keeps its folder locked until it is disposed. It uses all cores, but takes one call at a time.
/// </summary>
public sealed class ClassificationRun : IDisposable
{
    private readonly int lastFactors;
    private readonly ClassificationFolder? folder;
    private readonly ClassificationOptions options;
    private DesignList latest;
    private bool isFinished;
    private bool isDisposed;

    private ClassificationRun(
        ArrayFamily family, ClassificationOptions options, ParentFiles? parents, CancellationToken cancellation)
    {
        Family = family;
        this.options = options;
        ParentsGiven = parents?.Total;
        ParentsInShare = parents?.Share.Count;
        latest = parents?.Share ?? family.Root();
        lastFactors = LastFactors(options.MaxFactors, family, parents);
        Impossibility = lastFactors == int.MaxValue
            ? family.Obstacle(lastFactors)
            : family.Impossibility(lastFactors, cancellation);
        folder = options.Folder is { } path ? ClassificationFolder.Open(path, RunManifest.Of(family, parents)) : null;
    }

    /// <summary>The arrays that are classified.</summary>
    public ArrayFamily Family { get; }

    /// <summary>The number of parents in the files, or null if the run does not start from files.</summary>
    public int? ParentsGiven { get; }

    /// <summary>The number of those that this run extends.</summary>
    public int? ParentsInShare { get; }

    /// <summary>
    /// Why the parameters alone rule out any array with the last k, in words, or else null. It is known from the start:
    /// divisibility, Rao's bound or Delsarte's LP. The smaller k can still be classified.
    /// </summary>
    public string? Impossibility { get; }

    /// <summary>Reads and checks any parents, and claims any folder.</summary>
    /// <exception cref="InputException">
    /// The options do not suit the family, a parent is unfit, or the folder belongs to another run.
    /// </exception>
    public static ClassificationRun Start(
        ArrayFamily family,
        ClassificationOptions? options = null,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(family);
        options ??= new();
        RefuseConflicts(family, options);
        var parents = options.ParentFiles is []
            ? null
            : ParentFiles.Read(family, options.ParentFiles, options.Shard ?? Shard.Whole, progress, cancellation);
        return new(family, options, parents, cancellation);
    }

    /// <summary>
    /// The classes with one more factor, read from the folder or else found and stored there. Null once the last k, a k
    /// with no classes, or one that fails its audit has been given. After a cancellation, the next call starts that k
    /// again.
    /// </summary>
    /// <exception cref="InputException">A stored file is damaged or cannot be written, or memory runs out.</exception>
    public ClassificationStep? Next(
        IProgress<ProgressReport>? progress = null, CancellationToken cancellation = default)
    {
        ObjectDisposedException.ThrowIf(isDisposed, this);
        if (isFinished)
        {
            return null;
        }

        // The run starts from the full factorial in t factors, and gives that only if it is to go no further.
        var factors = Math.Min(latest.Factors + 1, lastFactors);
        progress?.Report(new($"k = {factors}: looking for stored results"));
        var classes = folder?.Read(Family, factors, progress, cancellation) ?? Find(factors, progress, cancellation);
        var audit = options.Audit ? Audit(classes, progress, cancellation) : null;
        var isSound = audit is not { Agrees: false };
        var least = options.FindLeastAberration && isSound ? LeastAberration.Of(classes, progress, cancellation) : null;
        latest = classes;
        isFinished = classes.Count == 0 || factors == lastFactors || !isSound;
        return new(classes) { Audit = audit, LeastAberration = least };
    }

    /// <summary>Releases the folder.</summary>
    public void Dispose()
    {
        isDisposed = true;
        folder?.Dispose();
    }

    private static void RefuseConflicts(ArrayFamily family, ClassificationOptions options)
    {
        if (options is { ParentFiles: [], Shard: not null })
        {
            throw InputException.Of($"{Settings.Shard} needs {Settings.ParentFiles}, the arrays to share out");
        }

        if (options is { ParentFiles: not [], Audit: true })
        {
            throw InputException.Of(
                $"{Settings.Audit} cannot go with {Settings.ParentFiles}: its two sums agree only over all the "
                + $"classes, and a share holds only some of its parents' extensions");
        }

        if (options is { ParentFiles: not [], FindLeastAberration: true })
        {
            throw InputException.Of(
                $"{Settings.LeastAberration} cannot go with {Settings.ParentFiles}: a better array might descend "
                + $"from another parent");
        }

        if (options.FindLeastAberration && family.Under == Relation.OD)
        {
            throw InputException.Of(
                $"{Settings.LeastAberration} needs isomorphism: OD-equivalence does not keep the word-length pattern");
        }
    }

    private static int LastFactors(int? given, ArrayFamily family, ParentFiles? parents)
    {
        var listed = family.MostFactors;
        if (given > listed)
        {
            throw InputException.Of($"{Settings.MaxFactors} is {given}, but the list of levels ends at k = {listed}");
        }

        if (family is { Strength: 1, HasWholeIndex: true, Levels: [] } && given is null or > ArrayFamily.MaxRuns)
        {
            throw InputException.Of(
                $"at strength 1 there are arrays for every k, so give {Settings.MaxFactors}, up to "
                + $"{ArrayFamily.MaxRuns}");
        }

        if (given < family.Strength)
        {
            throw InputException.Of(
                $"{Settings.MaxFactors} is {given}, but strength {family.Strength} needs {family.Strength} factors");
        }

        if (parents?.Share.Factors + 1 is { } first && given < first)
        {
            throw InputException.Of($"{Settings.MaxFactors} is {given}, but the classification starts at k = {first}");
        }

        return given ?? listed;
    }

    private DoubleCount Audit(
        DesignList classes, IProgress<ProgressReport>? progress, CancellationToken cancellation) => DoubleCount.Of(
            latest, classes, () => DoubleCount.Automorphisms(Family.Under, cancellation), progress, cancellation);

    private DesignList Find(int factors, IProgress<ProgressReport>? progress, CancellationToken cancellation)
    {
        folder?.RequireWritable(factors);
        var classes = factors == latest.Factors
            ? latest
            : new ParallelExtension(latest, cancellation) { Progress = progress }.Run();
        progress?.Report(new($"k = {classes.Factors}: writing {classes.Count} classes"));
        folder?.Write(classes);
        return classes;
    }
}
