namespace OaProofs.Arrays.Classification;

/// <summary>
/// Lifts candidates with a <see cref="LiftSieve"/>, and checks each solution exactly. The lifts come in batches, each
/// in the order of the plain search, so unless a candidate has very many the two methods list the same arrays.
/// </summary>
internal sealed class SievedSplit
{
    // Past this many trials for one candidate, the plain search, which prunes, is the safer choice.
    // It is so much sooner if the sieve has no room for some of the equations.
    private const long MaxTrials = 1L << 34;
    private const long MaxTrialsWhenFull = 1 << 12;
    private const int MaxBatch = 1 << 12;

    private readonly LiftSieve sieve;
    private readonly MarginShare[] margins;
    private readonly ulong[] unmoved;
    private readonly List<ulong[]> lifts = [];
    private readonly long maxTrials;
    private readonly bool isUsable;
    private RunSetVisitor visit = _ => false;
    private bool goesOn;

    /// <summary>Takes over a sieve, which no earlier split may use again.</summary>
    public SievedSplit(LiftSieve sieve, Cut[] cuts, MarginShare[] margins, int runs)
    {
        this.sieve = sieve;
        this.margins = margins;
        unmoved = new ulong[RunSet.Words(runs)];
        ModularMargins equations = new(cuts, margins, runs, LiftSieve.Lanes);
        maxTrials = equations.Rank < LiftSieve.Lanes ? MaxTrials : MaxTrialsWhenFull;
        isUsable = sieve.Load(equations, runs, Keep);
    }

    /// <summary>Visits every lift; false if the visitor stopped, and null if the sieve does not suit.</summary>
    public bool? Lift(ReadOnlySpan<ulong> candidate, RunSetVisitor visitor)
    {
        candidate.CopyTo(unmoved);
        visit = visitor;
        goesOn = true;
        return isUsable && sieve.Sift(candidate, maxTrials) ? Flush() : null;
    }

    private bool Flush()
    {
        lifts.Sort(FewerMovesFirst);
        for (var lift = 0; goesOn && lift < lifts.Count; lift++)
        {
            goesOn = visit(lifts[lift]);
        }

        lifts.Clear();
        return goesOn;
    }

    /// <summary>Where two lifts first differ, the one that still holds the run has moved fewer at that cut.</summary>
    private static int FewerMovesFirst(ulong[] a, ulong[] b)
    {
        var word = a.AsSpan().CommonPrefixLength(b);
        if (word == a.Length)
        {
            return 0;
        }

        var run = (64 * word) + (int)ulong.TrailingZeroCount(a[word] ^ b[word]);
        return RunSet.Contains(a, run) ? -1 : 1;
    }

    private bool Keep(Cut[] cuts, int[] moves)
    {
        ulong[] lifted = [.. unmoved];
        for (var cut = 0; cut < cuts.Length; cut++)
        {
            if (moves[cut] > 0)
            {
                cuts[cut].Move(lifted, cuts[cut].Taken(unmoved), moves[cut]);
            }
        }

        foreach (var margin in margins)
        {
            if (margin.Excess(lifted) != 0)
            {
                return true;
            }
        }

        lifts.Add(lifted);
        return lifts.Count < MaxBatch || Flush();
    }
}
