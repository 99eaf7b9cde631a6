using System.Runtime.InteropServices;
using OaProofs.Core;

namespace OaProofs.Search;

/// <summary>Permutations stored by the points that they move, so that n − 1 swaps take O(n) memory.</summary>
internal sealed class GeneratorList
{
    /// <summary>The most images in a list of whole permutations, which is 1 GiB.</summary>
    private const int MaxImages = 1 << 28;

    private readonly List<Move> moves = [];
    private readonly List<Range> generators = [];

    public int Count => generators.Count;

    /// <summary>A generator's moves, by ascending point.</summary>
    public ReadOnlySpan<Move> this[int index] => CollectionsMarshal.AsSpan(moves)[generators[index]];

    public void Clear()
    {
        moves.Clear();
        generators.Clear();
    }

    public void Add(ReadOnlySpan<int> images)
    {
        int start = moves.Count;
        for (int point = 0; point < images.Length; point++)
        {
            if (images[point] != point)
            {
                moves.Add(new Move(point, images[point]));
            }
        }

        generators.Add(start..moves.Count);
    }

    /// <summary>Writes a generator's images of the first points, which it must permute among themselves.</summary>
    public void CopyTo(int index, Span<int> images)
    {
        for (int point = 0; point < images.Length; point++)
        {
            images[point] = point;
        }

        foreach (var (point, image) in Restrict(index, images.Length))
        {
            images[point] = image;
        }
    }

    /// <summary>
    /// Generators of the same action on the first points. Transpositions that connect a set generate its symmetric
    /// group, so one of them and a cycle stand for them all.
    /// </summary>
    public IReadOnlyList<Permutation> Shorten(int degree)
    {
        var swapped = new DisjointSets(degree);
        List<int> others = [];
        for (int index = 0; index < Count; index++)
        {
            ReadOnlySpan<Move> moved = Restrict(index, degree);
            if (moved is [var swap, _])
            {
                swapped.Join(swap.Point, swap.Image);
            }
            else if (!moved.IsEmpty)
            {
                others.Add(index);
            }
        }

        List<int[]> cycles = [];
        foreach (var set in Enumerable.Range(0, degree).Where(point => swapped.Size(point) > 1).GroupBy(swapped.Least))
        {
            cycles.Add([.. set.Take(2)]);
            if (set.Count() > 2)
            {
                cycles.Add([.. set]);
            }
        }

        long count = others.Count + cycles.Count;
        if (count * degree > MaxImages)
        {
            throw new InputException(
                $"{count} generators of degree {degree} hold more than {MaxImages} images, the limit for listing them");
        }

        return [.. others.Select(index => Whole(index, degree)), .. cycles.Select(cycle => Cycle.Of(degree, cycle))];
    }

    private Permutation Whole(int index, int degree)
    {
        int[] images = new int[degree];
        CopyTo(index, images);
        return Permutation.Of(images);
    }

    private ReadOnlySpan<Move> Restrict(int index, int degree)
    {
        ReadOnlySpan<Move> moved = this[index];
        while (!moved.IsEmpty && moved[^1].Point >= degree)
        {
            moved = moved[..^1];
        }

        return moved;
    }

    internal readonly record struct Move(int Point, int Image);
}
