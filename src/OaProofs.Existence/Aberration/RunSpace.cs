using OaProofs.Arrays.Bounds;
using OaProofs.Existence.Algebra;

namespace OaProofs.Existence.Aberration;

/// <summary>A factor of a regular fraction.</summary>
/// <param name="Span">Its vectors. That at each power of p is one of a basis.</param>
/// <param name="Shifts">For each of them but 0, its sum with every vector of the space.</param>
internal sealed record Subspace(int[] Span, int[][] Shifts);

/// <summary>GF(p)^m, and those of its subspaces that are also subspaces over a field with q elements.</summary>
internal sealed class RunSpace
{
    // How often, at most, the search for the cheapest subspace lengthens a basis.
    private const int MostExtensions = 500;

    private readonly int prime;
    private readonly Symbols vectors;
    private readonly GaloisField field;
    private readonly int[]?[] basesOfPoints, shifts;

    public RunSpace(int size, int q)
    {
        (prime, vectors, field) = (Primes.Of(q)[0], new(size), new(q));
        (basesOfPoints, shifts) = (new int[size][], new int[size][]);
    }

    /// <summary>The entries that have been read or written.</summary>
    public long Work { get; private set; }

    public Subspace Draw(int levels, Dice dice)
    {
        int[] span = [0];
        while (span.Length < levels)
        {
            var vector = dice.Next(vectors.Order);
            span = span.Contains(vector) ? span : Extend(span, vector);
        }

        return Of(span);
    }

    /// <summary>
    /// The subspace whose vectors have the least total price, as far as a short search finds. Each subspace has a basis
    /// in which every vector is the cheapest of those that the earlier ones do not span, and that bounds the rest.
    /// </summary>
    public Subspace Cheapest(int levels, double[] prices, Dice dice)
    {
        var byPrice = levels == field.Order ? [CheapestVector(prices, dice)] : SortedVectors(prices, dice);
        var (best, least, extensions) = (Array.Empty<int>(), double.PositiveInfinity, 0);
        Search([0], cost: 0, from: 0);
        return Of(best);

        void Search(int[] span, double cost, int from)
        {
            if (span.Length == levels)
            {
                (best, least) = cost < least ? (span, cost) : (best, least);
                return;
            }

            for (var place = from; place < byPrice.Length && extensions < MostExtensions; place++)
            {
                var vector = byPrice[place];
                if (cost + (prices[vector] * (levels - span.Length)) >= least)
                {
                    return;
                }

                if (!span.Contains(vector))
                {
                    var (longer, added, cheapest) = (Extend(span, vector), 0.0, prices[vector]);
                    foreach (var member in longer.AsSpan(span.Length))
                    {
                        added += prices[member];
                        cheapest = Math.Min(cheapest, prices[member]);
                    }

                    // With a cheaper member than the vector, this span has been reached by way of that one.
                    extensions++;
                    if (cheapest == prices[vector] || longer.Length == levels)
                    {
                        Search(longer, cost + added, place + 1);
                    }
                }
            }
        }
    }

    /// <summary>A run is a vector, and the digits of its level are its inner products with the basis.</summary>
    public int Level(Subspace factor, int run)
    {
        var level = 0;
        for (var unit = 1; unit < factor.Span.Length; unit *= prime)
        {
            level += unit * vectors.Dot(factor.Span[unit], run);
        }

        return level;
    }

    /// <summary>Never 0. Ties go to the first after a random place.</summary>
    private int CheapestVector(double[] prices, Dice dice)
    {
        var cheapest = 1 + dice.Next(prices.Length - 1);
        var least = prices[cheapest];
        foreach (var (from, to) in (ReadOnlySpan<(int, int)>)[(cheapest, prices.Length), (1, cheapest)])
        {
            for (var vector = from; vector < to; vector++)
            {
                (cheapest, least) = prices[vector] < least ? (vector, prices[vector]) : (cheapest, least);
            }
        }

        Work += prices.Length;
        return cheapest;
    }

    /// <summary>Without 0. Ties are in a random order.</summary>
    private int[] SortedVectors(double[] prices, Dice dice)
    {
        Work += 8L * prices.Length * int.Log2(prices.Length);
        return [.. dice.Order(prices.Length).Where(vector => vector != 0).OrderBy(vector => prices[vector])];
    }

    /// <summary>The span with a vector and its multiples, in which the old members come first.</summary>
    private int[] Extend(int[] span, int vector)
    {
        var longer = new int[span.Length * field.Order];
        span.CopyTo(longer);
        var size = span.Length;
        foreach (var member in basesOfPoints[vector] ??= field.BasisOf(vector))
        {
            for (var place = size; place < size * prime; place++)
            {
                longer[place] = vectors.Add(longer[place - size], member);
            }

            size *= prime;
        }

        Work += 40 + (4 * longer.Length);
        return longer;
    }

    private Subspace Of(int[] span) => new(span, Array.ConvertAll(span[1..], ShiftBy));

    /// <summary>It counts as work, which bounds the memory that these take.</summary>
    private int[] ShiftBy(int vector)
    {
        if (shifts[vector] is not { } shift)
        {
            shift = [.. Enumerable.Range(0, vectors.Order).Select(other => vectors.Add(other, vector))];
            shifts[vector] = shift;
            Work += (prime == 2 ? 8L : 32L) * shift.Length;
        }

        return shift;
    }
}
