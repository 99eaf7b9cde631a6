namespace OaProofs.Properties;

/// <summary>An element of G^LP, as a word in some generators.</summary>
public sealed class Member : Sample
{
    // The first letter also says whose generators they are. The small letters of a shrunk word choose the theorem's.
    private const int SearchBit = 1 << 19;

    private readonly Alphabet alphabet;

    private Member(Design design, int[] word, Alphabet alphabet)
        : base(design, word)
    {
        this.alphabet = alphabet;
        Permutation = alphabet.Product(word);
    }

    /// <summary>Its action on the runs.</summary>
    public Permutation Permutation { get; }

    /// <summary>Whether the generators are those that a search found, and not those of the classification.</summary>
    public bool IsFromSearch { get; private init; }

    /// <summary>The number of generators in the word.</summary>
    public int Length => Word.Length;

    /// <summary>The word, and what it does to the main effects or to the runs.</summary>
    public override string ToString() => $"g: {alphabet.Spell(Word)}\n{Notation.Of(Permutation, Design)}";

    internal static Member Of(Design design, int[] word, Func<Design, Alphabet> generators)
    {
        var isFromSearch = word is [>= SearchBit, ..] && design.Variables <= Alphabet.MostSearched;
        return new(design, word, isFromSearch ? Alphabet.OfSearch(design) : generators(design))
        {
            IsFromSearch = isFromSearch,
        };
    }
}
