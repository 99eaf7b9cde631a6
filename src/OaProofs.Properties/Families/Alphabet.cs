using System.Collections.Concurrent;
using OaProofs.Search;

namespace OaProofs.Properties;

/// <summary>Generators of a group, each with its name.</summary>
internal sealed record Alphabet(Permutation[] Generators, string[] Names)
{
    /// <summary>The most runs for which the search is quick enough to draw from.</summary>
    public const int MostSearched = 512;

    // Only equal levels are kept, as they come again and again, and are few.
    private static readonly ConcurrentDictionary<(string Design, bool IsSearched), Alphabet> Known = [];

    public static Alphabet OfTheorem(Design design) => Kept(design, isSearched: false, () =>
    {
        var generators = new DesignGroup(design).Generators;
        return new([.. generators.Select(g => g.ToPermutation())], [.. generators.Select(g => g.Description)]);
    });

    public static Alphabet OfSearch(Design design) => Kept(design, isSearched: true, () =>
    {
        Permutation[] generators = [.. new DesignSearch(design).Generators];
        return new(generators, [.. generators.Select((_, i) => $"generator {i + 1} of the search")]);
    });

    public Permutation Product(int[] word) => word.Aggregate(
        Permutation.Identity(Generators[0].Degree), (g, letter) => g.Then(Generators[letter % Generators.Length]));

    public string Spell(int[] word) => word is []
        ? "the identity"
        : Notation.Shortened(string.Join(", then ", word.Select(letter => Names[letter % Names.Length])));

    private static Alphabet Kept(Design design, bool isSearched, Func<Alphabet> make) =>
        design.Symbols is null ? make() : Known.GetOrAdd(($"{design}", isSearched), _ => make());
}
