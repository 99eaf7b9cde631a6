namespace OaProofs.Properties;

/// <summary>What can be drawn for the designs of a <see cref="DesignRange"/>.</summary>
public static class Families
{
    private const int LongestProduct = 48;

    /// <summary>
    /// Members of G^LP. Up to 512 runs, half are words in the generators that a search of the projector finds. That
    /// search knows no theorem, so those can fall outside a group that is too small.
    /// </summary>
    public static Family<Member> Members { get; } = WordsIn(Alphabet.OfTheorem);

    /// <summary>
    /// Permutations just outside G^LP: a member spoilt by one transposition, or a member for a neighbouring strength.
    /// Designs whose group has every permutation are passed over.
    /// </summary>
    public static Family<NearMiss> NearMisses { get; } = new(LongestProduct, NearMiss.Of)
    {
        ExistsFor = design => new DesignGroup(design).Regime != Regime.Symmetric,
    };

    /// <summary>Integer vectors of Row(M): sums of vectors that each depend on t factors.</summary>
    public static Family<RowVector> RowVectors { get; } = new(longestWord: 6, RowVector.Of);

    /// <summary>Points of the LP relaxation, most of them on its boundary, each scaled to whole numbers.</summary>
    public static Family<FeasiblePoint> FeasiblePoints { get; } = new(longestWord: 6, FeasiblePoint.AlongNullVectors);

    /// <summary>
    /// Orthogonal arrays with few runs, regular or not, from classifications, constructions and random fractions. Up to
    /// three stand one above another, so runs may repeat.
    /// </summary>
    public static Family<FeasiblePoint> Arrays { get; } = new(longestWord: 3, FeasiblePoint.OfSmallArrays);

    internal static Family<Member> WordsIn(Func<Design, Alphabet> generators) =>
        new(LongestProduct, (design, word) => Member.Of(design, word, generators));
}
