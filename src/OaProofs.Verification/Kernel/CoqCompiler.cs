using System.ComponentModel;
using System.Runtime.InteropServices;
using OaProofs.IO;

namespace OaProofs.Verification;

/// <summary>Coq did not accept a file, or could not be asked. The message is one line that says why.</summary>
internal sealed class KernelException(string message) : Exception(message)
{
    /// <summary>Whether Coq ran, and ended with an error.</summary>
    public bool IsRefusal { get; init; }
}

/// <summary>Runs <c>coqc</c> or, where there is none, <c>rocq compile</c>.</summary>
internal sealed record CoqCompiler
{
    private const int MaxErrorChars = 300;

    /// <summary>Coq's compiler, as a name or a path.</summary>
    public string Coqc { get; init; } = "coqc";

    /// <summary>The one program of Rocq 9, which has <c>coqc</c> only as an extra, as a name or a path.</summary>
    public string Rocq { get; init; } = "rocq";

    /// <summary>How long one file may take: many times what the slowest does.</summary>
    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromMinutes(10);

    private static string Install => $"install Coq 8.16 and MathComp 1.15 ({HowToInstall(Platform.Current)})";

    public static string HowToInstall(OSPlatform system) => system == OSPlatform.Linux
        ? "Debian 12: apt install coq libcoq-mathcomp-algebra libcoq-mathcomp-zify"
        : "the Coq Platform 2022.09 has both; add the folder of its coqc to the PATH";

    /// <summary>Undoes the line breaks and indents of Coq's printer.</summary>
    public static string OneLine(string printed) =>
        string.Join(' ', printed.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    /// <summary>Writes a module to a folder that has those that it imports, and compiles it there.</summary>
    /// <exception cref="KernelException">Coq is missing, rejects the file or runs out of time.</exception>
    public void Compile(string module, string text, string folder, CancellationToken cancellation)
    {
        var file = $"{module}.v";
        File.WriteAllText(Path.Combine(folder, file), text);
        if (Run(file, folder, cancellation) is { ExitCode: not 0 } failed)
        {
            throw new KernelException(Explain(file, failed)) { IsRefusal = true };
        }
    }

    private static string Explain(string file, ChildProcess failed)
    {
        var error = OneLine(failed.Error);
        if (error.Contains("with prefix mathcomp", StringComparison.Ordinal))
        {
            return $"Coq cannot find the MathComp library; {Install}";
        }

        // Rocq 9 reads "From Coq" as "From Stdlib", which is no longer part of the compiler's package.
        if (error.Contains("with prefix Stdlib", StringComparison.Ordinal))
        {
            return "Rocq cannot find its standard library; install the package rocq-stdlib";
        }

        var cause = error.Length switch
        {
            0 => $"exit code {failed.ExitCode}",
            > MaxErrorChars => $"{error[..MaxErrorChars]}...",
            _ => error,
        };
        return $"Coq rejected {file}, which is written for Coq 8.16 and MathComp 1.15: {cause}";
    }

    private ChildProcess Run(string file, string folder, CancellationToken cancellation)
    {
        using var clock = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        clock.CancelAfter(TimeLimit);

        // -q leaves out the user's coqrc, which could change what the files mean.
        string[] arguments = ["-q", "-noglob", "-w", "none", "-Q", ".", CoqDevelopment.Library, file];
        try
        {
            return TryRun(Coqc, arguments, folder, clock.Token)
                ?? TryRun(Rocq, ["compile", .. arguments], folder, clock.Token)
                ?? throw new KernelException($"cannot run {Coqc} or {Rocq} compile; {Install}");
        }
        catch (OperationCanceledException)
        {
            cancellation.ThrowIfCancellationRequested();
            throw new KernelException($"Coq did not finish {file} in {TimeLimit.TotalSeconds} seconds");
        }
    }

    /// <summary>Null if the program cannot be started.</summary>
    private static ChildProcess? TryRun(
        string program, string[] arguments, string folder, CancellationToken cancellation)
    {
        try
        {
            return ChildProcess.Run(new(program, arguments) { WorkingDirectory = folder }, "", cancellation);
        }
        catch (Win32Exception)
        {
            return null;
        }
    }
}
