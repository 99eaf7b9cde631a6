using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Microsoft.Z3;

namespace OaProofs.Smt;

/// <summary>Loads the built-in Z3, once.</summary>
internal static class Z3Library
{
    private const string LinuxName = "libz3.so.4";

    // Enough for a context of Z3, and below the 32 MiB up to which glibc adapts.
    private const int ContextBytes = 30 << 20;

    private static readonly Lazy<string?> Loading = new(TryLoad);

    /// <summary>Why Z3 cannot be loaded; null if it is loaded.</summary>
    public static string? Obstacle => Loading.Value;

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

        // glibc keeps up to twice the largest block that has been freed (see mallopt). Otherwise it would give each
        // context's memory back to the system, and the next context would fault it all in again.
        Marshal.FreeHGlobal(Marshal.AllocHGlobal(ContextBytes));
    }

    // The package brings Windows and macOS libraries. On Linux, take the copy beside this assembly or the system's.
    private static nint Resolve(string name, Assembly assembly, DllImportSearchPath? path) =>
        NativeLibrary.TryLoad(name, assembly, path, out var library)
        || NativeLibrary.TryLoad(Path.Combine(AppContext.BaseDirectory, LinuxName), out library)
        || NativeLibrary.TryLoad(LinuxName, out library)
            ? library
            : 0;
}
