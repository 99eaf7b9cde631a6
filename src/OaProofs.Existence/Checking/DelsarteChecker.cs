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
        Unless(levels.Length is > 0 and <= MaxFactors, $"the LP takes 1 to {MaxFactors} factors");
        var groups = levels.CountBy(count => count).OrderBy(group => group.Key).ToArray();
        var distances = groups.Aggregate(BigInteger.One, (product, group) => product * (group.Value + 1));
        Unless(distances <= MaxDistances, $"the LP has more than {MaxDistances} vectors of distances, the limit");
        var krawtchouk = groups.Select(group => Krawtchouk(group.Value, group.Key)).ToArray();

        var f = new BigInteger[(int)distances];
        BigInteger constant = 0, oddIndexTerms = 0;
        json.StartArray();
        for (var count = 1; json.HasItem(); count++)
        {
            cancellation.ThrowIfCancellationRequested();
            Unless(count <= MaxMultipliers, $"there are more than {MaxMultipliers} multipliers, the limit");
            var (j, y) = ReadMultiplier(json, [.. groups.Select(group => group.Value)]);
            var order = j.Sum();
            Unless(order <= strength || y <= 0, "a multiplier of an order above t is positive");

            BigInteger[] term = [y];
            foreach (var (polynomials, degree) in krawtchouk.Zip(j))
            {
                term = [.. term.SelectMany(value => polynomials[degree].Select(factor => value * factor))];
            }

            f = [.. f.Zip(term, BigInteger.Add)];
            constant += order == 0 ? y : 0;

            // By Lucas's theorem, C(a, b) is odd exactly when a has every bit of b. Here K_j(0) = C(k, j).
            var isOfTwoLevels = groups[0].Key == 2 && j[0] == order;
            var isOddRow = isOfTwoLevels && order > strength && ((order - 1) & strength) == strength;
            oddIndexTerms += isOddRow ? term[0] : 0;
        }

        Unless(f.All(value => value >= 0), "the multipliers give a polynomial that is negative at some distance");
        var cells = BigInteger.Pow(2, strength);
        foreach (BigInteger n in runs)
        {
            // The inequality above, times N.
            var hasOddIndex = n % (2 * cells) == cells;
            var greatest = (n * n * constant) + (hasOddIndex ? cells * cells * oddIndexTerms : 0);
            Unless(n * f[0] > greatest, $"the multipliers do not rule out {n} runs");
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

    /// <summary>K_j(i) at [j][i]: the coefficient of z^j in (1 + (s − 1)z)^(k − i) (1 − z)^i.</summary>
    private static BigInteger[][] Krawtchouk(int k, int s)
    {
        var values = new BigInteger[k + 1][];
        values[0] = [.. Enumerable.Repeat(BigInteger.One, k + 1)];
        for (var j = 1; j <= k; j++)
        {
            var (lower, row) = (values[j - 1], values[j] = new BigInteger[k + 1]);
            row[0] = lower[0] * (s - 1) * (k - j + 1) / j;
            for (var i = 1; i <= k; i++)
            {
                row[i] = row[i - 1] - lower[i - 1] - ((s - 1) * lower[i]);
            }
        }

        return values;
    }
}
