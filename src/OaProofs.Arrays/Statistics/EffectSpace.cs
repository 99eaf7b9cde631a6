using System.Collections.Immutable;
using System.Numerics;
using Fractions;

namespace OaProofs.Arrays.Statistics;

/// <summary>The span of some contrasts, with an orthogonal basis in whole numbers.</summary>
internal sealed class EffectSpace
{
    private readonly List<(BigInteger[] Vector, BigInteger Square)> basis = [];
    private readonly bool isBlocks;

    /// <summary>Gram and Schmidt's process has work to do only where two factors are not orthogonal.</summary>
    public EffectSpace(ImmutableArray<int> factors, IEnumerable<long[]> contrasts, bool isBlocks = false)
    {
        (Factors, this.isBlocks) = (factors, isBlocks);
        foreach (var contrast in contrasts)
        {
            var vector = InLowestTerms([.. contrast.Select(value => (BigInteger)value)]);
            foreach (var (earlier, square) in basis)
            {
                if (Dot(vector, earlier) is { IsZero: false } overlap)
                {
                    vector = InLowestTerms([.. vector.Zip(earlier, (x, y) => (x * square) - (y * overlap))]);
                }
            }

            if (Dot(vector, vector) is { IsZero: false } length)
            {
                basis.Add((vector, length));
            }
        }
    }

    public ImmutableArray<int> Factors { get; }

    /// <summary>Null if this is orthogonal to the other.</summary>
    public EffectAlias? AliasWith(EffectSpace other)
    {
        var (sum, sign) = (Fraction.Zero, 0);
        foreach (var (mine, mySquare) in basis)
        {
            foreach (var (theirs, theirSquare) in other.basis)
            {
                if (Dot(mine, theirs) is { IsZero: false } overlap)
                {
                    sum += new Fraction(overlap * overlap, mySquare * theirSquare);
                    sign = overlap.Sign;
                }
            }
        }

        var isOpposite = sign < 0 && basis.Count == 1 && other.basis.Count == 1 && !other.isBlocks;
        return sign == 0 ? null : new(other.Factors, other.isBlocks, (sum / basis.Count).Reduce(), isOpposite);
    }

    private static BigInteger Dot(BigInteger[] left, BigInteger[] right)
    {
        var sum = BigInteger.Zero;
        for (var run = 0; run < left.Length; run++)
        {
            sum += left[run] * right[run];
        }

        return sum;
    }

    private static BigInteger[] InLowestTerms(BigInteger[] vector)
    {
        var common = vector.Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor);
        return common.IsZero ? vector : Array.ConvertAll(vector, value => value / common);
    }
}
