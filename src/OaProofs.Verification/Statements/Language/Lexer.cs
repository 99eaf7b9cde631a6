using System.Text;
using System.Text.RegularExpressions;

namespace OaProofs.Verification.Statements.Language;

/// <summary>A word, a numeral or a sign, in its plain form and as it was written, with its place in the text.</summary>
internal sealed record Lexeme(string Text, string Written, int Place)
{
    public bool IsNumeral => char.IsAsciiDigit(Text[0]);

    public bool IsName => char.IsAsciiLetter(Text[0]) && !Word.IsKeyword(Text);
}

/// <summary>Cuts a statement into lexemes, and reads the signs that people paste from a paper.</summary>
internal static partial class Lexer
{
    private const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵏˢᵗ", Lowered = "0123456789+-()kst";

    // Mathematical italics are A to Z and then a to z, from here on.
    private const int ItalicA = 0x1D434, Letters = 26;

    public static List<Lexeme> Of(SourceText source, int start, int end)
    {
        List<Lexeme> lexemes = [];
        var first = Piece().Match(source.Text, start, end - start);
        for (var piece = first; piece.Success; piece = piece.NextMatch())
        {
            lexemes.AddRange(Read(piece, source).Select(text => new Lexeme(text, piece.Value, piece.Index)));
            if (lexemes.Count > StatementLimits.Lexemes)
            {
                throw source.Error(
                    piece.Index, $"the statement has more than {StatementLimits.Lexemes} words and signs, the limit");
            }
        }

        return lexemes;
    }

    private static string[] Read(Match piece, SourceText source) => piece.Value switch
    {
        _ when piece.Groups["blank"].Success => [],
        { Length: > StatementLimits.Digits } =>
            throw source.Error(piece.Index, $"this is longer than {StatementLimits.Digits} digits, the limit"),
        "!=" when piece.Index > 0 && !char.IsWhiteSpace(source.Text[piece.Index - 1]) => throw source.Error(
            piece.Index, "'!=' may be a factorial and '=' here; write ' != ' for \"not equal\", or '! = '"),
        var text when piece.Groups["plain"].Success => [string.Concat(text.EnumerateRunes().Select(Upright))],
        var text when piece.Groups["raised"].Success => ["^", "(", .. Exponent(text), ")"],
        var sign => Pasted(sign)?.Split(' ') ?? throw source.Error(piece.Index, Unknown(sign)),
    };

    private static char Upright(Rune letter) => (letter.Value - ItalicA) switch
    {
        < 0 => (char)letter.Value,
        < Letters and var capital => (char)('A' + capital),
        var small => (char)('a' + small - Letters),
    };

    private static IEnumerable<string> Exponent(string raised)
    {
        var lowered = string.Concat(raised.Select(sign => Lowered[Raised.IndexOf(sign)]));
        return Piece().Matches(lowered).Select(piece => piece.Value);
    }

    private static string? Pasted(string sign) => sign switch
    {
        "≤" or "⩽" or "≦" => "<=",
        "≥" or "⩾" or "≧" => ">=",
        "≠" => "!=",
        "==" => "=",
        "−" or "–" or "‐" or "‑" => "-",
        "×" or "·" or "⋅" or "∗" or "∙" => "*",
        "÷" or "⁄" or "∕" => "/",
        "…" or "..." => "..",
        "∣" or "|" => "divides",
        "∈" => "in",
        "∉" => sign,
        "¬" => "not",
        "∧" => "and",
        "∨" => "or",
        "⇒" or "⟹" or "→" => "implies",
        "∀" => "all",
        "∃" => "some",
        "∑" or "Σ" => "sum",
        "⌊" => "floor (",
        "⌋" => ")",
        "½" => "0.5",
        "¼" => "0.25",
        "¾" => "0.75",
        _ => null,
    };

    private static string Unknown(string sign) => sign == "±"
        ? "'±' is not read; write both values, as in {1, -1}"
        : $"expected a word, a number or a sign of the language, but found '{sign}'";

    [GeneratedRegex(
        @"(?<blank>[\s\u200B\uFEFF]+|\#.*) | == | \.\.\. "
        + @"| (?<plain>[0-9]+(\.[0-9]+)? | ([A-Za-z]|\uD835[\uDC34-\uDC67])([A-Za-z0-9_]|\uD835[\uDC34-\uDC67])* "
        + @"| <= | >= | != | \.\. | [-+*/^!=<>(){}\[\],:]) "
        + $@"| (?<raised>[{Raised}]+) | [\uD800-\uDBFF][\uDC00-\uDFFF] | .",
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Piece();
}
