using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Microsoft.Z3;

namespace OaProofs.Smt;

/// <summary>Loads the built-in Z3, once.</summary>
internal static class Z3Library
{
    private const string LinuxName = "libz3.so.4";
    private const int OldestMinor = 8, NewestMinor = 30;

    private static readonly Lazy<string?> Loading = new(TryLoad);

    /// <summary>Why Z3 cannot be loaded; null if it is loaded.</summary>
    public static string? Obstacle => Loading.Value;

    /// <summary>Debian's name for the library, and then those with a minor version, as on Fedora.</summary>
    private static IEnumerable<string> LinuxNames =>
        Enumerable.Sequence(NewestMinor, OldestMinor, -1).Select(minor => $"{LinuxName}.{minor}").Prepend(LinuxName);

    private static string? TryLoad()
    {
        try
        {
            Load();
            return null;
        }
        catch (Exception error) when (error is DllNotFoundException or EntryPointNotFoundException)
        {
            return "the built-in Z3 lacks its library, libz3";
        }
        catch (Exception error) when (error is BadImageFormatException or FileLoadException or FileNotFoundException)
        {
            return RuntimeInformation.ProcessArchitecture == Architecture.X64
                ? "the built-in Z3 cannot be loaded"
                : "the built-in Z3 needs an x64 processor";
        }
    }

    // Microsoft.Z3 is marked x64. Elsewhere, merely compiling this method fails, which must happen inside the try.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Load()
    {
        NativeLibrary.SetDllImportResolver(typeof(Native).Assembly, Resolve);
        Native.Z3_del_config(Native.Z3_mk_config());
    }

    // The package brings Windows and macOS libraries, whose folder a worker process is not told of. On Linux, take the
    // copy beside this assembly or the system's.
    private static nint Resolve(string name, Assembly assembly, DllImportSearchPath? path)
    {
        var packaged = Path.Combine(
            AppContext.BaseDirectory, "runtimes", RuntimeInformation.RuntimeIdentifier, "native", name);
        string[] candidates = [name, packaged, .. LinuxNames];
        return candidates
            .Select(candidate => NativeLibrary.TryLoad(candidate, assembly, path, out var library) ? library : 0)
            .FirstOrDefault(library => library != 0);
    }
}
