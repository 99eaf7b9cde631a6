using System.Text.RegularExpressions;

namespace OaProofs.Arrays.Files.Tables;

/// <summary>
/// A run that a program printed as one bracketed list, with a label before it or responses after it, as in
/// <c>7: ['red', 5] 4.1</c>. Cut at its commas alone, the label and the response would each take a factor with them.
/// </summary>
internal static partial class ListLine
{
    /// <summary>The line with one separator between label, entries and response; null if it is no such list.</summary>
    public static string? Unwrap(string line)
    {
        var match = Shape().Match(line);
        if (!match.Success)
        {
            return null;
        }

        var entries = match.Groups["entries"].Value.Trim(' ', '\t', ',');
        var unquoted = QuotedWord().Replace(entries, "_");
        var separator = ";,\t ".FirstOrDefault(unquoted.Contains);

        // Before other cells, an interval such as (0,5] or some words in brackets may well be one level.
        string[] responses = [.. match.Groups["response"].Captures.Select(part => part.Value)];
        var mayBeOneLevel = responses is not [] && (separator == ' ' || unquoted.Count(separator) == 1);
        if (separator == default || mayBeOneLevel)
        {
            return null;
        }

        var label = match.Groups["label"].Captures.Select(part => CsvCell.Write(part.Value.Trim()));
        var levels = QuotedWord().Replace(entries, word => CsvCell.Write(word.Value[1..^1]));
        return string.Join(separator, [.. label, levels, .. responses]);
    }

    [GeneratedRegex(
        """
        ^ (?> \s* ) (?! \#+ \s )
        ( [{(]? (?<label> (?> [^\[\]{}(),;:|\t]+ ) ) : (?> \s* ) (?> [\w.]* )     # Run 7: array
        | \(? ((?<label> (?> \p{L}+ ) ) [ ]?)? \#? (?<label> (?> [0-9]+ ) ) [.)]? (?> [-=>,;\s]+ )   # or Run 7)
        )?
        (?> [\[{(]+ )
        (?<entries> (?> ( "[^"]*" | (?<! \w ) '[^']*' | \( [^(),]* \) | [^\[\]{}()] )* ) )
        (?> [\]})]+ )
        (?> ( (?> [,;\s]* ( -> | =>? | : )? \s* ) (?<response> (?> [-+]? [\w.]+ ) ) )* )
        (?> [,;\s]* ) $
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Shape();

    [GeneratedRegex("""
        "[^"]*"|(?<!\w)'[^']*'
        """)]
    private static partial Regex QuotedWord();
}
