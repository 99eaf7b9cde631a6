using System.Runtime.CompilerServices;

namespace OaProofs.Core;

/// <summary>
/// Words for people that keep the settings they name as data. A program can act on those, or put its own names for
/// them in their places, as a command line does with its flags.
/// </summary>
[InterpolatedStringHandler]
public sealed class Phrase
{
    // Strings and settings.
    private readonly List<object> parts;

    // The libraries write a phrase as an interpolated string, for which the compiler calls this and Append….
    internal Phrase(int literalLength, int formattedCount) => parts = new((2 * formattedCount) + 1);

    /// <summary>The settings that it names, in order.</summary>
    public IReadOnlyList<Setting> Settings => [.. parts.OfType<Setting>()];

    /// <summary>The words, with each setting as <paramref name="word"/> gives it.</summary>
    public string Describe(Func<Setting, string> word)
    {
        ArgumentNullException.ThrowIfNull(word);
        return string.Concat(parts.Select(part => part is Setting setting ? word(setting) : part));
    }

    /// <summary>The words, with each setting as C# writes it.</summary>
    public override string ToString() => string.Concat(parts);

    internal void AppendLiteral(string text) => parts.Add(text);

    internal void AppendFormatted<T>(T value) => parts.AddRange(value switch
    {
        Phrase phrase => phrase.parts,
        Setting setting => [setting],
        _ => [$"{value}"],
    });
}
