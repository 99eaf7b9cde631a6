using System.Runtime.InteropServices;

namespace OaProofs.Core;

/// <summary>An immutable bijection of the points 0, …, <see cref="Degree"/> − 1.</summary>
public sealed class Permutation : IEquatable<Permutation>
{
    private readonly int[] images;

    private Permutation(int[] images) => this.images = images;

    /// <summary>The number of points.</summary>
    public int Degree => images.Length;

    /// <summary>The image of each point, in order.</summary>
    public ReadOnlySpan<int> Images => images;

    /// <summary>Whether every point is fixed.</summary>
    public bool IsIdentity => FirstMoved() is null;

    /// <summary>The image of a point.</summary>
    public int this[int point] => images[point];

    /// <summary>Whether the two send each point to the same image.</summary>
    public static bool operator ==(Permutation? a, Permutation? b) => Equals(a, b);

    /// <summary>Whether they do not.</summary>
    public static bool operator !=(Permutation? a, Permutation? b) => !Equals(a, b);

    /// <summary>The permutation with these images.</summary>
    /// <exception cref="InputException">An image is out of range or repeated.</exception>
    public static Permutation Of(ReadOnlySpan<int> images)
    {
        var seen = new bool[images.Length];
        foreach (var image in images)
        {
            if (image < 0 || image >= seen.Length || seen[image])
            {
                throw new InputException(
                    $"not a permutation of {seen.Length} points: image {image} is out of range or repeated");
            }

            seen[image] = true;
        }

        return new(images.ToArray());
    }

    /// <summary>The permutation that sends each point below <paramref name="degree"/> to its image.</summary>
    /// <exception cref="InputException">The map is not a bijection.</exception>
    public static Permutation Of(int degree, Func<int, int> image) =>
        Of([.. Enumerable.Range(0, degree).Select(image)]);

    /// <summary>The permutation that moves nothing.</summary>
    public static Permutation Identity(int degree) => Of(degree, point => point);

    /// <summary>The permutation that swaps two points.</summary>
    /// <exception cref="InputException">One of them is out of range.</exception>
    public static Permutation Transposition(int degree, int a, int b)
    {
        if (Math.Min(a, b) < 0 || Math.Max(a, b) >= degree)
        {
            throw new InputException($"{degree} points count from 0, so {a} and {b} cannot be swapped");
        }

        int[] swapped = [.. Enumerable.Range(0, degree)];
        (swapped[a], swapped[b]) = (b, a);
        return new(swapped);
    }

    /// <summary>All degree! permutations, one at a time.</summary>
    public static IEnumerable<Permutation> All(int degree)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(degree);
        if (degree == 0)
        {
            return [new([])];
        }

        return from rest in All(degree - 1)
               from place in Enumerable.Range(0, degree)
               select new Permutation([.. rest.images[..place], degree - 1, .. rest.images[place..]]);
    }

    /// <summary>This permutation followed by <paramref name="next"/>.</summary>
    public Permutation Then(Permutation next)
    {
        RequireDegree(next.Degree);
        var (first, second) = (images, next.images);
        var product = new int[first.Length];
        for (var point = 0; point < first.Length; point++)
        {
            product[point] = second[first[point]];
        }

        return new(product);
    }

    /// <summary>The permutation that undoes this one.</summary>
    public Permutation Inverse() => new(Apply([.. Enumerable.Range(0, Degree)]));

    /// <summary>The vector in which the entry at each point has moved to that point's image.</summary>
    public T[] Apply<T>(ReadOnlySpan<T> vector)
    {
        RequireDegree(vector.Length);
        var moved = new T[Degree];
        for (var point = 0; point < moved.Length; point++)
        {
            moved[images[point]] = vector[point];
        }

        return moved;
    }

    /// <summary>The cycles of length at least two, each from its least point.</summary>
    public IEnumerable<int[]> Cycles()
    {
        var seen = new bool[Degree];
        var cycle = new List<int>();
        for (var start = 0; start < Degree; start++)
        {
            for (var point = start; !seen[point]; point = images[point])
            {
                seen[point] = true;
                cycle.Add(point);
            }

            if (cycle.Count > 1)
            {
                yield return [.. cycle];
            }

            cycle.Clear();
        }
    }

    /// <inheritdoc/>
    public bool Equals(Permutation? other) => other is not null && Images.SequenceEqual(other.Images);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Permutation);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        var hash = new HashCode();
        hash.AddBytes(MemoryMarshal.AsBytes(Images));
        return hash.ToHashCode();
    }

    /// <summary>Cycle notation, with points from 0.</summary>
    public override string ToString() =>
        IsIdentity ? "()" : string.Concat(Cycles().Select(cycle => $"({string.Join(' ', cycle)})"));

    internal int? FirstMoved()
    {
        for (var point = 0; point < images.Length; point++)
        {
            if (images[point] != point)
            {
                return point;
            }
        }

        return null;
    }

    internal void RequireDegree(int degree)
    {
        if (degree != Degree)
        {
            throw new InputException($"a permutation of {Degree} points cannot act on {degree}");
        }
    }
}
