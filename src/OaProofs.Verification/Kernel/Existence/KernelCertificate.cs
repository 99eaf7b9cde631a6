using OaProofs.Existence;
using OaProofs.Existence.Checking;
using OaProofs.IO;

namespace OaProofs.Verification;

/// <summary>A certificate of non-existence, for the checker that Coq has proved sound.</summary>
public sealed class KernelCertificate
{
    // Coq takes minutes to read this much, and longer still to check it.
    private const int MaxBytes = 1 << 22;

    private const string Name = "Certificate";

    private readonly Lazy<ArrayTheorem> theorem;

    private KernelCertificate(byte[] bytes, NonexistenceCheck quickCheck)
    {
        theorem = new(() => Translate(bytes));
        QuickCheck = quickCheck;
    }

    /// <summary>What the checker in C# made of the same bytes. It names a fault, which Coq's does not.</summary>
    public NonexistenceCheck QuickCheck { get; }

    /// <summary>The theorem that Coq is asked to prove, in the words of StatementExistence.v.</summary>
    /// <exception cref="InputException">The evidence does not have the shape of the format.</exception>
    public string Theorem => theorem.Value.Statement.Text;

    /// <summary>Reads the JSON in a stream, which is left open, and runs the quick check on it.</summary>
    /// <exception cref="InputException">It has more than 4 MiB, no statement, or another version.</exception>
    public static KernelCertificate Read(
        Stream certificate, IProgress<ProgressReport>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(certificate);
        var buffer = new byte[MaxBytes + 1];
        var length = ReadAll(certificate, buffer);
        if (length > MaxBytes)
        {
            throw new InputException($"a certificate for Coq has at most {MaxBytes >> 20} MiB, the limit");
        }

        var bytes = buffer[..length];
        return new(bytes, NonexistenceCheck.Of(new MemoryStream(bytes), progress, cancellation));
    }

    /// <summary>
    /// Has Coq compile the checker and its proof from source, and run it. There is no time limit but the caller's.
    /// </summary>
    /// <exception cref="InputException">The evidence does not have the shape of the format.</exception>
    public KernelCheck Check(IProgress<ProgressReport>? progress = null, CancellationToken cancellation = default)
    {
        try
        {
            using CoqFolder folder = new(new() { TimeLimit = Timeout.InfiniteTimeSpan }, cancellation);
            ArrayProofs.Compile(ArrayProofs.Development, [theorem.Value.Library], folder, progress);
            progress?.Report(new("Coq is checking the certificate"));
            return ArrayProofs.Prove(theorem.Value, folder);
        }
        catch (KernelException error)
        {
            return new(error.Message, isRejected: false);
        }
    }

    /// <summary>Writes Certificate.v, the files that it needs and a _CoqProject, for Coq alone to check.</summary>
    /// <exception cref="InputException">The folder is not empty, or the evidence has another shape.</exception>
    public void WriteTo(string folder)
    {
        if (folder.Length == 0 || File.Exists(folder)
            || (Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any()))
        {
            throw new InputException($"the Coq files need a new or empty folder, and '{folder}' is not one");
        }

        var proof = $"{theorem.Value.Proof(theorem.Value.Evidence(default))}\nPrint Assumptions {Name}.\n";
        var library = ArrayProofs.Development.FilesFor([theorem.Value.Library]);
        (string Name, string Text)[] files = [.. library, (Name, proof)];
        Directory.CreateDirectory(folder);
        foreach (var (name, text) in files)
        {
            OutputFile.Write(Path.Combine(folder, $"{name}.v"), writer => writer.Write(text));
        }

        var project = CoqProject.Of(files.Select(file => file.Name));
        OutputFile.Write(Path.Combine(folder, CoqProject.FileName), writer => writer.Write(project));
    }

    /// <summary>The theorem and its evidence, whatever the checker in C# would say of them.</summary>
    internal static ArrayTheorem Translate(byte[] certificate)
    {
        using TokenReader json = new(new MemoryStream(certificate));
        var statement = Statement.Read(json);
        try
        {
            var evidence = new CoqEvidence(json).Cases();
            return ArrayTheorem.Denying(Name, statement, _ => evidence);
        }
        catch (RejectionException fault)
        {
            throw new InputException($"the certificate cannot be written for Coq: {fault.Message}", fault);
        }
    }

    private static int ReadAll(Stream stream, byte[] buffer)
    {
        try
        {
            return stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        }
        catch (InvalidDataException damaged)
        {
            throw new InputException($"the certificate cannot be unpacked: {damaged.Message}", damaged);
        }
    }
}
