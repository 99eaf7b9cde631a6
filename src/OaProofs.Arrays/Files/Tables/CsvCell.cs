using System.Text.RegularExpressions;

namespace OaProofs.Arrays.Files.Tables;

/// <summary>
/// Quotes around a cell, and the apostrophe that keeps a spreadsheet from taking it for a formula. Quotes do not.
/// </summary>
internal static partial class CsvCell
{
    public static string Read(string cell)
    {
        var text = cell is ['"', .. var inside, '"'] ? inside.Replace("\"\"", "\"") : cell;
        return text is ['\'', .. var guarded] && Formula().IsMatch(guarded) ? guarded : text;
    }

    public static string Write(string text)
    {
        if (Bare().IsMatch(text))
        {
            return text;
        }

        var guarded = Formula().IsMatch(text) ? $"'{text}" : text;
        return $"\"{guarded.Replace("\"", "\"\"")}\"";
    }

    /// <summary>Whether <see cref="Write"/> puts an apostrophe before it.</summary>
    public static bool IsGuarded(string text) => !Bare().IsMatch(text) && Formula().IsMatch(text);

    /// <summary>A word, a number or a sign.</summary>
    [GeneratedRegex(@"^(\w[\w.]*|[-+]?[0-9.]*([eE][-+]?[0-9]+)?)\z")]
    private static partial Regex Bare();

    [GeneratedRegex(@"^'*[-+=@\uff0b\uff0d\uff1d\uff20]")]
    private static partial Regex Formula();
}
