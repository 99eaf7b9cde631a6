using System.Globalization;

namespace OaProofs.Lp.Files;

internal enum LpTokenKind
{
    Name,
    Number,
    Sign,
    Colon,
    AtMost,
    AtLeast,
    Equal,

    /// <summary>Anything else, such as the brackets of a quadratic term.</summary>
    Symbol,
    EndOfFile,
}

/// <summary>
/// A position in a CPLEX LP file, and the token there. It is immutable, so looking ahead is reading <see cref="Next"/>.
/// </summary>
internal readonly record struct LpToken(string File, LpTokenKind Kind, int Start, int End, int Line, bool StartsLine)
{
    public const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private const int LongestName = 255;
    private const char CommentMark = '\\';
    private const string NamePunctuation = "!\"#$%&()/,.;?@_`'{}|~";

    public string Text => File[Start..End];

    public bool IsIndented => Start > 0 && File[Start - 1] is not ('\n' or '\r');

    public bool IsComparison => Kind is LpTokenKind.AtMost or LpTokenKind.AtLeast or LpTokenKind.Equal;

    public bool IsNumber => Kind == LpTokenKind.Number || DecimalText.IsInfinity(File.AsSpan(Start..End));

    public static LpToken First(string file) => Scan(file, 0, 1) with { StartsLine = true };

    public LpToken Next() => Scan(File, End, Line);

    /// <summary>This token or, if it is a sign, the next.</summary>
    public LpToken PastSign() => Kind == LpTokenKind.Sign ? Next() : this;

    /// <summary>Whether a minus sign touches both this name and a name or number after it.</summary>
    public bool StartsHyphenated =>
        Kind == LpTokenKind.Name && File.AsSpan(End) is ['-', var next, ..] && IsNamePart(next);

    /// <summary>The last token of the word that starts here, if hyphens and the like are taken as letters.</summary>
    public LpToken EndOfWord()
    {
        var last = this;
        while (last.End - Start < LongestName && last.Next() is var next && next.Start == last.End
            && (next.IsPartOfWord || next.Is("-")))
        {
            last = next;
        }

        return last;
    }

    /// <summary>The word that starts here, with its hyphens.</summary>
    public string Word => File[Start..EndOfWord().End];

    /// <summary>Whether a word and a colon start here. No sum has a colon, so - and * there are no operators.</summary>
    public bool StartsLabel => IsPartOfWord && EndOfWord().Next().Kind == LpTokenKind.Colon;

    private bool IsPartOfWord => Kind is LpTokenKind.Name or LpTokenKind.Number
        || (Kind == LpTokenKind.Symbol && File[Start] is '*' or '^' or '[' or ']' or ',' or '/');

    public bool Is(string word) => File.AsSpan(Start..End).Equals(word, StringComparison.OrdinalIgnoreCase);

    private static LpToken Scan(string file, int start, int previousLine)
    {
        var line = previousLine;
        var inComment = false;
        for (; start < file.Length; start++)
        {
            var c = file[start];
            var endsLine = c == '\n' || (c == '\r' && !file.AsSpan(start).StartsWith("\r\n"));
            if (endsLine)
            {
                line++;
                inComment = false;
            }
            else if (c == CommentMark)
            {
                inComment = true;
            }
            else if (!inComment && !char.IsWhiteSpace(c))
            {
                var (kind, length) = Classify(file.AsSpan(start));
                return new LpToken(file, kind, start, start + length, line, StartsLine: line > previousLine);
            }
        }

        return new LpToken(file, LpTokenKind.EndOfFile, start, start, previousLine, StartsLine: true);
    }

    private static (LpTokenKind Kind, int Length) Classify(ReadOnlySpan<char> text) => text switch
    {
        ['<', '-', '>', ..] => (LpTokenKind.Symbol, 3),
        ['-', '>', ..] => (LpTokenKind.Symbol, 2),
        ['<', '=', ..] or ['=', '<', ..] => (LpTokenKind.AtMost, 2),
        ['>', '=', ..] or ['=', '>', ..] => (LpTokenKind.AtLeast, 2),
        ['=', '=', ..] => (LpTokenKind.Equal, 2),
        ['<', ..] => (LpTokenKind.AtMost, 1),
        ['>', ..] => (LpTokenKind.AtLeast, 1),
        ['=', ..] => (LpTokenKind.Equal, 1),
        ['+' or '-', ..] => (LpTokenKind.Sign, 1),
        [':', ..] => (LpTokenKind.Colon, 1),

        // Read as names, these would turn 1,5x and 1/2x into one times a new variable.
        [',' or '/', >= '0' and <= '9', ..] => (LpTokenKind.Symbol, 1),
        _ when DecimalText.Length(text, "eE") is > 0 and var length => (LpTokenKind.Number, length),
        [var first, ..] when StartsName(first) => (LpTokenKind.Name, NameLength(text)),
        _ => (LpTokenKind.Symbol, 1),
    };

    /// <summary>A fraction such as ½ before a name would be meant as its coefficient.</summary>
    private static bool StartsName(char c) => c != '.' && !char.IsNumber(c) && IsNamePart(c);

    /// <summary>Past ASCII: letters, accents, subscripts and pictures, but nothing that may be an operator.</summary>
    private static bool IsNamePart(char c) => char.IsAscii(c)
        ? char.IsAsciiLetterOrDigit(c) || NamePunctuation.Contains(c)
        : !Superscripts.Contains(c) && (char.IsLetter(c) || char.IsNumber(c) || IsDecoration(c));

    private static bool IsDecoration(char c) => c is '\u2018' or '\u2019' or '\u2032'
        || char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark
            or UnicodeCategory.Surrogate or UnicodeCategory.CurrencySymbol or UnicodeCategory.OtherSymbol;

    /// <summary>Square brackets are outside the specification, but several modelling tools write x[1,2].</summary>
    private static int NameLength(ReadOnlySpan<char> text)
    {
        var length = 1;
        var depth = 0;
        for (; length < text.Length; length++)
        {
            var c = text[length];
            if (c == '[')
            {
                depth++;
            }
            else if (c == ']' && depth > 0)
            {
                depth--;
            }
            else if (!IsNamePart(c) && !(c == '-' && depth > 0))
            {
                break;
            }
        }

        return length;
    }
}
