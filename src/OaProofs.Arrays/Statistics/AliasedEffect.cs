using System.Collections.Immutable;

namespace OaProofs.Arrays.Statistics;

/// <summary>A main effect or a two-factor interaction, and what it is confounded with.</summary>
public sealed class AliasedEffect
{
    internal AliasedEffect(ImmutableArray<int> factors, ImmutableArray<EffectAlias> aliases) =>
        (Factors, Aliases) = (factors, aliases);

    /// <summary>Its one or two factors, from 0.</summary>
    public ImmutableArray<int> Factors { get; }

    /// <summary>Those of the mean, the other such effects and the blocks that it is not orthogonal to.</summary>
    public ImmutableArray<EffectAlias> Aliases { get; }
}
