using System.Collections.Immutable;
using Fractions;

namespace OaProofs.Arrays.Statistics;

/// <summary>Something to which an effect is not orthogonal: another effect, the mean, or the blocks.</summary>
public sealed class EffectAlias
{
    internal EffectAlias(ImmutableArray<int> factors, bool isBlocks, Fraction share, bool isOpposite)
    {
        Factors = factors;
        IsBlocks = isBlocks;
        Share = share;
        IsOpposite = isOpposite;
    }

    /// <summary>The one or two factors of the other effect, from 0. Empty for the mean and for the blocks.</summary>
    public ImmutableArray<int> Factors { get; }

    /// <summary>Whether this is the blocks.</summary>
    public bool IsBlocks { get; }

    /// <summary>
    /// The part of the effect that lies in this, which is 1 if it is wholly confounded. It is the squared length of the
    /// projection, averaged over orthonormal contrasts of the effect, so with two levels it is the squared correlation.
    /// </summary>
    public Fraction Share { get; }

    /// <summary>Whether each effect is one contrast, and their correlation is negative. Level 0 is +1.</summary>
    public bool IsOpposite { get; }
}
