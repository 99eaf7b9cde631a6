using OaProofs.Arrays.Bounds;

namespace OaProofs.Existence.Stages;

/// <summary>A tower that the checker has accepted, in a temporary file that goes when it is closed.</summary>
internal sealed record StoredTower(Stream Content) : Obstruction
{
    private const int BufferSize = 1 << 16;

    public override string Words => "a tower";

    public static void CloseAll(IEnumerable<Obstruction> all)
    {
        var towers = all.Select(evidence => evidence is Fixed { Inner: var inner } ? inner : evidence);
        foreach (var tower in towers.OfType<StoredTower>())
        {
            Close(tower.Content);
        }
    }

    public static void Close(Stream content)
    {
        try
        {
            content.Dispose();
        }
        catch (IOException)
        {
            // On a full disk, closing fails to write the last bytes of a file that nobody wants.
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
}
