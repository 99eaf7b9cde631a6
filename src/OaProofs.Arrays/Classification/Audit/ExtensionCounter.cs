using System.Numerics;

namespace OaProofs.Arrays.Classification;

/// <summary>
/// Counts the frequency vectors that extend an array's by one factor. It uses only the lists of candidates, with no
/// bound. For one thread.
/// </summary>
internal sealed class ExtensionCounter(ArrayFamily family, int parentFactors, CancellationToken cancellation)
{
    // Lifting an orbit at a time still lists every candidate. It is kept for the largest splits, which need it.
    private static readonly SearchSettings Unpruned = new() { MinCutsForOrbits = 48, BoundsRepeats = false };

    private readonly int symbols = family.LevelsOf(parentFactors);
    private readonly CandidateChain chain = new(family, parentFactors, Unpruned, cancellation);

    /// <summary>The parent's runs must be in order.</summary>
    public BigInteger Count(FactorialDesign parent)
    {
        var candidates = chain.Of(parent);
        var cells = candidates.Cells;
        var sides = new int[2 * (cells.Length - 1)];
        var twoLevelColumns = 0L;
        List<int[]> levels = [];
        candidates.ForEach(candidate =>
        {
            cancellation.ThrowIfCancellationRequested();
            CellCounts.CountBothSides(candidate, cells, sides);
            var taken = sides.AsSpan(0, sides.Length / 2);
            if (symbols == 2)
            {
                // The list holds one of each complementary pair.
                twoLevelColumns += taken.SequenceEqual(sides.AsSpan(taken.Length)) ? 1 : 2;
            }
            else
            {
                levels.Add([.. taken]);
            }

            return true;
        });
        int[] sizes = [.. cells.Zip(cells.Skip(1), (start, end) => end - start)];
        return symbols == 2 ? twoLevelColumns : Fillings(sizes, symbols, levels, new(CellGroup.SameEntries));
    }

    /// <summary>The sequences of so many candidates that together take the runs left, into which each fits.</summary>
    private BigInteger Fillings(int[] left, int length, List<int[]> fitting, Dictionary<int[], BigInteger> known)
    {
        // What the other levels leave has its share of every margin, so it is a candidate.
        if (length == 2)
        {
            return fitting.Count;
        }

        var count = BigInteger.Zero;
        foreach (var candidate in fitting)
        {
            cancellation.ThrowIfCancellationRequested();
            int[] rest = [.. left.Zip(candidate, (runs, taken) => runs - taken)];
            if (!known.TryGetValue(rest, out var ways))
            {
                var stillFitting = fitting.FindAll(next => CellCounts.Fits(next, rest));
                known[rest] = ways = Fillings(rest, length - 1, stillFitting, known);
            }

            count += ways;
        }

        return count;
    }
}
