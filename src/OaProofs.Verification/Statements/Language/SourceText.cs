namespace OaProofs.Verification.Statements.Language;

/// <summary>The text of a statement or of a file of them, into which an error points.</summary>
internal sealed class SourceText(string text, string? file = null)
{
    public string Text { get; } = text.ReplaceLineEndings("\n");

    public InputException Error(int place, string cause)
    {
        var before = Text.AsSpan(0, place);
        var line = before.Count('\n') + 1;
        var column = Text[(before.LastIndexOf('\n') + 1)..place].EnumerateRunes().Count() + 1;
        string?[] where = [file, file is null && !Text.Contains('\n') ? null : $"line {line}", $"column {column}"];
        return new($"{string.Join(", ", where.OfType<string>())}: {cause}");
    }
}
