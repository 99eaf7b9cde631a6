using OaProofs.Core;

namespace OaProofs.IO;

/// <summary>Writes a user's file whole or not at all.</summary>
public static class OutputFile
{
    /// <summary>
    /// Writes UTF-8 text beside the file and then renames it, so that a reader never sees a part. A link is followed,
    /// and a device such as /dev/stdout or NUL is written to directly.
    /// </summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public static void Write(string path, Action<TextWriter> write)
    {
        ArgumentNullException.ThrowIfNull(write);
        WriteBytes(path, stream =>
        {
            using var writer = new StreamWriter(stream, leaveOpen: true) { NewLine = "\n" };
            write(writer);
        });
    }

    /// <summary>Does as <see cref="Write"/> does, for a file that is not text. The stream must be left open.</summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    internal static void WriteBytes(string path, Action<Stream> write)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(write);
        Attempt(
            path,
            onDevice: () => WriteStream(path, write, flushToDisk: false),
            onFile: (partial, target) =>
            {
                WriteStream(partial, write, flushToDisk: true);
                File.Move(partial, target, overwrite: true);
            });
    }

    /// <summary>Tries, before long work, whether <see cref="Write"/> could begin. It changes no file.</summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public static void Check(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        Attempt(
            path,
            onDevice: () => File.Open(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite).Dispose(),
            onFile: (partial, _) => File.Create(partial).Dispose());
    }

    /// <summary>Acts on a device, or else on a file and the partial one beside it, which is never left.</summary>
    private static void Attempt(string path, Action onDevice, Action<string, string> onFile)
    {
        if (Directory.Exists(path))
        {
            throw new InputException($"cannot write '{path}': it is a folder");
        }

        string? partial = null;
        try
        {
            var target = Resolve(new(path));
            if (IsDevice(target))
            {
                onDevice();
                return;
            }

            partial = $"{target.FullName}.{Environment.ProcessId}.partial";
            onFile(partial, target.FullName);
        }
        catch (DirectoryNotFoundException error)
        {
            throw new InputException($"cannot write '{path}': its folder does not exist", error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var cause = partial is null ? error.Message : error.Message.Replace(partial, path);
            throw new InputException($"cannot write '{path}': {cause}", error);
        }
        finally
        {
            if (File.Exists(partial))
            {
                File.Delete(partial);
            }
        }
    }

    private static void WriteStream(string path, Action<Stream> write, bool flushToDisk)
    {
        using var stream = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.ReadWrite);
        write(stream);
        stream.Flush(flushToDisk);
    }

    // A rename would replace a link or a device instead of writing to it.
    private static FileSystemInfo Resolve(FileInfo file) =>
        IsDevice(file) || file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true) ?? file;

    // Windows spells NUL and CON in full as \\.\NUL and \\.\CON.
    private static bool IsDevice(FileSystemInfo file) => OperatingSystem.IsWindows()
        ? file.FullName.StartsWith(@"\\.\", StringComparison.Ordinal)
        : file.Exists && file.FullName.Split('/') is ["", "dev" or "proc", not "shm", ..];
}
