using System.Runtime.InteropServices;

namespace OaProofs.IO;

/// <summary>The system that a hint on installing a program is worded for.</summary>
internal static class Platform
{
    public static OSPlatform Current =>
        OperatingSystem.IsWindows() ? OSPlatform.Windows
        : OperatingSystem.IsMacOS() ? OSPlatform.OSX
        : OSPlatform.Linux;
}
