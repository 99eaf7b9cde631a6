using System.Collections.Immutable;
using Fractions;
using OaProofs.Arrays;
using OaProofs.Arrays.Statistics;

namespace OaProofs.Existence.Aberration;

/// <summary>An array that a rule or a search gave, and that is not yet checked.</summary>
/// <param name="Aim">What it is meant to be.</param>
/// <param name="Whole">The aim's columns, in their order.</param>
/// <param name="Method">How it was made.</param>
internal sealed record Contender(Aim Aim, FactorialDesign Whole, string Method)
{
    /// <summary>Without the blocks.</summary>
    public FactorialDesign Factors => Aim.HasBlocks ? Whole.Project([.. Enumerable.Range(0, Aim.Factors)]) : Whole;

    /// <summary>The factors' word-length pattern. Empty before it is measured, or past the limit on work.</summary>
    public ImmutableArray<Fraction> Pattern { get; private init; } = [];

    /// <summary>Whether it is proved that no array with these factors and N has a lesser pattern.</summary>
    public bool IsLeast { get; init; }

    /// <summary>Whether it was measured, and is a regular fraction, blocks and all.</summary>
    public bool IsRegular { get; private init; }

    /// <summary>The words of each kind, the worst first. Empty if the pattern is.</summary>
    private ImmutableArray<(WordKind Kind, Fraction Count)> Words { get; init; } = [];

    /// <summary>Whether it was measured, and has no forbidden word.</summary>
    public bool IsSound => Words is not [] && Words.All(words => words.Count.IsZero || !Aim.Forbids(words.Kind));

    /// <summary>
    /// Whether nothing could be better: its pattern is the least, and blocks take no interaction of two.
    /// </summary>
    public bool IsIdeal => IsLeast && Words.All(words => words.Kind != new WordKind(2, true) || words.Count.IsZero);

    /// <summary>With its words counted exactly, unless that is past the limit on work.</summary>
    public Contender Measured(CancellationToken cancellation)
    {
        if (Pattern is not [] || WordLengths.TryOf(Whole, cancellation) is not [_, ..] ofWhole)
        {
            return this;
        }

        var pattern = Aim.HasBlocks ? WordLengths.Of(Factors, cancellation) : ofWhole;
        return this with
        {
            Pattern = pattern,
            Words = [.. Aim.Kinds(longest: 2 * Aim.Factors).Select(kind => (kind, Count(kind)))],
            IsLeast = AberrationBounds.IsMet(Aim.Alone, pattern),
            IsRegular = RegularFraction.Of(Whole, cancellation) is not null,
        };

        // A word of the whole array has the blocks in it, or else is a word of the factors.
        Fraction Count(WordKind kind) => !kind.HasBlocks ? pattern[kind.Length]
            : ofWhole[kind.Length + 1] - (kind.Length < Aim.Factors ? pattern[kind.Length + 1] : 0);
    }

    /// <summary>
    /// Of two with the same words a regular fraction is the better, since it confounds a few effects wholly and leaves
    /// the others clear.
    /// </summary>
    public bool IsBetterThan(Contender other)
    {
        var order = Words.Zip(other.Words, (mine, theirs) => mine.Count.CompareTo(theirs.Count))
            .FirstOrDefault(sign => sign != 0);
        return IsSound && (order < 0 || (order == 0 && IsRegular && !other.IsRegular));
    }
}
