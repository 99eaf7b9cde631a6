namespace OaProofs.Core;

/// <summary>A column of the two-level model: the entrywise product of some factors, level 0 being +1.</summary>
public readonly record struct Effect
{
    private const int MaxFactors = 31;

    /// <summary>The product of the factors whose bits are set, factor 0 being the lowest bit.</summary>
    public Effect(int mask)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(mask);
        Mask = mask;
    }

    /// <summary>The column of ones.</summary>
    public static Effect Constant => default;

    /// <summary>Its factors as bits, factor 0 being the lowest.</summary>
    public int Mask { get; }

    /// <summary>The number of factors: 0 for the constant, 1 for a main effect.</summary>
    public int Order => int.PopCount(Mask);

    /// <summary>Its factors, ascending.</summary>
    public IEnumerable<int> Factors
    {
        get
        {
            for (var factor = 0; factor <= int.Log2(Mask); factor++)
            {
                if (Has(factor))
                {
                    yield return factor;
                }
            }
        }
    }

    /// <summary>The Hadamard product: a factor that is in both is squared away.</summary>
    public static Effect operator *(Effect a, Effect b) => new(a.Mask ^ b.Mask);

    /// <summary>The product of these factors, which count from 0.</summary>
    public static Effect Of(params IEnumerable<int> factors) =>
        factors.Aggregate(Constant, (product, factor) => product * Main(factor));

    /// <summary>The product of the factors that are at −1 in one run of the 2^k factorial.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such run.</exception>
    public static Effect LowIn(int k, int run)
    {
        if (run >> Math.Min(k, MaxFactors) != 0)
        {
            throw new ArgumentOutOfRangeException(nameof(run), $"2^{k} runs count from 0, so there is no run {run}");
        }

        // The first factor changes slowest, so its level is the highest of a run's k binary digits.
        var mask = 0;
        for (var factor = 0; factor < k; factor++)
        {
            var level = (run >> (k - 1 - factor)) & 1;
            mask |= level << factor;
        }

        return new(mask);
    }

    /// <summary>The effects of order at most t, in the order of the rows of the paper's M.</summary>
    public static Effect[] Basis(int k, int t) => [.. Enumerable.Range(0, t + 1).SelectMany(j => OfOrder(k, j))];

    /// <summary>The effects of just this order: the main effects at 1, the two-factor interactions at 2.</summary>
    public static Effect[] OfOrder(int k, int order) => [.. Combinatorics.Subsets(k, order).Select(Of)];

    /// <summary>The paper's M.</summary>
    public static long[][] Matrix(int k, int t) => [.. Basis(k, t).Select(effect => effect.Column(k))];

    /// <summary>Whether a factor occurs in it.</summary>
    public bool Has(int factor) => (Mask & Main(factor).Mask) != 0;

    /// <summary>The entry, +1 or −1, in one run of the 2^k factorial.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It has a factor that is not among the k.</exception>
    public int At(int k, int run)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(Mask >> k, 0, nameof(k));
        var minuses = int.PopCount(Mask & LowIn(k, run).Mask);
        return int.IsEvenInteger(minuses) ? 1 : -1;
    }

    /// <summary>The entries in all 2^k runs.</summary>
    public long[] Column(int k)
    {
        var effect = this;
        return [.. Enumerable.Range(0, 1 << k).Select(run => (long)effect.At(k, run))];
    }

    /// <summary>The J-characteristic of a frequency vector: its inner product with this effect.</summary>
    public long J(int k, long[] frequencies) => Vectors.Dot(Column(k), frequencies);

    /// <summary>The effect of the images of its factors.</summary>
    public Effect Rename(Permutation factors) => Of(Factors.Select(factor => factors[factor]));

    /// <summary>Such as "1", "x2" or "x1x3", with factors from 1.</summary>
    public override string ToString() => Mask == 0 ? "1" : string.Concat(Factors.Select(factor => $"x{factor + 1}"));

    private static Effect Main(int factor) =>
        factor is >= 0 and < MaxFactors ? new(1 << factor) : throw new ArgumentOutOfRangeException(nameof(factor));
}
