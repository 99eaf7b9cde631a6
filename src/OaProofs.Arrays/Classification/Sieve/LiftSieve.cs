using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace OaProofs.Arrays.Classification;

/// <summary>
/// Finds the moves that solve a split's margins modulo 16, among which are those of every lift. Once the moves at the
/// free cuts are chosen, each of the <see cref="ModularMargins"/> leaves one residue for its own cut, and that must be
/// within the cut's limit. A few intersections of sets try all the <see cref="Combinations"/> at the last free cuts,
/// and the other free cuts are tried in turn. For one thread.
/// </summary>
/// <remarks>
/// A vector has a byte for each equation, its state: 16 times the residue, plus the limit. Bytes wrap round, which
/// reduces the residue and leaves the limit alone.
/// </remarks>
internal sealed class LiftSieve(CancellationToken cancellation)
{
    public const int Lanes = 32;
    public const int Modulus = 16;
    private const int MaxFreeCuts = 64;
    private const int MaxBatch = 1024;

    private readonly StateSums sums = new();
    private readonly Combinations combinations = new();
    private readonly Vector256<byte>[] steps = new Vector256<byte>[MaxFreeCuts];
    private readonly byte[] limits = new byte[MaxFreeCuts];
    private readonly int[] open = new int[MaxFreeCuts];
    private readonly Vector256<byte>[] batch = new Vector256<byte>[MaxBatch];
    private Vector256<ulong> possible;
    private Cut[] solved = [], free = [];
    private Func<Cut[], int[], bool> found = (_, _) => false;
    private Cut[] allCuts = [];
    private int[] allMoves = [];
    private int openCount, batchCuts, batchSize;
    private bool isStopped;

    /// <summary>Prepares for a split, or returns false if it has too many free cuts or too long a cut.</summary>
    /// <param name="margins">The split's equations, at most <see cref="Lanes"/> of them.</param>
    /// <param name="runs">The number of runs.</param>
    /// <param name="visit">Receives the cuts and a solution's moves at each, and says whether to go on.</param>
    public bool Load(ModularMargins margins, int runs, Func<Cut[], int[], bool> visit)
    {
        // The cuts that most often leave a choice are the ones to table.
        free = [.. Enumerable.Reverse(margins.Free)];

        // An equation with many free cuts seldom holds by chance, so it goes first.
        var equations = margins.Equations
            .OrderByDescending(equation => free.Count(cut => equation.Row[cut.Start] % Modulus != 0)).ToArray();
        solved = [.. equations.Select(equation => equation.Solved)];
        allCuts = [.. free, .. solved];
        if (free.Length > MaxFreeCuts || allCuts.Any(cut => cut.MostMoves >= Modulus))
        {
            return false;
        }

        found = visit;
        allMoves = new int[allCuts.Length];
        var columns = new Vector256<byte>[runs + 1];
        var entries = MemoryMarshal.AsBytes(columns.AsSpan());
        foreach (var (lane, (row, _)) in equations.Index())
        {
            for (var run = 0; run <= runs; run++)
            {
                entries[(run * Lanes) + lane] = unchecked((byte)(Modulus * row[run]));
            }
        }

        for (var cut = 0; cut < free.Length; cut++)
        {
            steps[cut] = columns[free[cut].Start];
        }

        sums.Load(columns, solved, free);
        combinations.Load(free, steps, solved);
        return true;
    }

    /// <summary>Visits a candidate's solutions, or visits none and is false if that takes too many trials.</summary>
    public bool Sift(ReadOnlySpan<ulong> candidate, long maxTrials)
    {
        var (states, freeLimits) = sums.Of(candidate);
        freeLimits.CopyTo(limits);
        for (var cut = Lanes; cut < free.Length; cut++)
        {
            limits[cut] = (byte)free[cut].Limit(free[cut].Taken(candidate));
        }

        var firstTabled = combinations.FirstCut;
        openCount = 0;
        var trials = 1L;
        for (var cut = 0; cut < firstTabled && trials <= maxTrials; cut++)
        {
            open[openCount] = cut;
            openCount += limits[cut] > 0 ? 1 : 0;
            trials *= limits[cut] + 1;
        }

        if (trials > maxTrials)
        {
            return false;
        }

        possible = combinations.Within(limits.AsSpan(firstTabled..free.Length));
        isStopped = false;
        ListBatch();
        Try(openCount, states, firstTrial: 0);
        return true;
    }

    /// <summary>Lists what each choice at the first open cuts takes from the states. The first is fastest.</summary>
    private void ListBatch()
    {
        var size = 1;
        for (batchCuts = 0; batchCuts < openCount && size <= MaxBatch / Modulus; batchCuts++)
        {
            var cut = open[batchCuts];
            size = Combinations.Multiply(batch, size, steps[cut], limits[cut]);
        }

        batchSize = size;
    }

    /// <summary>Tries every choice at the first so many open cuts. Trials are numbered as in the batch.</summary>
    private void Try(int cuts, Vector256<byte> states, long firstTrial)
    {
        if (cuts == batchCuts)
        {
            cancellation.ThrowIfCancellationRequested();
            TryBatch(states, firstTrial * batchSize);
            return;
        }

        var cut = open[cuts - 1];
        var values = limits[cut] + 1;
        for (var moved = 0; moved < values && !isStopped; moved++)
        {
            Try(cuts - 1, states, (firstTrial * values) + moved);
            states -= steps[cut];
        }
    }

    private void TryBatch(Vector256<byte> start, long firstTrial)
    {
        var offsets = batch.AsSpan(0, batchSize);
        var firstEight = start.AsUInt64().ToScalar();
        for (var trial = combinations.NextSurvivor(possible, offsets, firstEight, 0); trial < offsets.Length;)
        {
            var states = start - offsets[trial];
            var left = combinations.Allowed(possible, states);
            if (left != Vector256<ulong>.Zero)
            {
                Finish(firstTrial + trial, states, left);
            }

            trial = combinations.NextSurvivor(possible, offsets, firstEight, trial + 1);
        }
    }

    /// <summary>Puts the combinations that are left to all the equations.</summary>
    private void Finish(long trial, Vector256<byte> states, Vector256<ulong> left)
    {
        var solvedLimits = states & Vector256.Create((byte)(Modulus - 1));
        for (var word = 0; word < Vector256<ulong>.Count; word++)
        {
            for (var rest = left[word]; rest != 0; rest &= rest - 1)
            {
                var combination = (64 * word) + BitOperations.TrailingZeroCount(rest);
                var residues = (states - combinations[combination]) >>> BitOperations.Log2(Modulus);
                if (Vector256.LessThanOrEqualAll(residues, solvedLimits))
                {
                    Report(trial, combination, residues);
                }
            }
        }
    }

    private void Report(long trial, int combination, Vector256<byte> residues)
    {
        Array.Clear(allMoves);
        foreach (var cut in open.AsSpan(0, openCount))
        {
            allMoves[cut] = (int)(trial % (limits[cut] + 1));
            trial /= limits[cut] + 1;
        }

        for (var cut = combinations.FirstCut; cut < free.Length; cut++)
        {
            (combination, allMoves[cut]) = Math.DivRem(combination, free[cut].MostMoves + 1);
        }

        for (var lane = 0; lane < solved.Length; lane++)
        {
            allMoves[free.Length + lane] = residues[lane];
        }

        isStopped |= !found(allCuts, allMoves);
    }
}
