using System.Runtime.InteropServices;

namespace OaProofs.Arrays.Classification;

/// <summary>
/// The sets of runs that one level of a new column may take beside the columns seen so far. With two levels it holds
/// one of each complementary pair. A list that is too long to store is found again each time that it is read.
/// </summary>
internal sealed class CandidateList
{
    private readonly int symbols;
    private readonly int words;
    private readonly Func<RunSetVisitor, bool>? search;
    private readonly List<ulong>? stored;

    /// <summary>The one candidate beside no columns.</summary>
    public CandidateList(int runs, int symbols)
    {
        this.symbols = symbols;
        words = RunSet.Words(runs);
        Cells = [0, runs];
        stored = [.. new ulong[words]];
        RunSet.Toggle(CollectionsMarshal.AsSpan(stored), 0, runs / symbols);
    }

    /// <summary>The lifts of the candidates that a bound allows, stored if they fit in so many words.</summary>
    public CandidateList(CandidateList coarser, CellSplit split, OrbitLift? orbits, RepeatBound? bound, int capacity)
    {
        symbols = coarser.symbols;
        words = coarser.words;
        Cells = split.Cells;
        search = visit =>
        {
            // Only a candidate that is its own complement has complementary lifts.
            RunSetVisitor visitOneOfEachPair = lifted => Bias(lifted) < 0 || visit(lifted);
            return coarser.ForEach(candidate =>
            {
                if (bound is not null && !bound.Allows(candidate))
                {
                    return true;
                }

                var isOwnComplement = symbols == 2 && coarser.Bias(candidate) == 0;
                var next = isOwnComplement ? visitOneOfEachPair : visit;
                return orbits is null ? split.Lift(candidate, next) : orbits.Lift(candidate, next);
            });
        };
        List<ulong> found = [];
        stored = search(Store) ? found : null;

        bool Store(ReadOnlySpan<ulong> lifted)
        {
            found.AddRange(lifted);
            return found.Count + words <= capacity;
        }
    }

    /// <summary>Where each cell of equal runs starts, and then the number of runs.</summary>
    public int[] Cells { get; }

    /// <summary>The number of candidates, or <see cref="int.MaxValue"/> if they are too many to store.</summary>
    public int Count => stored is null ? int.MaxValue : stored.Count / words;

    /// <summary>Visits each candidate, always in the same order; false if the visitor stopped.</summary>
    public bool ForEach(RunSetVisitor visit) =>
        stored is null ? search!(visit) : RunSet.ForEach(CollectionsMarshal.AsSpan(stored), words, visit);

    /// <summary>In the first cell that a candidate does not halve, the runs it takes less those it leaves.</summary>
    private int Bias(ReadOnlySpan<ulong> candidate)
    {
        var bias = 0;
        for (var cell = 1; cell < Cells.Length && bias == 0; cell++)
        {
            var size = Cells[cell] - Cells[cell - 1];
            bias = (2 * RunSet.Streak(candidate, Cells[cell - 1], size)) - size;
        }

        return bias;
    }
}
