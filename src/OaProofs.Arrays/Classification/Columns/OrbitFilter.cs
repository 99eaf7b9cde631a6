using System.Runtime.InteropServices;

namespace OaProofs.Arrays.Classification;

/// <summary>
/// Some of a parent's automorphisms, as permutations of its cells. The greatest column of each orbit always passes,
/// and with the whole group little else does; whatever else passes is caught later by its canonical form.
/// </summary>
internal sealed class OrbitFilter(List<int[]> elements)
{
    /// <summary>Whether some image of a vector of counts is lexicographically greater than a bound.</summary>
    public bool Exceeds(ReadOnlySpan<int> counts, ReadOnlySpan<int> bound)
    {
        foreach (var element in CollectionsMarshal.AsSpan(elements))
        {
            var cell = 0;
            while (cell < bound.Length && counts[element[cell]] == bound[cell])
            {
                cell++;
            }

            if (cell < bound.Length && counts[element[cell]] > bound[cell])
            {
                return true;
            }
        }

        return false;
    }
}
