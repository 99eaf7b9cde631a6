namespace OaProofs.Arrays.Classification;

/// <summary>Where a classification starts and stops, and where it keeps its results.</summary>
public sealed class ClassificationOptions
{
    /// <summary>
    /// The last k, which is at least t. Null goes on to the end of the list of levels or the first k with no arrays, so
    /// strength 1 needs a value or a list.
    /// </summary>
    public int? MaxFactors { get; init; }

    /// <summary>A folder that gets a file of arrays for each k, and from which the same run resumes.</summary>
    public string? Folder { get; init; }

    /// <summary>
    /// Files of the arrays to start from, all with one number of factors and no two equivalent. Without any, the run
    /// starts from the replicated full factorial in t factors.
    /// </summary>
    public IReadOnlyList<string> ParentFiles
    {
        get;
        init => field = [.. value ?? throw new ArgumentNullException(nameof(value))];
    } = [];

    /// <summary>The share of the <see cref="ParentFiles"/> to extend; null for all of them.</summary>
    public Shard? Shard { get; init; }

    /// <summary>Whether to count each k twice. That needs every class, so there must be no parent files.</summary>
    public bool Audit { get; init; }

    /// <summary>
    /// Whether to find an array of least aberration at each k. That needs every isomorphism class, so there must be no
    /// parent files, and the relation must be isomorphism.
    /// </summary>
    public bool FindLeastAberration { get; init; }
}
