using System.Numerics;
using OaProofs.Search;

namespace OaProofs.Arrays.Equivalence;

/// <summary>
/// For each pair of two-level columns of [A | 1], a hash of the absolute J-characteristics of the sets of four that
/// hold it. Both relations keep these. In a nearly saturated array all smaller sets look alike, and refinement alone
/// learns nothing.
/// </summary>
internal static class PairProfiles
{
    // The work grows as the fourth power.
    private const int MaxFactors = 160;

    // Both on average. Many repeats make the profiles dear, and many colours already give refinement a start.
    private const int MaxCopiesOfARun = 4;
    private const int MinRunsOfAColour = 4;

    /// <summary>Whether the two-level factors are few and nearly saturate the runs, which have few colours.</summary>
    public static bool AreWorthFinding(FactorialDesign design, int distinctRuns, ReadOnlySpan<short> runColours)
    {
        // These bounds only trade time, but they shape the graph: other values give another canonical labelling.
        // Stored shares of a mixed classification rest on the labelling that its run colours give alone.
        if (!design.IsTwoLevel && !runColours.IsEmpty)
        {
            return false;
        }

        var factors = design.Levels.AsSpan().Count(2);
        var isHalfSaturated = 2 * factors >= distinctRuns;
        var hasFewRepeats = design.Runs <= MaxCopiesOfARun * distinctRuns;
        return factors <= MaxFactors && isHalfSaturated && hasFewRepeats
            && design.Runs >= MinRunsOfAColour * new HashSet<short>([.. runColours]).Count;
    }

    /// <summary>The hash for the places a &lt; b among these two-level factors is at [a, b].</summary>
    public static uint[,] Of(FactorialDesign design, int[] factors)
    {
        // Each column's runs at −1, end to end. The constant column comes last, and has none.
        var columns = factors.Length + 1;
        var words = RunSet.Words(design.Runs);
        var bits = new ulong[columns * words];
        foreach (var (place, factor) in factors.Index())
        {
            RunSet.Where(design.Column(factor), 1).CopyTo(bits, place * words);
        }

        // The hash of |J| for each number of runs in which a product is −1.
        var counts = Enumerable.Range(0, design.Runs + 1);
        uint[] hashes = [.. counts.Select(negative => Hash.Mix((uint)Math.Abs(design.Runs - (2 * negative))))];
        var profiles = new uint[columns, columns];
        var product = new ulong[words];
        for (var a = 0; a < columns; a++)
        {
            for (var b = a + 1; b < columns; b++)
            {
                for (var c = b + 1; c < columns; c++)
                {
                    AddSetsFrom(a, b, c);
                }
            }
        }

        return profiles;

        void AddSetsFrom(int a, int b, int c)
        {
            for (var word = 0; word < words; word++)
            {
                product[word] = bits[(a * words) + word] ^ bits[(b * words) + word] ^ bits[(c * words) + word];
            }

            unchecked
            {
                // Every one of these sets holds the pairs among a, b and c.
                var total = 0u;
                for (var d = c + 1; d < columns; d++)
                {
                    var negative = 0;
                    for (var word = 0; word < words; word++)
                    {
                        negative += BitOperations.PopCount(product[word] ^ bits[(d * words) + word]);
                    }

                    var hash = hashes[negative];
                    total += hash;
                    profiles[a, d] += hash;
                    profiles[b, d] += hash;
                    profiles[c, d] += hash;
                }

                profiles[a, b] += total;
                profiles[a, c] += total;
                profiles[b, c] += total;
            }
        }
    }
}
