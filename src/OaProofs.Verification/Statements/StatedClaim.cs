using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using OaProofs.IO;
using OaProofs.Verification.Statements.Deciding;
using OaProofs.Verification.Statements.Language;

namespace OaProofs.Verification;

/// <summary>
/// A claim that is one statement in the language of <c>oaproofs prove</c>, such as
/// <c>for s = 2, t = 2, every array: 4 divides N</c>. The machine reads the statement itself, so its proof cannot stray
/// from its words.
/// </summary>
/// <remarks>
/// A <see cref="Prover"/> decides it, and stops at its first counterexample. It throws <see cref="InputException"/> if
/// the formula has no value in some case, as when it names a factor that the design lacks.
/// </remarks>
public sealed partial class StatedClaim : Claim
{
    private const string UsualId = "statement";

    // For each greatest k that has been asked for.
    private readonly ConcurrentDictionary<int, StatedRange> ranges = [];

    private StatedClaim(string id, Sentence sentence)
    {
        Id = id;
        Sentence = sentence;
        if (RangeIn(Scope.Default).Cases is [] && RangeIn(new(Scope.LimitK)).Cases is [])
        {
            var hint = IsCutShort ? $"; unless they bound both k and s, {Scope.OpenSizes}" : "";
            throw sentence.Source.Error(sentence.Place, $"no design meets the conditions{hint}");
        }
    }

    /// <inheritdoc/>
    public override string Id { get; }

    /// <summary>The statement as it was read. It reads back as the same.</summary>
    public override string Statement => $"{Sentence}";

    /// <inheritdoc/>
    public override string Method => Sentence.Topic switch
    {
        Topic.Design =>
            "The machine evaluates the statement itself in each case. The order of G^LP comes from the classification "
            + "or from a certificate. That an array exists is shown by one, and that none does by a certificate.",
        Topic.Array or Topic.Point =>
            "The machine reads the statement itself, and tries it on small arrays. The solver is then asked whether it "
            + "follows for unknown counts of runs, under ever stronger hypotheses. At a fixed N, a statement that "
            + "isomorphism does not change may be tried on every class instead.",
        _ =>
            "The machine reads the statement itself, and tries it on every such vector. Where they are too many, the "
            + "solver is asked whether it follows for unknown coefficients.",
    };

    /// <summary>Whether the conditions leave k or s open, so that a run checks only some of their cases.</summary>
    public bool IsCutShort => RangeIn(Scope.Default).IsCutShort;

    internal Sentence Sentence { get; }

    /// <summary>Reads one statement.</summary>
    /// <exception cref="InputException">It cannot be read, or is past a limit, at the column named.</exception>
    public static StatedClaim Parse(string statement, string id = UsualId)
    {
        ArgumentNullException.ThrowIfNull(statement);
        ArgumentNullException.ThrowIfNull(id);
        var source = new SourceText(statement);
        return new(id, SentenceReader.Read(source, 0, source.Text.Length));
    }

    /// <summary>Reads statements that each follow a line <c>claim NAME</c>, or else one with no such line.</summary>
    /// <param name="text">The statements.</param>
    /// <param name="file">The file that they are from, if any. It names an error or an unnamed claim.</param>
    /// <exception cref="InputException">One cannot be read, or is past a limit.</exception>
    public static IReadOnlyList<StatedClaim> ParseAll(string text, string? file = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        var words = PlainWord().Matches(Path.GetFileNameWithoutExtension(file ?? "").ToLowerInvariant());
        var statements = StatementFile.Read(new(text, file), words.Count == 0 ? UsualId : string.Join('-', words));
        return [.. statements.Select(each => new StatedClaim(each.Id, each.Sentence))];
    }

    /// <summary><see cref="ParseAll"/> for a file of at most 1 MiB, in any of the usual encodings.</summary>
    /// <exception cref="InputException">The file or a statement cannot be read, or is past a limit.</exception>
    public static IReadOnlyList<StatedClaim> Read(string path) =>
        ParseAll(InputFile.Decode(InputFile.ReadBytes(path, StatementLimits.FileBytes)), path);

    /// <summary>One check for each case that meets the conditions, smallest first.</summary>
    /// <exception cref="InputException">There are more than 10,000.</exception>
    public override IEnumerable<Check> Checks(Scope scope) => RangeIn(scope).Cases.Select(at => Check.Of(this, at));

    private StatedRange RangeIn(Scope scope) => ranges.GetOrAdd(scope.MaxK, _ => new(Sentence, scope));

    [GeneratedRegex("[a-z0-9]+")]
    private static partial Regex PlainWord();
}
