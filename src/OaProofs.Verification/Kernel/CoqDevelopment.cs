using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace OaProofs.Verification;

/// <summary>Coq files that state results and prove them, under the library name <c>OaProofs</c>.</summary>
/// <remarks>
/// The files whose names start with <c>Statement</c> are what a reader audits. They come first, so that they import no
/// other. Each <c>Definition Name : Prop</c> in them is a statement, and its proof is <c>Theorem name</c>, in lower
/// case, in any other file.
/// </remarks>
public sealed partial class CoqDevelopment
{
    internal const string Library = "OaProofs";

    private const string StatementPrefix = "Statement";

    /// <summary>A development, and what ties it to the code.</summary>
    /// <param name="files">Each file's name, without extension, and text, after those that it imports.</param>
    /// <param name="digest">
    /// The SHA-256 of the statement files, joined in that order, as they were when the claims were compared with them.
    /// Coq would accept a proof of a weakened statement, so one that has changed since is no evidence.
    /// </param>
    /// <param name="values">Values of the proved formulas that the code relies on; listed only in an audit.</param>
    /// <exception cref="ArgumentException">A name is not a Coq module's, or two statements share one.</exception>
    public CoqDevelopment(IEnumerable<(string Name, string Text)> files, string digest, IEnumerable<CoqValue> values)
    {
        Files = [.. files];
        Digest = digest;
        Values = values;
        if (Files.Select(file => file.Name).FirstOrDefault(name => !ModuleName().IsMatch(name)) is { } odd)
        {
            throw new ArgumentException($"'{odd}' is not the name of a Coq module", nameof(files));
        }

        var statements =
            from file in StatementFiles
            from definition in StatementDefinition().Matches(file.Text)
            select new CoqStatement(file.Name, definition.Groups["name"].Value, definition.Value);
        Statements = new(statements.Select(statement => KeyValuePair.Create(statement.Name, statement)));
    }

    internal IReadOnlyList<(string Name, string Text)> Files { get; }

    internal OrderedDictionary<string, CoqStatement> Statements { get; }

    internal string Digest { get; }

    internal IEnumerable<CoqValue> Values { get; }

    internal string ActualDigest
    {
        get
        {
            var text = string.Concat(StatementFiles.Select(file => file.Text));
            return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
        }
    }

    private IEnumerable<(string Name, string Text)> StatementFiles =>
        Files.TakeWhile(file => file.Name.StartsWith(StatementPrefix, StringComparison.Ordinal));

    /// <exception cref="KernelException">The statement files are not the pinned ones.</exception>
    internal void RequireDigest()
    {
        if (ActualDigest != Digest)
        {
            throw new KernelException(
                "the Coq statements have changed since the claims were compared with them; their digest is now "
                + ActualDigest);
        }
    }

    /// <summary>The files of some modules, and of all that they import, in order.</summary>
    internal IReadOnlyList<(string Name, string Text)> FilesFor(IEnumerable<string> modules)
    {
        var needed = modules.ToHashSet();
        foreach (var (_, text) in Files.Reverse().Where(file => needed.Contains(file.Name)))
        {
            needed.UnionWith(Import().Matches(text).SelectMany(import => import.Groups["modules"].Value.Split(' ')));
        }

        return [.. Files.Where(file => needed.Contains(file.Name))];
    }

    /// <summary>The full name of the theorem that is offered for a statement, if one is. Coq checks its type.</summary>
    internal string? ProofOf(CoqStatement statement)
    {
        var theorem = statement.Name.ToLowerInvariant();
        var module = Files.LastOrDefault(file => file.Text.Contains($"Theorem {theorem} :", StringComparison.Ordinal));
        return module.Name is null ? null : $"{Library}.{module.Name}.{theorem}";
    }

    [GeneratedRegex(@"\A[A-Z][A-Za-z0-9_]*\z")]
    private static partial Regex ModuleName();

    [GeneratedRegex($@"From {Library} Require Import (?<modules>[\w ]+)\.")]
    private static partial Regex Import();

    // A sentence of Coq ends at a full stop that is followed by white space.
    [GeneratedRegex(@"(?ms)^Definition (?<name>\w+) : Prop :=.*?\.(?=\s|\z)")]
    private static partial Regex StatementDefinition();
}
