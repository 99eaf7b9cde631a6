namespace OaProofs.Core;

/// <summary>
/// How far a long computation has come. Every library reports it through <see cref="IProgress{T}"/>, often and from
/// any thread, so a receiver should be quick.
/// </summary>
/// <param name="stage">What is being done, in a few words.</param>
/// <param name="done">The steps of that stage that are finished.</param>
/// <param name="total">The steps that the stage has, or 0 if that is not known.</param>
public readonly struct ProgressReport(string stage, long done = 0, long total = 0)
{
    /// <summary>What is being done, in a few words.</summary>
    public string Stage => stage;

    /// <summary>The steps of the stage that are finished.</summary>
    public long Done => done;

    /// <summary>The steps that the stage has, or 0 if that is not known.</summary>
    public long Total => total;

    /// <summary>Such as "finding facets: 3 of 40".</summary>
    public override string ToString() => (done, total) switch
    {
        (_, > 0) => $"{stage}: {done} of {total}",
        ( > 0, _) => $"{stage}: {done}",
        _ => stage,
    };
}
