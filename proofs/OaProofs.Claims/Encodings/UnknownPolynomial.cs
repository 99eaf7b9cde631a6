using System.Numerics;

namespace OaProofs.Claims.Encodings;

/// <summary>
/// An integer vector y of degree at most t, by its unknown coefficients in the basis of the z_S = Π (1 − x_i) / 2 over
/// i in S. As z_S is 1 in the runs with all of S at −1 and 0 elsewhere, the entries of y are a triangular system. In
/// the basis of effects they are not, and the solver stalls.
/// </summary>
/// <remarks>A set S is written as its effect. Each unknown is 2^k times a coefficient, which is an integer.</remarks>
internal sealed class UnknownPolynomial
{
    private readonly int k, t;
    private readonly Effect[] sets;
    private readonly Dictionary<Effect, Number> scaled;

    public UnknownPolynomial(Case at)
    {
        (k, t) = TwoLevel.Parameters(at);
        Script = at.Bind(new(Logic.Integers));
        sets = Effect.Basis(k, t);
        scaled = sets.ToDictionary(set => set, set => Script.Integer($"z_{set}"));

        // Only the runs with at most t factors at −1 are spoken of, which assumes less than is true.
        IsSignValued = Formula.All([.. sets.Select(IsSignAt)]);
    }

    public Script Script { get; }

    public Formula IsSignValued { get; }

    /// <summary>Makes y depend on the first t factors alone, so that every entry is among those spoken of.</summary>
    public Formula IsSmallExample =>
        Formula.All(sets.Where(set => set.Factors.Any(factor => factor >= t)).Select(set => scaled[set].Is(0)));

    private long Runs => 1L << k;

    /// <summary>The coefficient of an effect x_T, times 2^(k+t).</summary>
    public Number ScaledCoefficient(Effect x)
    {
        // For each S ⊇ T, x_T has the coefficient (−1)^|T| / 2^|S| in z_S. Times 2^t, that is an integer.
        var sign = int.IsEvenInteger(x.Order) ? 1L : -1L;
        long Share(Effect set) => sign * (1L << (t - set.Order));
        return Number.Sum(sets.Where(set => IsWithin(x, set)).Select(set => Share(set) * scaled[set]));
    }

    /// <summary>The two changes of basis that the encoding takes for granted.</summary>
    public IEnumerable<Step> ChangeOfBasis()
    {
        Effect[] lowFactors = [.. Enumerable.Range(0, 1 << k).Select(run => Effect.LowIn(k, run))];
        var z = sets.ToDictionary(set => set, set => Array.ConvertAll(lowFactors, low => IsWithin(set, low) ? 1L : 0));
        var columns = sets.ToDictionary(x => x, x => x.Column(k));
        long[] SumWithin(Effect whole, Dictionary<Effect, long[]> vectors, int ratio)
        {
            var sum = new long[Runs];
            foreach (var part in SubsetsOf(whole))
            {
                Vectors.AddTo(sum, (long)BigInteger.Pow(ratio, part.Order), vectors[part]);
            }

            return sum;
        }

        yield return SideCondition.ForAll(
            "x_S is the sum of (−2)^|T| z_T over T ⊆ S, so the z_S span and 2^k y has integer coefficients",
            sets,
            set => SumWithin(set, z, ratio: -2).SequenceEqual(columns[set]));
        yield return SideCondition.ForAll(
            "2^|S| z_S is the sum of (−1)^|T| x_T over T ⊆ S",
            sets,
            set => SumWithin(set, columns, ratio: -1).SequenceEqual(z[set].Select(entry => entry << set.Order)));
    }

    /// <summary>The vector of a model, or null unless every entry is ±1.</summary>
    public Expansion? Decode(Model model)
    {
        long ScaledEntry(int run) =>
            SubsetsOf(Effect.LowIn(k, run)).Sum(set => (long)model[scaled[set]].Numerator);
        long[] entries = [.. Enumerable.Range(0, 1 << k).Select(ScaledEntry)];
        return entries.All(entry => Math.Abs(entry) == Runs) ? new([.. entries.Select(entry => entry / Runs)]) : null;
    }

    private static bool IsWithin(Effect part, Effect whole) => (part.Mask & whole.Mask) == part.Mask;

    private IEnumerable<Effect> SubsetsOf(Effect whole) => sets.Where(set => IsWithin(set, whole));

    // The entry is 1 − 2 minus, for an integer minus that is 0 or 1.
    private Formula IsSignAt(Effect lowFactors)
    {
        var minus = Script.Integer($"minus_at_{lowFactors}");
        var entry = Number.Sum(SubsetsOf(lowFactors).Select(set => scaled[set]));
        return entry.Is(Runs - 2 * Runs * minus) & minus >= 0 & minus <= 1;
    }
}
