using OaProofs.Core;
using OaProofs.Existence;
using OaProofs.IO;
using OaProofs.Search;
using OaProofs.Verification;

namespace OaProofs.Cli.Certificates;

/// <summary>A certificate of either kind. A file is streamed; a pipe can be read only once, so it is held.</summary>
internal sealed class CertificateFile(string path)
{
    private const int MaxPipedBytes = 1 << 27;

    private readonly byte[]? piped = IsOnDisk(path) ? null : InputFile.ReadBytes(path, MaxPipedBytes);

    public bool DeniesAnArray()
    {
        using var stored = OpenStored();
        try
        {
            return NonexistenceCheck.Recognises(InputFile.Unpack(stored));
        }
        catch (InvalidDataException)
        {
            // The other reader names the packing that it cannot undo.
            return false;
        }
    }

    public Stream Open() => InputFile.Unpack(OpenStored());

    public Certificate ReadGroup() =>
        piped is null ? Certificate.Read(path) : Certificate.Parse(InputFile.Decode(piped));

    public KernelCertificate ReadForCoq(IProgress<ProgressReport>? progress, CancellationToken cancellation)
    {
        if (!DeniesAnArray())
        {
            // A file of neither kind gets the usual message.
            ReadGroup();
            throw new InputException("--kernel takes a certificate that an array does not exist, not one for G^LP");
        }

        using var stream = Open();
        return KernelCertificate.Read(stream, progress, cancellation);
    }

    private Stream OpenStored() => piped is null
        ? new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite)
        : new MemoryStream(piped);

    // A pipe or a device has no length.
    private static bool IsOnDisk(string path) => File.Exists(path)
        && (File.ResolveLinkTarget(path, returnFinalTarget: true) ?? new FileInfo(path))
            is FileInfo { Exists: true, Length: > 0 };
}
