using System.CommandLine;
using System.Globalization;
using OaProofs.Core;

namespace OaProofs.Cli;

/// <summary>A design on the command line: <c>-k K -s S -t T</c>, or <c>--levels 2^2,3 -t T</c>.</summary>
internal sealed class DesignOptions
{
    private readonly Option<int?> factors = Flags.Factors();
    private readonly Option<int?> symbols = Flags.Symbols();
    private readonly Option<int?> strength = Flags.Strength();

    private readonly Option<string?> levels = new("--levels")
    {
        Description = "The level count of each factor, such as 2,2,3 or 2^2,3.",
        HelpName = "LIST",
    };

    public DesignOptions(Command command)
    {
        command.Add(factors);
        command.Add(symbols);
        command.Add(strength);
        command.Add(levels);
    }

    /// <summary>Whether any flag but the strength is given.</summary>
    public bool HasLevels(ParseResult arguments) =>
        arguments.GetValue(levels) is not null
        || (arguments.GetValue(factors) ?? arguments.GetValue(symbols)) is not null;

    public int? Strength(ParseResult arguments) => arguments.GetValue(strength);

    /// <summary>The level counts as given, which may be too many to list, and are not yet held to any range.</summary>
    public IEnumerable<int> Levels(ParseResult arguments) =>
        (arguments.GetValue(levels), arguments.GetValue(factors), arguments.GetValue(symbols)) switch
        {
            (null, { } k, var s) => Enumerable.Repeat(s ?? 2, Math.Max(k, 0)),
            ({ } list, null, null) => ParseLevels(list),
            (null, null, _) => throw new InputException("give the factors with -k or --levels"),
            _ => throw new InputException("--levels replaces -k and -s; give one or the other"),
        };

    public Design Read(ParseResult arguments)
    {
        var t = Strength(arguments) ?? throw new InputException("give the strength with -t");
        var counts = Levels(arguments);

        // Given k itself, a design can say what is wrong with it.
        return arguments.GetValue(factors) is { } k
            ? Design.Of(k, arguments.GetValue(symbols) ?? 2, t)
            : new(counts, t);
    }

    public static IEnumerable<int> ParseLevels(string list) => list.Split(',').SelectMany(Repeat);

    private static IEnumerable<int> Repeat(string item) => item.Split('^').Select(Natural).ToArray() switch
    {
        [{ } count] => [count],
        [{ } count, > 0 and { } times] => Enumerable.Repeat(count, times),
        _ => throw new InputException($"--levels takes a list such as 2,2,3 or 2^2,3, and '{item}' does not fit"),
    };

    private static int? Natural(string text) =>
        int.TryParse(text.Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out var value) ? value : null;
}
