using OaProofs.Core;

namespace OaProofs.Arrays.Statistics;

/// <summary>
/// Finds the clear two-factor interactions. The mean, the main effects of two factors and their interaction span all
/// functions of those two. So an interaction is clear just when each of its contrasts sums to 0 at every level
/// combination of every other pair of factors, at each level of its own factors, and in each block.
/// </summary>
/// <param name="columns">Each factor's level in each run.</param>
/// <param name="levels">Each factor's number of levels.</param>
/// <param name="strength">A strength that the array is known to have.</param>
/// <param name="blocks">The block of each run, from 0, or null.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class ClearPairs(
    int[][] columns, IReadOnlyList<int> levels, int strength, int[]? blocks, CancellationToken cancellation)
{
    // In entries read. Making a contrast costs about as much as reading it so many times.
    private const long MostWork = 1L << 27, ReadsPerContrast = 16;

    private readonly int runs = columns.FirstOrDefault()?.Length ?? 0;
    private readonly int freedom = levels.Sum(count => count - 1);
    private readonly int blockCount = blocks?.Max() + 1 ?? 0;
    private long work;

    /// <summary>Null if that is past the limit on work.</summary>
    public List<(int First, int Second)>? Find()
    {
        List<(int, int)> clear = [];
        foreach (var pair in Combinatorics.SubsetsInPlace(columns.Length, 2))
        {
            if (HasRoom(pair[0], pair[1]) && IsClear(pair[0], pair[1]))
            {
                clear.Add((pair[0], pair[1]));
            }

            if (work > MostWork)
            {
                return null;
            }
        }

        return clear;
    }

    /// <summary>
    /// Let V be spanned by the mean and the other main effects. A clear contrast u that is nowhere 0 makes uV
    /// orthogonal to V, so V has at most N/2 dimensions. This spares a saturated array all the sums.
    /// </summary>
    private bool HasRoom(int a, int b) => strength < 2 || 2 * (1 + freedom - (levels[a] - 1) - (levels[b] - 1)) <= runs;

    private bool IsClear(int a, int b)
    {
        // Any two effects have at most four factors between them.
        var isClearOfEffects = strength >= Math.Min(4, columns.Length);
        if (isClearOfEffects && blocks is null)
        {
            return true;
        }

        // A constant factor has no contrast, and so no interaction.
        var hasContrast = false;
        foreach (var contrast in EffectContrasts.OfInteraction(columns[a], columns[b]))
        {
            work += ReadsPerContrast * runs;
            hasContrast = true;
            var isClearOfBlocks = blocks is null || SumsToZero(contrast, blocks, blockCount);
            if (!isClearOfBlocks || !(isClearOfEffects || IsClearOfEffects(contrast, a, b)))
            {
                return false;
            }
        }

        return hasContrast;
    }

    private bool IsClearOfEffects(long[] contrast, int a, int b)
    {
        var others = Combinatorics.SubsetsInPlace(columns.Length, 2).Where(pair => pair[0] != a || pair[1] != b);
        return SumsToZero(contrast, columns[a], levels[a])
            && SumsToZero(contrast, columns[b], levels[b])
            && others.All(pair => SumsToZero(contrast, columns[pair[0]], levels[pair[0]], pair[1]));
    }

    /// <summary>
    /// Whether the sum is 0 at each level of a column, or at each combination with a factor's levels.
    /// </summary>
    private bool SumsToZero(long[] contrast, int[] column, int count, int? factor = null)
    {
        cancellation.ThrowIfCancellationRequested();
        var (second, stride) = factor is { } other ? (columns[other], count) : (column, 0);
        var sums = new long[factor is null ? count : count * levels[factor.Value]];
        for (var run = 0; run < contrast.Length; run++)
        {
            sums[column[run] + (stride * second[run])] += contrast[run];
        }

        // Past the limit the answer is not used, and a no ends the work soonest.
        work += runs + sums.Length;
        return work <= MostWork && !sums.AsSpan().ContainsAnyExcept(0);
    }
}
