namespace OaProofs.Properties;

/// <summary>A vector of Row(M).</summary>
public sealed class RowVector : Sample
{
    private readonly long[] entries;

    private RowVector(Design design, int[] word, long[] entries)
        : base(design, word) => this.entries = entries;

    /// <summary>A copy of its entry in each run.</summary>
    public long[] Entries => [.. entries];

    /// <summary>With two levels its expansion in effects, and otherwise its entries.</summary>
    public override string ToString() =>
        $"y = {(Design.Symbols == 2 ? Notation.Shortened($"{new Expansion(entries)}") : Notation.Of(entries))}";

    internal static RowVector Of(Design design, int[] word) =>
        new(design, word, ProductVectors.Sum(design, word, ProductVectors.InRowSpace));
}
