using System.Numerics;
using System.Runtime.InteropServices;
using OaProofs.Search;

namespace OaProofs.Arrays.Classification;

/// <summary>
/// Cuts cells in two and lifts candidates to the finer cells. A cell is a range of runs that are equal so far, so a
/// candidate (the runs given one level of a new column) only says how many of each cell it takes, and takes the first
/// ones. Lifting moves some of those from the front part of a cell to the back part until each margin holds its share.
/// </summary>
internal sealed class CellSplit
{
    private readonly Cut[] cuts;
    private readonly MarginShare[] margins;
    private readonly CancellationToken cancellation;

    // Lane i of a row of vectors belongs to margin i. A cut's row is 1 at the margins that hold its front part.
    private readonly int width;
    private readonly Vector<ushort>[] incidence;

    // The margins' equations also hold modulo 2, as does any sum of them. A key says which of 64 sums a margin is in.
    private readonly ulong[] marginKeys;
    private readonly ulong[] cutKeys;
    private readonly ParitySystem parities;

    // Before each choice, the runs that must still leave each margin, and the most that the choices left can move.
    private readonly Vector<ushort>[] excess;
    private readonly Vector<ushort>[] room;
    private readonly Choice[] choices;
    private readonly ulong[] lifted;
    private int depth;

    // A search that goes on for long is handed to the sieve.
    private readonly Lazy<LiftSieve> sieve;
    private SievedSplit? sieved;
    private long nodesBeforeSieve;

    /// <param name="cells">Where each cell starts, and then the number of runs.</param>
    /// <param name="front">The runs that go to the front parts; in each cell they come first.</param>
    /// <param name="margins">Unions of front parts, of which a candidate must take one run in s.</param>
    /// <param name="symbols">The number of levels, s.</param>
    /// <param name="sieve">A sieve that no split in use holds, and the nodes to visit before it is used.</param>
    /// <param name="cancellation">Stops a search.</param>
    public CellSplit(
        int[] cells,
        ulong[] front,
        List<ulong[]> margins,
        int symbols,
        (Lazy<LiftSieve> Sieve, long AfterNodes) sieve,
        CancellationToken cancellation)
    {
        (this.sieve, nodesBeforeSieve) = sieve;
        this.margins = [.. margins.Select(runs => new MarginShare(runs, RunSet.CountCommon(runs, front) / symbols))];
        this.cancellation = cancellation;
        lifted = new ulong[front.Length];
        (cuts, Cells) = CutCells(cells, front);

        // With many cuts the very first search may be long, so it counts as done already.
        nodesBeforeSieve -= 1L << Math.Min(cuts.Length / 3, 40);
        choices = new Choice[cuts.Length];
        cutKeys = new ulong[cuts.Length];
        parities = new(cuts.Length);
        width = (margins.Count + Vector<ushort>.Count - 1) / Vector<ushort>.Count;
        incidence = Rows(cuts.Length);
        excess = Rows(cuts.Length + 1);
        room = Rows(cuts.Length + 1);
        marginKeys = new ulong[margins.Count];
        for (var margin = 0; margin < margins.Count; margin++)
        {
            marginKeys[margin] = RandomBits(margin);
            for (var cut = 0; cut < cuts.Length; cut++)
            {
                if (RunSet.Contains(margins[margin], cuts[cut].Start))
                {
                    MemoryMarshal.Cast<Vector<ushort>, ushort>(Row(incidence, cut))[margin] = 1;
                    cutKeys[cut] ^= marginKeys[margin];
                }
            }
        }

        Vector<ushort>[] Rows(int count) => new Vector<ushort>[count * width];
    }

    /// <summary>Where each of the finer cells starts, and then the number of runs.</summary>
    public int[] Cells { get; }

    /// <summary>Visits every lift of a candidate; false if the visitor stopped.</summary>
    public bool Lift(ReadOnlySpan<ulong> candidate, RunSetVisitor visit)
    {
        if (nodesBeforeSieve <= 0)
        {
            sieved ??= new(sieve.Value, cuts, margins, Cells[^1]);
        }

        return sieved?.Lift(candidate, visit) ?? Search(candidate, visit);
    }

    private bool Search(ReadOnlySpan<ulong> candidate, RunSetVisitor visit)
    {
        // Setting out costs about as much as a node for each cut.
        nodesBeforeSieve -= cuts.Length;
        var excesses = MemoryMarshal.Cast<Vector<ushort>, ushort>(Row(excess, 0));
        var mostExcess = cuts.Length == 0 ? 0u : ushort.MaxValue;

        // The right-hand sides of the 64 sums modulo 2.
        var odd = 0UL;
        for (var margin = 0; margin < margins.Length; margin++)
        {
            unchecked
            {
                // Runs can only leave a margin. As an unsigned number, a deficit is too great an excess.
                var over = margins[margin].Excess(candidate);
                if ((uint)over > mostExcess)
                {
                    return true;
                }

                excesses[margin] = (ushort)over;
                odd ^= IfOdd(over, marginKeys[margin]);
            }
        }

        ListChoices(candidate);
        var mayHaveLifts = parities.Eliminate(depth, ref odd) && HasRoom();
        return !mayHaveLifts || Descend(0, odd, candidate, visit);
    }

    private static ulong RandomBits(int seed) => ((ulong)Hash.At(0, (uint)seed) << 32) | Hash.At(1, (uint)seed);

    /// <summary>The bits if the number is odd, and else 0, without a branch.</summary>
    private static ulong IfOdd(int number, ulong bits) => unchecked(bits * (ulong)(number & 1));

    private static (Cut[] Cuts, int[] Cells) CutCells(int[] cells, ulong[] front)
    {
        List<Cut> cuts = [];
        List<int> finer = new(2 * cells.Length) { 0 };
        for (var cell = 1; cell < cells.Length; cell++)
        {
            var (start, end) = (cells[cell - 1], cells[cell]);
            var middle = start + RunSet.Streak(front, start, end - start);
            if (start < middle && middle < end)
            {
                cuts.Add(new(start, middle, end));
                finer.Add(middle);
            }

            finer.Add(end);
        }

        return ([.. cuts], [.. finer]);
    }

    /// <summary>Lists the cuts across which some of a candidate's runs can move.</summary>
    private void ListChoices(ReadOnlySpan<ulong> candidate)
    {
        var count = 0;
        for (var cut = 0; cut < cuts.Length; cut++)
        {
            var taken = cuts[cut].Taken(candidate);
            var limit = cuts[cut].Limit(taken);

            // A cut with nothing to move is overwritten, which is quicker than a branch that cannot be predicted.
            parities.Column(count) = cutKeys[cut];
            choices[count] = new(cut, taken, limit);
            count += limit > 0 ? 1 : 0;
        }

        depth = count;
    }

    /// <summary>Fills in the room before each choice, and says whether there is enough for every excess.</summary>
    private bool HasRoom()
    {
        var lacking = Vector<ushort>.Zero;
        for (var block = 0; block < width; block++)
        {
            var sum = Vector<ushort>.Zero;
            room[(depth * width) + block] = sum;
            for (var level = depth - 1; level >= 0; level--)
            {
                sum += incidence[(choices[level].Cut * width) + block] * (ushort)choices[level].Limit;
                room[(level * width) + block] = sum;
            }

            lacking |= Vector.SubtractSaturate(excess[block], sum);
        }

        return lacking == Vector<ushort>.Zero;
    }

    private bool Descend(int level, ulong odd, ReadOnlySpan<ulong> candidate, RunSetVisitor visit)
    {
        if (level == depth)
        {
            // There is no room left, so there is no excess: each margin has its share.
            return visit(Moved(candidate));
        }

        cancellation.ThrowIfCancellationRequested();
        nodesBeforeSieve--;
        ref var choice = ref choices[level];
        var inside = Row(incidence, choice.Cut);
        var before = Row(excess, level);
        var after = Row(excess, level + 1);
        var roomAfter = Row(room, level + 1);

        // If this choice is the last unknown of an equation modulo 2, the earlier ones have decided its parity.
        var equation = parities.Pivot(level);
        var fewest = (odd & equation) == 0 ? 0 : 1;
        var step = equation == 0 ? 1 : 2;
        for (var moves = fewest; moves <= choice.Limit; moves += step)
        {
            // An excess that goes below zero wraps round, and is then above the room too.
            Vector<ushort> times = new(unchecked((ushort)moves));
            var lacking = Vector<ushort>.Zero;
            for (var block = 0; block < inside.Length; block++)
            {
                var left = before[block] - (inside[block] * times);
                after[block] = left;
                lacking |= Vector.SubtractSaturate(left, roomAfter[block]);
            }

            choice.Moves = moves;
            if (lacking == Vector<ushort>.Zero
                && !Descend(level + 1, odd ^ IfOdd(moves, parities.Column(level)), candidate, visit))
            {
                return false;
            }
        }

        return true;
    }

    private ulong[] Moved(ReadOnlySpan<ulong> candidate)
    {
        candidate.CopyTo(lifted);
        foreach (var choice in choices.AsSpan(0, depth))
        {
            cuts[choice.Cut].Move(lifted, choice.Taken, choice.Moves);
        }

        return lifted;
    }

    private Span<Vector<ushort>> Row(Vector<ushort>[] rows, int row) => new(rows, unchecked(row * width), width);

    /// <summary>Of the runs that the candidate has taken at a cut, up to <c>Limit</c> may move.</summary>
    private record struct Choice(int Cut, int Taken, int Limit, int Moves = 0);
}
