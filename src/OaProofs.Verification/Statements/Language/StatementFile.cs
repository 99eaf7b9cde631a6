using System.Text.RegularExpressions;

namespace OaProofs.Verification.Statements.Language;

/// <summary>Any number of statements, each after a line "claim NAME". A lone statement needs no such line.</summary>
internal static partial class StatementFile
{
    public static List<(string Id, Sentence Sentence)> Read(SourceText source, string idIfUnnamed)
    {
        var text = source.Text;
        var headings = Heading().Matches(text);
        if (headings.Count == 0)
        {
            return [(idIfUnnamed, SentenceReader.Read(source, 0, text.Length))];
        }

        if (Lexer.Of(source, 0, headings[0].Index) is [var stray, ..])
        {
            throw source.Error(stray.Place, "expected a line 'claim NAME' before this");
        }

        List<(string Id, Sentence Sentence)> statements = [];
        HashSet<string> ids = [];
        foreach (var (i, heading) in headings.Index())
        {
            var name = heading.Groups["name"];
            var id = name.Value.TrimEnd();
            if (!Catalogue.IsPlainId(id))
            {
                throw source.Error(name.Index, "expected a name of lower-case words and numbers, joined by hyphens");
            }

            if (!ids.Add(id))
            {
                throw source.Error(name.Index, $"there is a claim '{id}' already");
            }

            var end = i + 1 < headings.Count ? headings[i + 1].Index : text.Length;
            statements.Add((id, SentenceReader.Read(source, heading.Index + heading.Length, end)));
        }

        return statements;
    }

    [GeneratedRegex(@"(?m)^[^\S\n]*claim\b[^\S\n]*(?<name>[^#\n]*)")]
    private static partial Regex Heading();
}
