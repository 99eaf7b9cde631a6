using System.Collections.Immutable;
using System.Text.RegularExpressions;
using OaProofs.Arrays;
using OaProofs.Arrays.Files.Tables;
using OaProofs.Core;

namespace OaProofs.Existence;

/// <summary>The name of each factor and the label of each level, for a table that people can run.</summary>
public sealed partial class FactorNames
{
    private const int MaxLength = 200;

    // A text that starts with a quote must end with it. Anywhere else, as in 5" pipe, a quote is itself.
    private const string Quoted = """\s*"(?>[^"]|"")*"\s*""", NotQuoted = """(?!\s*")""";
    private const string Label = $"(?<label>{Quoted}|{NotQuoted}[^,]*)";

    /// <summary>Takes each factor's name and labels, without the blanks around them.</summary>
    /// <exception cref="InputException">
    /// A factor has fewer than two labels, or a name or label is empty, repeated, too long or more than a line.
    /// </exception>
    public FactorNames(IEnumerable<(string Name, IEnumerable<string> Labels)> factors)
    {
        ArgumentNullException.ThrowIfNull(factors);
        var given = factors.ToArray();
        Names = Clean(given.Select(factor => factor.Name), "name", of: "a factor");
        Labels = [.. given.Zip(Names, (factor, name) => Clean(factor.Labels, "label", $"factor {Words.Quote(name)}"))];
        foreach (var (name, labels) in Names.Zip(Labels))
        {
            if (labels.Length < 2)
            {
                throw new InputException($"factor {Words.Quote(name)} needs at least two levels");
            }
        }
    }

    /// <summary>The factors' names.</summary>
    public ImmutableArray<string> Names { get; }

    /// <summary>For each factor, the labels of its levels 0, 1 and so on.</summary>
    public ImmutableArray<ImmutableArray<string>> Labels { get; }

    /// <summary>Each factor's number of levels.</summary>
    public IEnumerable<int> Levels => Labels.Select(labels => labels.Length);

    /// <summary>
    /// Reads a factor such as <c>heat=180,200</c>. A label may be quoted as in CSV, so <c>dose="0,5","2,25"</c> has
    /// two, and so may the name.
    /// </summary>
    /// <exception cref="InputException">There is no =, or a quoted text does not end where a label does.</exception>
    public static (string Name, IEnumerable<string> Labels) ParseFactor(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        if (Factor().Match(text) is not { Success: true } factor)
        {
            var hint = text.Contains('"')
                ? "; a quoted label ends at its closing quote, and doubles any within it"
                : "";
            throw new InputException(
                $"a factor is NAME=LABEL,LABEL, such as heat=180,200, not {Words.Quote(text)}{hint}");
        }

        return (Unquoted(factor.Groups["name"]), [.. factor.Groups["label"].Captures.Select(Unquoted)]);

        static string Unquoted(Capture part) =>
            part.Value.Trim() is ['"', .. var inside, '"'] ? inside.Replace("\"\"", "\"") : part.Value;
    }

    /// <summary>The names X1, X2 and so on, with the labels 0 to s − 1.</summary>
    public static FactorNames Numbered(IEnumerable<int> levels) => new(
        levels.Select((count, factor) => ($"X{factor + 1}", Enumerable.Range(0, count).Select(level => $"{level}"))));

    /// <summary>
    /// Writes an array with these levels as <see cref="RunSheet.Bare"/> does: as CSV with a header, unless the name
    /// ends in .xlsx. A cell that a spreadsheet would take for a formula gets an apostrophe before it.
    /// </summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public void WriteCsv(string path, FactorialDesign array) => RunSheet.Bare(path, this).Write(array);

    /// <summary>Without the blanks around them.</summary>
    /// <exception cref="InputException">One is empty, repeated, too long or more than a line.</exception>
    internal static ImmutableArray<string> Clean(IEnumerable<string> texts, string kind, string of)
    {
        ImmutableArray<string> cleaned = [.. texts.Select(text => text.Trim())];

        // Labels such as 1 and 1.0 would be one level when the file is read.
        HashSet<string> seen = [];
        foreach (var text in cleaned)
        {
            var fault = text switch
            {
                _ when Cell.Of(text).IsEmpty => $"{of} has an empty {kind}",
                { Length: > MaxLength } => $"{of} has a {kind} of more than {MaxLength} characters, the limit",
                _ when text.Any(char.IsControl) => $"{of} has a control character in the {kind} {Words.Quote(text)}",
                _ when !seen.Add(Cell.Of(text).Key) => $"{of} repeats the {kind} {Words.Quote(text)}",
                _ => null,
            };
            if (fault is not null)
            {
                throw new InputException(fault);
            }
        }

        return cleaned;
    }

    [GeneratedRegex($@"^(?<name>{Quoted}|{NotQuoted}[^=]*)={Label}(,{Label})*\z")]
    private static partial Regex Factor();
}
