using System.Security.Cryptography;
using System.Text;
using OaProofs.Arrays.Files;
using OaProofs.IO;

namespace OaProofs.Arrays.Classification;

/// <summary>
/// The record, in <c>k8.json</c> beside <c>k8.oa</c>, that a classification wrote those very bytes. Such arrays are
/// inequivalent, so a share need read only its own. It guards against accidents, not against forgery.
/// </summary>
/// <param name="File">The file of arrays.</param>
/// <param name="Factors">Their number of factors.</param>
/// <param name="Classes">Their number.</param>
/// <param name="Entries">The SHA-256 of their entries, as in <see cref="ParentFiles.Digest"/>.</param>
internal sealed record Voucher(string File, int Factors, int Classes, string Entries)
{
    private const int ArraysAtOnce = 256;

    /// <summary>Vouches for the text that a folder gives these classes, which need not be in the file yet.</summary>
    public static void Write(string file, DesignList classes)
    {
        using var digest = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var array in classes)
        {
            digest.AppendData(array.Cells);
        }

        Voucher voucher = new(file, classes.Factors, classes.Count, Convert.ToHexStringLower(digest.GetHashAndReset()));
        var manifest = voucher.Manifest(classes.Family, HashOfText(classes));
        OutputFile.Write(PathFor(file), writer => writer.Write(manifest));
    }

    /// <summary>Whether a file has no voucher at all, not even a void one.</summary>
    public static bool IsMissing(string file) => !System.IO.File.Exists(PathFor(file));

    /// <summary>A file's voucher, if it has one for this family and for the bytes that it now holds.</summary>
    public static Voucher? Find(string file, ArrayFamily family)
    {
        if (Path.GetExtension(file) != ".oa")
        {
            return null;
        }

        try
        {
            using var stream = System.IO.File.OpenRead(PathFor(file));
            if (RunManifest.Read(stream) is not { } stored
                || stored.Number("factors") is not { } factors
                || stored.Number("classes") is not { } classes
                || stored.Text("entries") is not { } entries)
            {
                return null;
            }

            Voucher voucher = new(file, factors, classes, entries);
            using var bytes = System.IO.File.OpenRead(file);
            return voucher.Manifest(family, SHA256.HashData(bytes)).FindDifference(stored) is null ? voucher : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>The arrays of one share. The lines of the others are passed over.</summary>
    public IEnumerable<FactorialDesign> Read(ArrayFamily family, Shard shard)
    {
        // After the header, each array has a line for its index and one for each run.
        var arrays = System.IO.File.ReadLines(File).Skip(1).Chunk(family.Runs + 1).Take(Classes);
        foreach (var batch in arrays.Where((_, index) => shard.Holds(index + 1, Classes)).Chunk(ArraysAtOnce))
        {
            var lines = batch.SelectMany(array => array).Prepend($"{Factors} {family.Runs} {batch.Length}");
            var text = Encoding.ASCII.GetBytes(string.Join('\n', lines.Append("-1\n")));
            foreach (var array in ParentFiles.Members(family, Factors, ArrayFile.Open(File, text)))
            {
                yield return array;
            }
        }
    }

    private static string PathFor(string file) => Path.ChangeExtension(file, ".json");

    private static byte[] HashOfText(DesignList classes)
    {
        using var hash = SHA256.Create();
        using (StreamWriter writer = new(new CryptoStream(Stream.Null, hash, CryptoStreamMode.Write)))
        {
            ClassificationFolder.WriteText(writer, classes);
        }

        // Closing the stream has finished the hash.
        return hash.Hash!;
    }

    /// <summary>The hash covers the other keys too, so that damage to the voucher voids it.</summary>
    private RunManifest Manifest(ArrayFamily family, byte[] fileHash) => RunManifest.Of(family, json =>
    {
        byte[] vouched = [.. fileHash, .. Encoding.UTF8.GetBytes($"{Factors} {Classes} {Entries}")];
        json.WriteNumber("factors", Factors);
        json.WriteNumber("classes", Classes);
        json.WriteString("entries", Entries);
        json.WriteString("seal", Convert.ToHexStringLower(SHA256.HashData(vouched)));
    });
}
