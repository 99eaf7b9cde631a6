using System.Reflection;

namespace OaProofs.Verification;

/// <summary>The file that tells Coq's own tools which files there are, each after those that it imports.</summary>
internal static class CoqProject
{
    public const string FileName = "_CoqProject";

    public static string Of(IEnumerable<string> modules) =>
        $"-Q . {CoqDevelopment.Library}\n-arg -w -arg none\n\n{string.Concat(modules.Select(name => $"{name}.v\n"))}";

    /// <summary>Those files of proofs/coq that an assembly carries, in the project's order.</summary>
    public static IEnumerable<(string Name, string Text)> Files(Assembly assembly) =>
        from line in Resource(assembly, FileName)!.Split('\n', StringSplitOptions.TrimEntries)
        where line.EndsWith(".v", StringComparison.Ordinal)
        let text = Resource(assembly, Path.GetFileName(line))
        where text is not null
        select (Path.GetFileNameWithoutExtension(line), text);

    private static string? Resource(Assembly assembly, string file)
    {
        using var stream = assembly.GetManifestResourceStream($"coq/{file}");
        return stream is null ? null : new StreamReader(stream).ReadToEnd();
    }
}
