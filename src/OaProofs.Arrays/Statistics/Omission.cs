using System.Collections.Immutable;

namespace OaProofs.Arrays.Statistics;

/// <summary>One or two factors without which a design has a greater strength.</summary>
public sealed class Omission
{
    internal Omission(ImmutableArray<int> factors, int strength)
    {
        Factors = factors;
        Strength = strength;
    }

    /// <summary>The factors to leave out, from 0 and ascending.</summary>
    public ImmutableArray<int> Factors { get; }

    /// <summary>The strength of the other factors.</summary>
    public int Strength { get; }
}
