namespace OaProofs.Properties;

/// <summary>A permutation of the runs that is outside G^LP, and has much in common with a member.</summary>
public sealed class NearMiss : Sample
{
    private readonly string origin;

    private NearMiss(Design design, int[] word, Permutation permutation, string origin)
        : base(design, word)
    {
        Permutation = permutation;
        this.origin = origin;
    }

    /// <summary>Its action on the runs.</summary>
    public Permutation Permutation { get; }

    /// <summary>How it was made, and what it does to the main effects or to the runs.</summary>
    public override string ToString() => $"g: {origin}\n{Notation.Of(Permutation, Design)}";

    internal static NearMiss Of(Design design, int[] word)
    {
        var group = new DesignGroup(design);
        var random = new Random(word.Sum());
        if (random.Next(2) == 0)
        {
            var neighbour = new Design(design.Levels, design.Strength + random.GetItems([-1, 1], 1)[0]);
            var theirs = Alphabet.OfTheorem(neighbour);
            var stranger = theirs.Product(word);
            if (!group.Contains(stranger))
            {
                return new(design, word, stranger, $"at strength {neighbour.Strength}, {theirs.Spell(word)}");
            }
        }

        // The group is transitive and is not S_n, so each run has another with which no member swaps it alone.
        var ours = Alphabet.OfTheorem(design);
        var n = (int)design.Variables;
        var (a, offset) = (random.Next(n), random.Next(n));
        var swap = Enumerable.Range(offset, n).Select(b => Permutation.Transposition(n, a, b % n))
            .First(transposition => !group.Contains(transposition));
        return new(design, word, ours.Product(word).Then(swap), $"{ours.Spell(word)}, then swap the runs {swap}");
    }
}
