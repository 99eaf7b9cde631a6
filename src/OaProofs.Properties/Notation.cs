namespace OaProofs.Properties;

/// <summary>Counterexamples as the paper writes them, cut short where they would fill a page.</summary>
internal static class Notation
{
    private const int MaxChars = 400;

    public static string Of(Design design) => design.Symbols is { } s
        ? $"OA(N, {design.Factors}, {s}, {design.Strength})"
        : $"OA(N, {design})";

    /// <summary>With two levels, the images of the main effects. Otherwise the cycles, with runs from 0.</summary>
    public static string Of(Permutation g, Design design)
    {
        var k = design.Factors;
        var images = Effect.OfOrder(design.Symbols == 2 ? k : 0, 1)
            .Select(x => $"g({x}) = {new Expansion(g.Apply(x.Column(k)))}");
        return Shortened(design.Symbols == 2 ? string.Join(", ", images) : $"g = {g}");
    }

    public static string Of(long[] entries) => Shortened($"({string.Join(", ", entries.Take(MaxChars))})");

    public static string Shortened(string text) => text.Length <= MaxChars ? text : $"{text[..MaxChars]}…";
}
