using System.Numerics;

namespace OaProofs.Existence.Checking;

/// <summary>
/// Lists the ways to take from <see cref="Least"/> to <see cref="Most"/> runs of each cell, so that each margin gives a
/// set share of its runs. It tries every count for one cell after another. It turns back only if a margin has given too
/// much or can no longer give enough, or if a sum of the margins' equations fails modulo 2.
/// </summary>
internal sealed class MarginSolver
{
    private readonly MarginTable margins;
    private readonly Action visit;
    private readonly CancellationToken cancellation;
    private readonly Counts shares;
    private readonly ulong oddShares;

    // The cells that have a choice. For each, the sums in which it occurs, and those in which it or a later one does.
    private readonly int[] open;
    private readonly ulong[] sums, unsettled;
    private int openCount;

    // Before each choice and for each margin: the runs that it must still give, and those that it may still keep back.
    private (Vector<byte> Needed, Vector<byte> Spare)[] states = [];

    /// <param name="margins">The margins.</param>
    /// <param name="parts">Each margin gives one run in so many.</param>
    /// <param name="visit">Is called whenever <see cref="Taken"/> holds a solution.</param>
    /// <param name="cancellation">Stops a search.</param>
    public MarginSolver(MarginTable margins, int parts, Action visit, CancellationToken cancellation)
    {
        (this.margins, this.visit, this.cancellation) = (margins, visit, cancellation);
        var cells = margins.Sums.Length;
        (Least, Most, Taken) = (new(cells), new(cells), new(cells));
        (open, sums, unsettled) = (new int[cells], new ulong[cells], new ulong[cells + 1]);
        shares = new(margins.Sizes.Length);
        foreach (var (margin, size) in margins.Sizes.Index())
        {
            shares.Entries[margin] = (byte)(size / parts);
            oddShares ^= IfOdd(size / parts, MarginTable.SumOf(margin));
        }
    }

    public Counts Least { get; }

    public Counts Most { get; }

    public Counts Taken { get; }

    public void Solve()
    {
        cancellation.ThrowIfCancellationRequested();
        var least = Least.Entries[..open.Length];
        var most = Most.Entries[..open.Length];
        if (!Start(least, most))
        {
            return;
        }

        // The sums that still need an odd number of runs, once each cell has given its least.
        var odd = oddShares;
        openCount = 0;
        for (var cell = 0; cell < least.Length; cell++)
        {
            odd ^= IfOdd(least[cell], margins.Sums[cell]);
            (open[openCount], sums[openCount]) = (cell, margins.Sums[cell]);
            openCount += least[cell] < most[cell] ? 1 : 0;
        }

        odd = Eliminate(odd);
        if ((odd & ~unsettled[0]) == 0)
        {
            least.CopyTo(Taken.Entries);
            Choose(0, odd);
        }
    }

    /// <summary>Adds sums to each other, which loses no solution, so that few of them hold the late cells.</summary>
    private ulong Eliminate(ulong odd)
    {
        unsettled[openCount] = 0;
        for (var place = openCount - 1; place >= 0; place--)
        {
            // Of the sums that hold this cell and no later one, add the first to the others.
            var ending = sums[place] & ~unsettled[place + 1];
            if (ending != 0)
            {
                var first = BitOperations.TrailingZeroCount(ending);
                var others = ending ^ (1UL << first);
                odd ^= IfOdd(odd >> first, others);
                foreach (ref var bits in sums.AsSpan(0, place + 1))
                {
                    bits ^= IfOdd(bits >> first, others);
                }
            }

            unsettled[place] = unsettled[place + 1] | sums[place];
        }

        return odd;
    }

    /// <summary>Fills in the state before the first choice; false if a figure in it would be negative.</summary>
    private bool Start(Span<byte> least, Span<byte> most)
    {
        var blocks = shares.Blocks.Length;
        if (states.Length == 0)
        {
            states = new (Vector<byte>, Vector<byte>)[(open.Length + 1) * blocks];
        }

        for (var block = 0; block < blocks; block++)
        {
            var incidence = margins.Incidence.AsSpan(0, least.Length);
            var (lowest, share, highest) = (Vector<byte>.Zero, shares.Blocks[block], Vector<byte>.Zero);
            for (var cell = 0; cell < least.Length; cell++)
            {
                var isInMargin = incidence[cell].Blocks[block];
                lowest += isInMargin & new Vector<byte>(least[cell]);
                highest += isInMargin & new Vector<byte>(most[cell]);
            }

            if (Vector.GreaterThanAny(lowest, share) || Vector.GreaterThanAny(share, highest))
            {
                return false;
            }

            states[block] = (share - lowest, highest - share);
        }

        return true;
    }

    private void Choose(int place, ulong odd)
    {
        if (place == openCount)
        {
            visit();
            return;
        }

        cancellation.ThrowIfCancellationRequested();
        var cell = open[place];
        int least = Least.Entries[cell], most = Most.Entries[cell];
        for (var count = least; count <= most; count++)
        {
            // A sum that holds no later cell must be even now.
            var stillOdd = odd ^ IfOdd(count - least, sums[place]);
            if ((stillOdd & ~unsettled[place + 1]) == 0 && Step(place, (byte)(count - least), (byte)(most - count)))
            {
                Taken.Entries[cell] = (byte)count;
                Choose(place + 1, stillOdd);
            }
        }
    }

    /// <summary>Fills in the state after a choice; false if a figure in it would be negative.</summary>
    private bool Step(int place, byte given, byte keptBack)
    {
        var incidence = margins.Incidence[open[place]].Blocks;
        var before = states.AsSpan(place * incidence.Length, incidence.Length);
        var after = states.AsSpan((place + 1) * incidence.Length, incidence.Length);
        var lacking = Vector<byte>.Zero;
        for (var block = 0; block < incidence.Length; block++)
        {
            var (needed, spare) = before[block];
            var gives = incidence[block] & new Vector<byte>(given);
            var keeps = incidence[block] & new Vector<byte>(keptBack);
            lacking |= Vector.SubtractSaturate(gives, needed) | Vector.SubtractSaturate(keeps, spare);
            after[block] = (needed - gives, spare - keeps);
        }

        return lacking == Vector<byte>.Zero;
    }

    private static ulong IfOdd(int number, ulong bits) => IfOdd((ulong)number, bits);

    private static ulong IfOdd(ulong number, ulong bits) => unchecked((number & 1) * bits);
}
