using System.Text.RegularExpressions;
using OaProofs.Core;

namespace OaProofs.Arrays.Files.Tables;

/// <summary>Refuses texts whose lines would pass for runs, but are not the runs of the design that they hold.</summary>
internal static partial class ForeignText
{
    public static void Check(string text)
    {
        if (Html().IsMatch(text))
        {
            throw InputException.Of($"HTML is not read", $"open it in a spreadsheet and save it as CSV");
        }

        if (Xml().IsMatch(text))
        {
            throw InputException.Of(
                $"XML is not read", $"open it in the program that wrote it, and export the table as CSV or .xlsx");
        }

        if (JsonObject().IsMatch(text) && !ListOfLists().IsMatch(text))
        {
            throw InputException.Of($"JSON objects are not read", $"save the runs as a list of lists, or as CSV");
        }

        if (RCode().IsMatch(text))
        {
            throw InputException.Of($"R code is not read", $"print the design, or save it with write.csv");
        }

        if (!text.Contains('[') && HasHangingLines(text))
        {
            throw InputException.Of(
                $"lines of numbers are indented in turn, as if each run were wrapped",
                $"put each run whole on one line, or in brackets");
        }

        if (Omission().Match(text) is { Success: true } omission)
        {
            throw Abridged(Words.Quote(omission.Value));
        }
    }

    /// <summary>The error for a printout that this shows to be incomplete.</summary>
    public static InputException Abridged(string sign) =>
        InputException.Of($"{sign} shows that this printout leaves out entries", $"print or save the whole design");

    /// <summary>Whether the lines of numbers come in equal groups, with all but the first of each indented.</summary>
    private static bool HasHangingLines(string text)
    {
        Group[] firstEntries = [.. LineOfNumbers().Matches(text).Select(line => line.Groups["start"])];
        int[] indents = [.. firstEntries.Select(start => start.Length - start.Value.TrimStart().Length)];

        // Entries that are aligned to the right start left of the place where the first one ends.
        var groups = indents.Stretches((_, indent) => indent >= firstEntries[0].Length).ToArray();
        return groups is [{ Length: > 1 } first, _, ..] && groups.All(group => group.Length == first.Length);
    }

    [GeneratedRegex(@"^(?<start>(?> *)(?>[-+0-9.]+))(?>[-+0-9., \t\r]*)$", RegexOptions.Multiline)]
    private static partial Regex LineOfNumbers();

    [GeneratedRegex(@"<(t[dh]|html)[\s>]", RegexOptions.IgnoreCase)]
    private static partial Regex Html();

    /// <summary>A declaration, or a first tag and some end tag: a tibble's column types are never closed.</summary>
    [GeneratedRegex(@"\A(?>\s*)<(\?xml\s|[!\p{L}_].*?(</|/>))", RegexOptions.Singleline)]
    private static partial Regex Xml();

    [GeneratedRegex("""\A[\s\[]*\{\s*"[^"]*"\s*:""")]
    private static partial Regex JsonObject();

    [GeneratedRegex(@"\[\s*\[")]
    private static partial Regex ListOfLists();

    /// <summary>A call that builds a table from vectors, and not after the prompt of a session.</summary>
    [GeneratedRegex(
        @"^(?>[ \t]*)([\w.]+ *(<-|=) *)?(matrix|structure|[cr]bind|data\.frame)\((list\()?\s*([\w.]+ *= *)?c\(",
        RegexOptions.Multiline)]
    private static partial Regex RCode();

    /// <summary>What R and its tibbles print in place of the rest.</summary>
    [GeneratedRegex(@"\b(\d+ more (row|variable|column)s?|omitted \d+ (row|column)s?)\b")]
    private static partial Regex Omission();
}
