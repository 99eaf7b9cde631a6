using OaProofs.Core;

namespace OaProofs.Cli.Arrays;

/// <summary>A resolution, which by custom is a Roman numeral.</summary>
internal static class Resolution
{
    // Strength t takes 2^t runs, so no array that is read or found comes near this.
    private const int Most = 39;

    private static readonly string[] Units = ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"];

    public static string Roman(int resolution) => new string('X', resolution / 10) + Units[resolution % 10];

    /// <summary>From digits or a Roman numeral.</summary>
    public static int Parse(string text)
    {
        var resolution = Flags.Natural(text) ?? Enumerable.Range(1, Most)
            .FirstOrDefault(each => Roman(each).Equals(text, StringComparison.OrdinalIgnoreCase));
        return resolution >= 2
            ? resolution
            : throw new InputException($"--resolution takes a number from 2, such as 4 or IV, not '{text}'");
    }
}
