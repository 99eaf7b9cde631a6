using System.Numerics;
using static OaProofs.Existence.Checking.RejectionException;

namespace OaProofs.Existence.Checking;

/// <summary>
/// Checks Farkas multipliers for Delsarte's LP. Group the factors by level count, ascending. For a vector i of
/// distances, one for each group, let N·B_i count the ordered pairs of runs at that distance, and let K_j(i) be the
/// product of the groups' Krawtchouk polynomials of degrees j. Then Σ_i B_i K_j(i) = N·A_j, where A_0 = 1, A_j = 0 if j
/// sums to 1 … t, and A_j ≥ 0 otherwise.
/// <para>
/// The multipliers y give f = Σ y_j K_j. If f ≥ 0, and y_j ≤ 0 where j sums to more than t, then B_0 ≥ 1 gives
/// f(0) ≤ Σ B_i f(i) = N Σ y_j A_j ≤ N·y_0. So no array has an N for which that fails.
/// </para>
/// <para>
/// If λ = N/2^t and C(j − 1, t) are odd, each J-characteristic of j two-level factors is an odd multiple of 2^t. Then
/// A_j ≥ C(k, j)/λ² for the k two-level factors, and the right side falls by N |y_j| C(k, j)/λ².
/// </para>
/// </summary>
internal static class DelsarteChecker
{
    private const int MaxFactors = 1 << 10, MaxDistances = 1 << 16, MaxMultipliers = 1 << 12;

    public static void Check(TokenReader json, int[] runs, int[] levels, int strength, CancellationToken cancellation)
    {
        Unless(levels.Length > 0, "the LP needs a factor");
        UnlessWithinLimit(levels.Length <= MaxFactors, $"the LP has more than {MaxFactors} factors, the limit");
        var groups = levels.CountBy(count => count).OrderBy(group => group.Key).ToArray();
        var distances = groups.Aggregate(BigInteger.One, (product, group) => product * (group.Value + 1));
        UnlessWithinLimit(
            distances <= MaxDistances, $"the LP has more than {MaxDistances} vectors of distances, the limit");

        List<(int[] Degrees, BigInteger Value)> multipliers = [];
        json.StartArray();
        while (json.HasItem())
        {
            UnlessWithinLimit(
                multipliers.Count < MaxMultipliers, $"there are more than {MaxMultipliers} multipliers, the limit");
            var (j, y) = ReadMultiplier(json, [.. groups.Select(group => group.Value)]);
            Unless(j.Sum() <= strength || y <= 0, "a multiplier of an order above t is positive");
            multipliers.Add((j, y));
        }

        // The terms y_j K_j(i) of f are worked out for one i at a time, from i = 0, so few numbers are held at once.
        var termsByDistance = Terms(multipliers, groups, next: 0, [.. multipliers.Select(y => y.Value)]);
        foreach (var terms in termsByDistance)
        {
            cancellation.ThrowIfCancellationRequested();
            Unless(Sum(terms) >= 0, "the multipliers give a polynomial that is negative at some distance");
        }

        var termsAtZero = termsByDistance.First();
        var fAtZero = Sum(termsAtZero);
        BigInteger constant = 0, oddIndexTerms = 0;
        foreach (var ((j, y), term) in multipliers.Zip(termsAtZero))
        {
            var order = j.Sum();
            constant += order == 0 ? y : 0;

            // By Lucas's theorem, C(a, b) is odd exactly when a has every bit of b. Here K_j(0) = C(k, j).
            var isOfTwoLevels = groups[0].Key == 2 && j[0] == order;
            var isOddRow = isOfTwoLevels && order > strength && ((order - 1) & strength) == strength;
            oddIndexTerms += isOddRow ? term : 0;
        }

        var cells = BigInteger.Pow(2, strength);
        foreach (BigInteger n in runs)
        {
            cancellation.ThrowIfCancellationRequested();

            // The inequality above, times N.
            var hasOddIndex = n % (2 * cells) == cells;
            var greatest = (n * n * constant) + (hasOddIndex ? cells * cells * oddIndexTerms : 0);
            Unless(n * fAtZero > greatest, $"the multipliers do not rule out {n} runs");
        }
    }

    private static (int[] Degrees, BigInteger Multiplier) ReadMultiplier(TokenReader json, int[] groupSizes)
    {
        json.StartObject();
        json.Key("degrees");
        var degrees = json.Integers(0, MaxFactors, maxCount: groupSizes.Length);
        Unless(degrees.Length == groupSizes.Length, "a multiplier needs one degree for each level count");
        Unless(degrees.Zip(groupSizes).All(pair => pair.First <= pair.Second), "a degree is too great");
        json.Key("multiplier");
        var multiplier = json.LongInteger();
        json.EndObject();
        return (degrees, multiplier);
    }

    /// <summary>For each vector of distances in the remaining groups, the terms times their polynomials.</summary>
    private static IEnumerable<BigInteger[]> Terms(
        List<(int[] Degrees, BigInteger Value)> multipliers,
        KeyValuePair<int, int>[] groups,
        int next,
        BigInteger[] terms) => next == groups.Length ? [terms] :
        from krawtchouk in Krawtchouk(k: groups[next].Value, s: groups[next].Key)
        let products = terms.Zip(multipliers, (term, y) => term * krawtchouk[y.Degrees[next]])
        from whole in Terms(multipliers, groups, next + 1, [.. products])
        select whole;

    /// <summary>For i = 0, …, k, the K_j(i): the coefficients of z^j in (1 + (s − 1)z)^(k − i) (1 − z)^i.</summary>
    private static IEnumerable<BigInteger[]> Krawtchouk(int k, int s)
    {
        BigInteger[] before = [];
        for (var i = 0; i <= k; i++)
        {
            var values = new BigInteger[k + 1];
            values[0] = 1;
            for (var j = 1; j <= k; j++)
            {
                values[j] = i == 0
                    ? values[j - 1] * (s - 1) * (k - j + 1) / j
                    : before[j] - before[j - 1] - ((s - 1) * values[j - 1]);
            }

            yield return values;
            before = values;
        }
    }

    private static BigInteger Sum(BigInteger[] terms) => terms.Aggregate(BigInteger.Zero, BigInteger.Add);
}
