using System.CommandLine;
using System.Globalization;
using OaProofs.Core;
using OaProofs.IO;

namespace OaProofs.Cli;

/// <summary>Options whose errors are one plain line.</summary>
internal static class Flags
{
    /// <summary>A whole number; null when it is not given.</summary>
    public static Option<int?> Number(string name, string description, params string[] aliases) => new(name, aliases)
    {
        Description = description,
        HelpName = "N",
        CustomParser = result =>
        {
            var text = result.Tokens[0].Value;
            if (int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var value))
            {
                return value;
            }

            result.AddError(text.Length > 0 && text.All(char.IsAsciiDigit)
                ? $"{name} {text} is too large"
                : $"{name} takes a whole number, not '{text}'");
            return null;
        },
    };

    /// <summary>One of a few words; null when it is not given.</summary>
    public static Option<string?> Choice(string name, string description, params string[] choices) => new(name)
    {
        Description = description,
        HelpName = string.Join('|', choices),
        CustomParser = result =>
        {
            var text = result.Tokens[0].Value;
            if (!choices.Contains(text))
            {
                result.AddError($"{name} takes {string.Join(" or ", choices)}, not '{text}'");
            }

            return text;
        },
    };

    /// <summary>The value of a string of digits, or null for any other text and for too large a number.</summary>
    public static int? Natural(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var value) ? value : null;

    /// <summary>The value of <c>--timeout</c>, if it is within a command's range; null when it is not given.</summary>
    public static TimeSpan? TimeLimit(int? seconds, int least, int most) => seconds switch
    {
        null => null,
        int given when given >= least && given <= most => TimeSpan.FromSeconds(given),
        _ => throw new InputException($"--timeout must be from {least} to {most} seconds"),
    };

    /// <summary>Refuses before the work a file that could not be written after it.</summary>
    public static void RequireWritable(Option option, string? file)
    {
        if (file is null)
        {
            return;
        }

        if (file.Length == 0 || Directory.Exists(file))
        {
            throw new InputException($"{option.Name} needs a file, and '{file}' is not one");
        }

        OutputFile.Check(file);
    }

    /// <summary>Refuses two files of which one would be written over the other.</summary>
    public static void RequireDistinct(params (string Name, string? File)[] files)
    {
        var byPath = files.Where(each => each.File is not null).GroupBy(each => Path.GetFullPath(each.File!));
        if (byPath.FirstOrDefault(same => same.Count() > 1) is { } clash)
        {
            throw new InputException($"{string.Join(" and ", clash.Select(each => each.Name))} name the same file");
        }
    }

    public static Option<int?> Factors() => Number("--factors", "The number of factors, k.", "-k");

    public static Option<int?> Symbols() => Number("--symbols", "The number of levels, s; 2 unless given.", "-s");

    public static Option<int?> Strength() => Number("--strength", "The strength, t.", "-t");

    public static Option<int?> Runs() => Number("--runs", "The number of runs, N.", "-N");
}
