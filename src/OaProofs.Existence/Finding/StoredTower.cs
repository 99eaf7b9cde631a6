using OaProofs.Arrays;
using OaProofs.Arrays.Bounds;
using OaProofs.Core;
using OaProofs.Existence.Towers;

namespace OaProofs.Existence.Finding;

/// <summary>A tower that the checker has accepted, in a temporary file that goes when this is disposed.</summary>
internal sealed record StoredTower(FileStream Content) : Evidence, IDisposable
{
    private const int BufferSize = 1 << 16;

    public override string Words => "a tower";

    /// <summary>
    /// A tower or an array, whose factors have the most levels first; neither if the tower is too large.
    /// </summary>
    public static (StoredTower? Tower, FactorialDesign? Array) Make(
        Problem problem, IProgress<ProgressReport>? progress, CancellationToken cancellation)
    {
        int[] levels = [.. problem.Levels.Each];
        FileStream? file = null;
        try
        {
            file = File.Create(Path.GetTempFileName(), BufferSize, FileOptions.DeleteOnClose);
            var under = TowerMaker.RelationFor(levels, problem.Strength);
            switch (TowerPipeline.Run(new(levels, problem.Strength), problem.Runs, under, file, progress, cancellation))
            {
                case TowerOutcome.Accepted:
                    (var kept, file) = (file, null);
                    return (new(kept), null);
                case TowerOutcome.Found(var array):
                    return (null, array);
                case TowerOutcome.Rejected(var fault):
                    throw new System.Diagnostics.UnreachableException($"the tower for {problem} was rejected: {fault}");
                default:
                    return (null, null);
            }
        }
        catch (Exception noFile) when (noFile is IOException or UnauthorizedAccessException)
        {
            return (null, null);
        }
        finally
        {
            file?.Dispose();
        }
    }

    public static void DisposeAll(IEnumerable<Evidence> all)
    {
        foreach (var evidence in all)
        {
            ((evidence is Fixed { Inner: var inner } ? inner : evidence) as StoredTower)?.Dispose();
        }
    }

    public void CopyTo(TextWriter writer, CancellationToken cancellation)
    {
        Content.Position = 0;
        using StreamReader reader = new(Content, leaveOpen: true);
        var buffer = new char[BufferSize];
        while (reader.Read(buffer) is > 0 and var count)
        {
            cancellation.ThrowIfCancellationRequested();
            writer.Write(buffer, 0, count);
        }
    }

    public void Dispose() => Content.Dispose();
}
