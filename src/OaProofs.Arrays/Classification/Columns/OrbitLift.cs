namespace OaProofs.Arrays.Classification;

/// <summary>
/// Lifts two-level candidates an orbit at a time. An automorphism that keeps the splitting column permutes the coarse
/// cells as well as the fine ones, so it takes the lifts of one candidate to those of another with no search.
/// </summary>
/// <remarks>
/// A candidate is held as its counts over the cells followed by its complement's, and the group permutes those places.
/// </remarks>
internal sealed class OrbitLift
{
    private const int MaxElements = 1 << 13;

    private readonly CellSplit split;
    private readonly int[] coarse, fine;
    private readonly List<(int[] Coarse, int[] Fine)> elements;
    private readonly OrbitFilter filter;
    private readonly int[] coarseCounts, fineCounts;
    private readonly ulong[] start, image;

    /// <param name="coarser">The candidates before the split.</param>
    /// <param name="split">The split.</param>
    /// <param name="generators">Automorphisms that keep the column, on the fine cells or on their foldover.</param>
    public OrbitLift(CandidateList coarser, CellSplit split, List<int[]> generators)
    {
        this.split = split;
        coarse = coarser.Cells;
        fine = split.Cells;
        var coarseCells = coarse.Length - 1;
        var fineCells = fine.Length - 1;
        coarseCounts = new int[2 * coarseCells];
        fineCounts = new int[2 * fineCells];
        start = new ulong[RunSet.Words(fine[^1])];
        image = new ulong[start.Length];

        int[] complement = [.. Enumerable.Range(fineCells, fineCells), .. Enumerable.Range(0, fineCells)];
        var doubled = generators.Select(map => map.Length == fineCells ? Doubled(map, fineCells) : map);

        // An orbit is no longer than the list and its complements, so a group of twice that size is large enough.
        var longestOrbit = 2 * (coarser.Count + 1L);
        var group = CellGroup.Subgroup([complement, .. doubled], (int)Math.Min(2 * longestOrbit, MaxElements));

        // A coarse cell goes to the one that holds the image of its first part.
        var firstPart = Doubled([.. coarse[..^1].Select(run => Array.BinarySearch(fine, run))], fineCells);
        var holder = Doubled([.. fine[..^1].Select(run => coarse.Count(first => first <= run) - 1)], coarseCells);
        elements = group.ConvertAll(element => (Array.ConvertAll(firstPart, part => holder[element[part]]), element));
        filter = new(elements.ConvertAll(element => element.Coarse));

        static int[] Doubled(int[] places, int shift) => [.. places, .. places.Select(place => place + shift)];
    }

    /// <summary>
    /// If the candidate or its complement is the greatest in its orbit, visits the lifts of one of each complementary
    /// pair in that orbit. False if the visitor stopped.
    /// </summary>
    public bool Lift(ReadOnlySpan<ulong> candidate, RunSetVisitor visit)
    {
        CellCounts.CountBothSides(candidate, coarse, coarseCounts);
        CellCounts.PutGreaterSideFirst(coarseCounts);
        var greatest = coarseCounts.AsSpan(0, coarse.Length - 1);
        if (filter.Exceeds(coarseCounts, greatest))
        {
            return true;
        }

        CellCounts.Pack(greatest, coarse, start);
        List<int[]>? transversal = null;
        var counts = new int[fine.Length - 1];
        return split.Lift(start, lifted =>
        {
            CellCounts.CountBothSides(lifted, fine, fineCounts);
            transversal ??= Transversal();
            foreach (var element in transversal)
            {
                for (var cell = 0; cell < counts.Length; cell++)
                {
                    counts[cell] = fineCounts[element[cell]];
                }

                CellCounts.Pack(counts, fine, image);
                if (!visit(image))
                {
                    return false;
                }
            }

            return true;
        });
    }

    /// <summary>An element for each image of the candidate in hand that is not less than its complement.</summary>
    private List<int[]> Transversal()
    {
        HashSet<int[]> images = new(CellGroup.SameEntries);
        var cells = coarse.Length - 1;
        List<int[]> transversal = [];
        foreach (var element in elements)
        {
            var counts = Array.ConvertAll(element.Coarse, place => coarseCounts[place]);
            var isGreaterSide = counts.AsSpan(..cells).SequenceCompareTo(counts.AsSpan(cells..)) >= 0;
            if (isGreaterSide && images.Add(counts))
            {
                transversal.Add(element.Fine);
            }
        }

        return transversal;
    }
}
