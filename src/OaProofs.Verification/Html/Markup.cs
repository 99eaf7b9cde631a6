using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;

namespace OaProofs.Verification.Html;

/// <summary>
/// A piece of HTML or SVG, written as an interpolated string. Whatever is put into it is escaped, unless it is markup
/// itself. So no text of a user's can become a tag.
/// </summary>
[InterpolatedStringHandler]
internal sealed partial class Markup(int literalLength, int formattedCount)
{
    private readonly StringBuilder text = new(literalLength + formattedCount);

    public static Markup None => new(0, 0);

    public static Markup Join(IEnumerable<Markup> pieces, string separator = "\n")
    {
        var joined = None;
        joined.text.AppendJoin(separator, pieces.Where(piece => piece.text.Length > 0));
        return joined;
    }

    /// <summary>Text in which x_i, x1, S_(k+1) and 2^k are set as subscripts and powers.</summary>
    public static Markup Math(string plain)
    {
        var math = None;
        var done = 0;
        foreach (Match script in Script().Matches(plain))
        {
            var tag = script.Value[0] == '^' ? "sup" : "sub";
            math.AppendFormatted(plain[done..script.Index]);
            math.text.Append(CultureInfo.InvariantCulture, $"<{tag}>{Math(script.Groups["raised"].Value)}</{tag}>");
            done = script.Index + script.Length;
        }

        math.AppendFormatted(plain[done..]);
        return math;
    }

    public void AppendLiteral(string markup) => text.Append(markup);

    public void AppendFormatted(Markup markup) => text.Append(markup.text);

    public void AppendFormatted(IEnumerable<Markup> pieces) => AppendFormatted(Join(pieces));

    public void AppendFormatted(double number) => text.Append(number.ToString("0.#", CultureInfo.InvariantCulture));

    // A control or direction character would be unseen, or would turn the text around it.
    public void AppendFormatted(string? plain) => text.Append(WebUtility.HtmlEncode(
        Unseen().Replace(plain ?? "", sign => $"\\u{(int)sign.Value[0]:x4}")));

    public override string ToString() => $"{text}";

    // A subscript follows a letter that stands alone, so that a name such as my_claim has none.
    [GeneratedRegex(
        @"((?<=(^|\P{L})\p{L})_ | (?<=[\p{L}\p{N})!\]])\^) "
        + @"(\((?<raised>([^()]|\([^()]*\))*)\) | (?<raised>[0-9]+\.[0-9]+ | [A-Za-z0-9]+(\([^()]*\))?)) "
        + @"| (?<=(^|\P{L})x)(?<raised>[0-9]+)",
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Script();

    [GeneratedRegex(@"[\p{Cc}\p{Cf}-[\n\t]]")]
    private static partial Regex Unseen();
}
