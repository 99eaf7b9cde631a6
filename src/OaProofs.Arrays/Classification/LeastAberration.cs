using System.Collections.Immutable;
using Fractions;
using OaProofs.Arrays.Files;
using OaProofs.Arrays.Statistics;
using OaProofs.Core;

namespace OaProofs.Arrays.Classification;

/// <summary>An array whose generalised word-length pattern is lexicographically least among all the classes.</summary>
public sealed class LeastAberration
{
    private static readonly Comparer<LeastAberration> ByPattern = Comparer<LeastAberration>.Create((a, b) =>
        WordLengths.ByAberration.Compare(a.WordLengthPattern, b.WordLengthPattern));

    private LeastAberration(FactorialDesign design, CancellationToken cancellation)
    {
        Design = design;
        WordLengthPattern = WordLengths.Of(design, cancellation);
    }

    /// <summary>The first array in the list of classes that has the least pattern.</summary>
    public FactorialDesign Design { get; }

    /// <summary>Its A_0 to A_k.</summary>
    public ImmutableArray<Fraction> WordLengthPattern { get; }

    /// <summary>
    /// Saves the array as CSV, or as a workbook if the name ends in .xlsx. The header is x1, x2, … and levels are from
    /// 0.
    /// </summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public void WriteCsv(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        var columns = Enumerable.Range(1, Design.Factors).Select(number => new FileColumn(number, $"x{number}", []));
        SavedArray.Write(path, Design, [.. columns]);
    }

    /// <summary>The least of a list of classes under isomorphism, or null if it is empty.</summary>
    internal static LeastAberration? Of(
        DesignList classes, IProgress<ProgressReport>? progress, CancellationToken cancellation)
    {
        var stage = $"k = {classes.Factors}: comparing word-length patterns";
        List<LeastAberration> leastOfBlocks = [];
        new Blocks(classes, stage, progress, cancellation).Map<LeastAberration>(() => Least, leastOfBlocks.Add);
        return leastOfBlocks.Min(ByPattern);

        // No block is empty, and its first array is a contender.
        LeastAberration Least(IEnumerable<FactorialDesign> block) =>
            Contenders(block, classes.Family.Strength).Select(array => new LeastAberration(array, cancellation))
                .Min(ByPattern)!;
    }

    /// <summary>
    /// Leaves out the arrays whose A_(t+1) exceeds an earlier one's: A_1 to A_t are 0, so they cannot be least.
    /// </summary>
    private static IEnumerable<FactorialDesign> Contenders(IEnumerable<FactorialDesign> arrays, int strength)
    {
        var least = long.MaxValue;
        FactorialDesign? previous = null;
        var inParent = 0L;
        foreach (var array in arrays)
        {
            // Neighbours in the list mostly differ in their last column alone.
            var last = array.Factors - 1;
            if (previous is null || !previous.Cells[..^array.Runs].SequenceEqual(array.Cells[..^array.Runs]))
            {
                inParent = Combinatorics.SubsetsInPlace(last, strength + 1).Sum(set => Words(array, set));
            }

            previous = array;
            var words = inParent;
            foreach (var others in Combinatorics.SubsetsInPlace(last, strength))
            {
                if (words > least)
                {
                    break;
                }

                words += Words(array, [.. others, last]);
            }

            if (words <= least)
            {
                least = words;
                yield return array;
            }
        }
    }

    /// <summary>
    /// What t + 1 factors add to N² A_(t+1). By Parseval, their number of level combinations times the sum of the
    /// squared counts is N² (A_0 + … + A_(t+1)) of that projection, whose A_0 is 1 and whose A_1 to A_t are 0.
    /// </summary>
    private static long Words(FactorialDesign array, ReadOnlySpan<int> factors)
    {
        var counts = Balance.Counts(array, factors);
        var squares = 0L;
        foreach (var count in counts)
        {
            squares += count * count;
        }

        return (counts.Length * squares) - (array.Runs * array.Runs);
    }
}
