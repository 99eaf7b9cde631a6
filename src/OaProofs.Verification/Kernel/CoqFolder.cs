namespace OaProofs.Verification;

/// <summary>A new temporary folder for Coq to compile in, so that it finds no compiled file but its own.</summary>
internal sealed class CoqFolder(CoqCompiler compiler, CancellationToken cancellation) : IDisposable
{
    /// <summary>Making the folder throws <see cref="KernelException"/> if it fails.</summary>
    public string Path { get; } = Guarded(() => Directory.CreateTempSubdirectory("oaproofs-kernel-").FullName);

    public CancellationToken Cancellation => cancellation;

    /// <summary>Does some work on files, and takes a failure of the disk for a failure to ask Coq.</summary>
    public static T Guarded<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var place = System.IO.Path.GetTempPath();
            throw new KernelException($"cannot compile the Coq proof in {place}: {error.Message}");
        }
    }

    /// <exception cref="KernelException">Coq is missing, rejects the file or runs out of time.</exception>
    public void Compile(string module, string text) => Guarded(() =>
    {
        compiler.Compile(module, text, Path, cancellation);
        return module;
    });

    public void Dispose() => Directory.Delete(Path, recursive: true);
}
