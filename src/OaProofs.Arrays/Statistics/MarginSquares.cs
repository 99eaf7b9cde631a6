using System.Numerics;
using OaProofs.Core;

namespace OaProofs.Arrays.Statistics;

/// <summary>
/// The sums of <see cref="WordLengths"/> for a design with few factors, with no loop over the pairs of runs. A factor
/// contributes (1 − z) + sz to a pair that agrees in it, and 1 − z to any other. So each set S of factors contributes
/// (1 − z)^(k − |S|) Π sz for each pair that agrees in S, and the sizes of the margins of S count those pairs.
/// </summary>
internal static class MarginSquares
{
    // The work for one run and one set, in the comparisons of two words that a pair takes.
    private const int WorkPerRun = 32, MaxFactors = 16;

    public static bool IsQuicker(FactorialDesign design, long comparisons) =>
        design.Factors <= MaxFactors && ((long)WorkPerRun * design.Runs << design.Factors) < comparisons;

    /// <summary>N² A_j, for j = 0, …, k.</summary>
    public static BigInteger[] Sums(FactorialDesign design, CancellationToken cancellation)
    {
        var sums = new BigInteger[design.Factors + 1];
        AddSupersets(size: 0, next: 0, product: 1, marginOfRun: new int[design.Runs]);
        return sums;

        // Adds the term of a set, and those of the sets that go on from it with later factors.
        void AddSupersets(int size, int next, BigInteger product, int[] marginOfRun)
        {
            cancellation.ThrowIfCancellationRequested();
            var pairs = marginOfRun.CountBy(margin => margin).Sum(margin => (long)margin.Value * margin.Value);
            for (var power = 0; size + power <= design.Factors; power++)
            {
                var coefficient = Combinatorics.Binomial(design.Factors - size, power) * (power % 2 == 0 ? 1 : -1);
                sums[size + power] += coefficient * product * pairs;
            }

            for (var factor = next; factor < design.Factors; factor++)
            {
                AddSupersets(size + 1, factor + 1, product * design.Levels[factor], Split(marginOfRun, factor));
            }
        }

        int[] Split(int[] marginOfRun, int factor)
        {
            Dictionary<(int, int), int> numbers = [];
            return [.. marginOfRun.Select((margin, run) => (margin, design[run, factor]))
                .Select(finer => numbers.TryAdd(finer, numbers.Count) ? numbers.Count - 1 : numbers[finer])];
        }
    }
}
