using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static OaProofs.Arrays.Classification.LiftSieve;

namespace OaProofs.Arrays.Classification;

/// <summary>
/// The ways to move runs at the last free cuts of a <see cref="LiftSieve"/>. They are at most 256, so a set of them is
/// one vector. For each of the first equations, the set that it allows is tabled by its state.
/// </summary>
internal sealed class Combinations
{
    private const int MaxCount = 256;

    // So many equations are intersected before the first look at the result, which is then nearly always empty.
    private const int LanesAtOnce = 8;

    // An equation's sets are indexed by its state. The padding spreads them over the processor's cache.
    private const int Stride = 256 + 4;

    private readonly Vector256<ulong>[] allowed = new Vector256<ulong>[2 * LanesAtOnce * Stride];
    private readonly Vector256<ulong>[] withinLimit = new Vector256<ulong>[Lanes * Modulus];
    private readonly Vector256<byte>[] taken = new Vector256<byte>[MaxCount];
    private Vector256<ulong> all;
    private int count;

    /// <summary>The first free cut that is tabled. It changes fastest from one combination to the next.</summary>
    public int FirstCut { get; private set; }

    /// <summary>What a combination takes from the states.</summary>
    public Vector256<byte> this[int combination] => taken[combination];

    /// <param name="free">The free cuts.</param>
    /// <param name="steps">What one move at each takes from the states.</param>
    /// <param name="solved">The cut that each equation is solved for.</param>
    public void Load(Cut[] free, Vector256<byte>[] steps, Cut[] solved)
    {
        FirstCut = free.Length;
        for (var size = 1; FirstCut > 0 && size * (free[FirstCut - 1].MostMoves + 1) <= MaxCount;)
        {
            FirstCut--;
            size *= free[FirstCut].MostMoves + 1;
        }

        count = 1;
        for (var cut = FirstCut; cut < free.Length; cut++)
        {
            count = Multiply(taken, count, steps[cut], free[cut].MostMoves);
        }

        all = Vector256<ulong>.Zero;
        RunSet.Toggle(Bits(ref all), 0, count);
        TableLimits(free.AsSpan(FirstCut));
        TableAllowed(solved);
    }

    /// <summary>Repeats a list with each number of moves at one more cut, and returns its new length.</summary>
    public static int Multiply(Span<Vector256<byte>> list, int length, Vector256<byte> step, int mostMoves)
    {
        var longer = length * (mostMoves + 1);
        for (var entry = length; entry < longer; entry++)
        {
            list[entry] = list[entry - length] + step;
        }

        return longer;
    }

    /// <summary>Those that keep within these limits at the tabled cuts.</summary>
    public Vector256<ulong> Within(ReadOnlySpan<byte> limits)
    {
        var fitting = all;
        for (var cut = 0; cut < limits.Length; cut++)
        {
            fitting &= withinLimit[unchecked((cut * Modulus) + limits[cut])];
        }

        return fitting;
    }

    /// <summary>Those of a set that the first sixteen equations allow.</summary>
    public Vector256<ulong> Allowed(Vector256<ulong> set, Vector256<byte> states) =>
        set & AllowedByEight(ref allowed[0], states.AsUInt64()[0])
        & AllowedByEight(ref allowed[LanesAtOnce * Stride], states.AsUInt64()[1]);

    /// <summary>The next trial at which the first eight equations allow one of a set. Most time goes here.</summary>
    public int NextSurvivor(in Vector256<ulong> set, ReadOnlySpan<Vector256<byte>> offsets, ulong start, int trial)
    {
        ref var sets = ref allowed[0];
        var fitting = set;
        var first = Vector128.CreateScalar(start).AsByte();
        while (unchecked((uint)trial < (uint)offsets.Length))
        {
            var states = (first - offsets[trial].GetLower()).AsUInt64().ToScalar();
            if ((fitting & AllowedByEight(ref sets, states)) != Vector256<ulong>.Zero)
            {
                break;
            }

            trial = unchecked(trial + 1);
        }

        return trial;
    }

    private static Vector256<ulong> AllowedByEight(ref Vector256<ulong> sets, ulong states) =>
        AllowedBy(ref sets, states, 0) & AllowedBy(ref sets, states, 1) & AllowedBy(ref sets, states, 2)
        & AllowedBy(ref sets, states, 3) & AllowedBy(ref sets, states, 4) & AllowedBy(ref sets, states, 5)
        & AllowedBy(ref sets, states, 6) & AllowedBy(ref sets, states, 7);

    /// <summary>A state is a byte, and less than the stride, so the index needs no check.</summary>
    private static Vector256<ulong> AllowedBy(ref Vector256<ulong> sets, ulong states, int lane) =>
        unchecked(Unsafe.Add(ref Unsafe.Add(ref sets, lane * Stride), (nuint)(byte)(states >> (8 * lane))));

    private static Span<ulong> Bits(ref Vector256<ulong> set) =>
        MemoryMarshal.Cast<Vector256<ulong>, ulong>(new Span<Vector256<ulong>>(ref set));

    private void TableLimits(ReadOnlySpan<Cut> tabled)
    {
        var period = 1;
        for (var cut = 0; cut < tabled.Length; cut++)
        {
            var values = tabled[cut].MostMoves + 1;
            for (var limit = 0; limit < values; limit++)
            {
                var set = Bits(ref withinLimit[(cut * Modulus) + limit]);
                set.Clear();
                for (var start = 0; start < count; start += period * values)
                {
                    RunSet.Toggle(set, start, start + (period * (limit + 1)));
                }
            }

            period *= values;
        }
    }

    /// <summary>A state allows the combinations that take from its residue all but at most its limit.</summary>
    private void TableAllowed(Cut[] solved)
    {
        var entries = MemoryMarshal.AsBytes(taken.AsSpan());
        for (var lane = 0; lane < 2 * LanesAtOnce; lane++)
        {
            var sets = allowed.AsSpan(lane * Stride, Stride);
            for (var residue = 0; residue < Modulus; residue++)
            {
                sets[Modulus * residue] = Vector256<ulong>.Zero;
            }

            for (var combination = 0; combination < count; combination++)
            {
                Bits(ref sets[entries[(combination * Lanes) + lane]])[combination / 64] |= 1UL << combination;
            }

            for (var limit = 1; lane < solved.Length && limit <= solved[lane].MostMoves; limit++)
            {
                for (var residue = 0; residue < Modulus; residue++)
                {
                    var state = (Modulus * residue) + limit;
                    sets[state] = sets[state - 1] | sets[Modulus * ((residue + Modulus - limit) % Modulus)];
                }
            }
        }
    }
}
