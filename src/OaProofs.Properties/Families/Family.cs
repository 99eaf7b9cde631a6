using FsCheck;
using FsCheck.Fluent;

namespace OaProofs.Properties;

/// <summary>A kind of thing to draw for a design. <see cref="Families"/> has them.</summary>
/// <remarks>Each is made from a word of random numbers, so all shrink alike: to a shorter, simpler word.</remarks>
public sealed class Family<T>
    where T : Sample
{
    // A design has at most this many generators for equal levels, and twice as many for two level counts.
    internal const int SmallLetters = 8;

    private const int Letters = 1 << 20;

    private readonly int longestWord;
    private readonly Func<Design, int[], T> make;

    internal Family(int longestWord, Func<Design, int[], T> make)
    {
        this.longestWord = longestWord;
        this.make = make;
    }

    /// <summary>The designs that have such a thing.</summary>
    internal Func<Design, bool> ExistsFor { get; init; } = _ => true;

    private static IEnumerable<int[]> OneLetter => Enumerable.Range(0, SmallLetters).Select(letter => new[] { letter });

    internal Gen<T> For(Design design) =>
        from length in Gen.Choose(1, longestWord)
        from word in Gen.Choose(0, Letters - 1).ArrayOf(length)
        select make(design, word);

    /// <summary>What to try in a sample's place on a smaller design, where its word may mean something else.</summary>
    internal IEnumerable<T> On(Design design, T sample) =>
        OneLetter.Prepend(sample.Word).Select(word => make(design, word));

    internal IEnumerable<T> Shorter(T sample) => Shorter(sample.Word).Select(word => make(sample.Design, word));

    private static IEnumerable<int[]> Shorter(int[] word)
    {
        var places = Enumerable.Range(0, word.Length);
        var twoLetters = from first in OneLetter from second in OneLetter select (int[])[.. first, .. second];
        var shortest = OneLetter.Concat(twoLetters).Prepend([]).Where(other => other.Length < word.Length);
        var halves = word.Length > 2 ? word.Chunk((word.Length + 1) / 2) : [];
        var withoutOne = places.Select(i => (int[])[.. word[..i], .. word[(i + 1)..]]);
        var simpler =
            from i in places
            from letter in Enumerable.Range(0, Math.Min(word[i], SmallLetters))
            select (int[])[.. word[..i], letter, .. word[(i + 1)..]];
        return shortest.Concat(halves).Concat(withoutOne).Concat(simpler);
    }
}
