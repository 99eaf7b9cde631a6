namespace OaProofs.Tests.Support;

/// <summary>Tests that need something that Windows lacks. There they are skipped, with that reason.</summary>
internal static class Unix
{
    public static string WhyNotRun(string needs) =>
        OperatingSystem.IsWindows() ? $"Not run on Windows: needs {needs}." : null;

    /// <summary>A program that is a shell script.</summary>
    public static string Script(string path, string text)
    {
        // A shell writes it: a file that this process had open for writing may be busy when it is run.
        CrossCheck.Run("sh", $"#!/bin/sh\n{text}\n", "-c", "cat > \"$0\" && chmod +x \"$0\"", path);
        return path;
    }
}

public sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute(string needs) => Skip = Unix.WhyNotRun(needs);
}

public sealed class UnixTheoryAttribute : TheoryAttribute
{
    public UnixTheoryAttribute(string needs) => Skip = Unix.WhyNotRun(needs);
}

public sealed class LinuxFactAttribute : FactAttribute
{
    public LinuxFactAttribute(string needs) =>
        Skip = OperatingSystem.IsLinux() ? null : $"Only on Linux: needs {needs}.";
}
