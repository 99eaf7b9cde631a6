using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Z3;

namespace OaProofs.Smt;

/// <summary>Loads the built-in Z3, once.</summary>
internal static partial class Z3Library
{
    private const string LoaderCache = "/etc/ld.so.cache";

    private static readonly Lazy<string?> Loading = new(TryLoad);

    /// <summary>Why Z3 cannot be loaded; null if it is loaded.</summary>
    public static string? Obstacle => Loading.Value;

    /// <summary>Libraries of any version in these folders, and then those that the system's loader lists.</summary>
    public static IEnumerable<string> Versioned(IEnumerable<string> folders, string loaderCache)
    {
        var near = folders.Where(Directory.Exists).SelectMany(folder => Directory.GetFiles(folder, "libz3.so.*"));
        var listed = File.Exists(loaderCache) ? File.ReadAllText(loaderCache, Encoding.Latin1) : "";
        return near.Concat(VersionedName().Matches(listed).Select(name => name.Value).Distinct());
    }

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
        var searched = Environment.GetEnvironmentVariable("LD_LIBRARY_PATH")?.Split(':') ?? [];
        string[] folders = [AppContext.BaseDirectory, .. searched, "/usr/local/lib", "/usr/lib"];
        string[] candidates = [name, packaged, .. OperatingSystem.IsLinux() ? Versioned(folders, LoaderCache) : []];
        return candidates
            .Select(candidate => NativeLibrary.TryLoad(candidate, assembly, path, out var library) ? library : 0)
            .FirstOrDefault(library => library != 0);
    }

    [GeneratedRegex(@"libz3\.so(\.[0-9]+)+")]
    private static partial Regex VersionedName();
}
