using System.Numerics;

namespace OaProofs.Arrays.Bounds;

/// <summary>Why no array answers some <see cref="Problem"/>, in a form that a certificate can hold.</summary>
internal abstract record Obstruction
{
    /// <summary>The reason, as it would follow "ruled out by".</summary>
    public abstract string Words { get; }

    /// <summary>Rao's bound, which is this many runs.</summary>
    internal sealed record Rao(BigInteger Bound) : Obstruction
    {
        public override string Words => "Rao's bound";
    }

    /// <summary>Farkas multipliers. Each has a degree for each group of factors, the fewest levels first.</summary>
    internal sealed record Delsarte(IReadOnlyList<(int[] Degrees, BigInteger Value)> Multipliers, bool UsesOddIndex)
        : Obstruction
    {
        public override string Words => UsesOddIndex ? "Delsarte's LP with the odd-index rows" : "Delsarte's LP";
    }

    /// <summary>Evidence against the runs with one level of a factor that has so many.</summary>
    internal sealed record Fixed(int Levels, Obstruction Inner) : Obstruction
    {
        public override string Words => $"{Inner.Words}, with a {Levels}-level factor fixed";
    }

    /// <summary>Evidence against the factors whose level counts this divides, each collapsed to so many.</summary>
    internal sealed record Collapsed(int Levels, Obstruction Inner) : Obstruction
    {
        public override string Words => $"{Inner.Words}, on the factors that collapse to {Levels} levels";

        public static int Kept(int levels, int divisor) => levels % divisor == 0 ? divisor : 1;
    }
}
