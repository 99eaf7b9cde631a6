using System.Numerics;

namespace OaProofs.Arrays.Classification;

/// <summary>
/// Up to 64 linear equations modulo 2, stored as one word for each unknown. Elimination runs from the last unknown to
/// the first, so that a search in the natural order learns each parity as soon as its earlier choices decide it.
/// </summary>
internal sealed class ParitySystem(int maxUnknowns)
{
    private readonly ulong[] columns = new ulong[maxUnknowns + Vector<ulong>.Count];
    private readonly ulong[] pivots = new ulong[maxUnknowns];

    /// <summary>The equations in which an unknown occurs.</summary>
    public ref ulong Column(int unknown) => ref columns[unknown];

    /// <summary>After elimination, the equation in which this is the last unknown, or 0 if there is none.</summary>
    public ulong Pivot(int unknown) => pivots[unknown];

    /// <summary>Reduces the system and its right-hand side; false if it has no solution.</summary>
    public bool Eliminate(int unknowns, ref ulong rightSide)
    {
        var used = 0UL;
        var side = rightSide;
        for (var unknown = unknowns - 1; unknown >= 0; unknown--)
        {
            var pivot = LowestBit(columns[unknown] & ~used);
            pivots[unknown] = pivot;
            if (pivot == 0)
            {
                continue;
            }

            // Add the pivot equation to the others that hold this unknown. No later unknown occurs in it.
            var others = columns[unknown] ^ pivot;
            for (var start = 0; start <= unknown; start += Vector<ulong>.Count)
            {
                Vector<ulong> block = new(columns, start);
                var isInPivot = Vector.Equals(block & new Vector<ulong>(pivot), new(pivot));
                var change = isInPivot & new Vector<ulong>(others);
                (block ^ change).CopyTo(columns, start);
            }

            side ^= (side & pivot) == 0 ? 0 : others;
            used |= pivot;
        }

        // An equation that was never a pivot has lost all its unknowns, and must read 0 = 0.
        rightSide = side;
        return (side & ~used) == 0;
    }

    private static ulong LowestBit(ulong bits) => bits & unchecked(0 - bits);
}
