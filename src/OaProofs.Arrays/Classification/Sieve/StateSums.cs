using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static OaProofs.Arrays.Classification.LiftSieve;

namespace OaProofs.Arrays.Classification;

/// <summary>
/// Gives a candidate's states in a <see cref="LiftSieve"/> before any move, and its limits at the first free cuts. Both
/// are sums over its runs, and are read from tables for four runs at a time.
/// </summary>
internal sealed class StateSums
{
    private const int GroupSize = 4;
    private const int SubsetsOfGroup = 1 << GroupSize;
    private const int GroupsInWord = 64 / GroupSize;

    private (Vector256<byte> States, Vector256<byte> FreeLimits)[] sums = [];
    private Vector256<byte> emptyStates;

    /// <summary>Tables what each subset of each group of runs adds to the states and the free limits.</summary>
    /// <param name="columns">What each run adds to the states, and then the shares.</param>
    /// <param name="solved">The cut that each equation is solved for.</param>
    /// <param name="free">The other cuts.</param>
    public void Load(ReadOnlySpan<Vector256<byte>> columns, Cut[] solved, Cut[] free)
    {
        emptyStates = -columns[^1];
        var groups = RunSet.Words(columns.Length - 1) * GroupsInWord;
        var states = new Vector256<byte>[groups * GroupSize];
        var freeLimits = new Vector256<byte>[states.Length];
        columns[..^1].CopyTo(states);
        AddLimits(solved, MemoryMarshal.AsBytes(states.AsSpan()));
        AddLimits(free.Take(Lanes), MemoryMarshal.AsBytes(freeLimits.AsSpan()));
        Array.Resize(ref sums, groups * SubsetsOfGroup);
        for (var group = 0; group < groups; group++)
        {
            var table = sums.AsSpan(group * SubsetsOfGroup, SubsetsOfGroup);
            for (var subset = 1; subset < table.Length; subset++)
            {
                var last = BitOperations.Log2((uint)subset);
                var others = table[subset - (1 << last)];
                var run = (group * GroupSize) + last;
                table[subset] = (others.States + states[run], others.FreeLimits + freeLimits[run]);
            }
        }
    }

    public (Vector256<byte> States, Vector256<byte> FreeLimits) Of(ReadOnlySpan<ulong> candidate)
    {
        var states = emptyStates;
        var freeLimits = Vector256<byte>.Zero;
        ReadOnlySpan<(Vector256<byte> States, Vector256<byte> FreeLimits)> tables = sums;
        foreach (var word in candidate)
        {
            var table = 0;
            for (var rest = word; rest != 0; rest >>= GroupSize)
            {
                ref readonly var sum = ref tables[unchecked(table + (int)(rest % SubsetsOfGroup))];
                states += sum.States;
                freeLimits += sum.FreeLimits;
                table = unchecked(table + SubsetsOfGroup);
            }

            tables = tables[(GroupsInWord * SubsetsOfGroup)..];
        }

        return (states, freeLimits);
    }

    /// <summary>A candidate takes the first runs of a cell, so its limit is the sum of what each adds.</summary>
    private static void AddLimits(IEnumerable<Cut> cuts, Span<byte> entries)
    {
        foreach (var (lane, cut) in cuts.Index())
        {
            for (var taken = 0; taken < cut.End - cut.Start; taken++)
            {
                ref var entry = ref entries[((cut.Start + taken) * Lanes) + lane];
                entry = unchecked((byte)(entry + cut.Limit(taken + 1) - cut.Limit(taken)));
            }
        }
    }
}
