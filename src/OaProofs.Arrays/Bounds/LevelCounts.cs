using System.Collections.Immutable;
using System.Numerics;
using OaProofs.Core;

namespace OaProofs.Arrays.Bounds;

/// <summary>
/// How many factors have each number of levels. Whether an array exists does not depend on their order.
/// </summary>
internal sealed class LevelCounts : IEquatable<LevelCounts>
{
    private LevelCounts(IEnumerable<(int Levels, int Factors)> groups) =>
        Groups = [.. groups.Where(group => group is { Levels: > 1, Factors: > 0 })];

    public static LevelCounts None { get; } = new([]);

    /// <summary>The most levels come first. A factor with one level is no factor.</summary>
    public ImmutableArray<(int Levels, int Factors)> Groups { get; }

    /// <summary>Each factor's number of levels, descending.</summary>
    public IEnumerable<int> Each => Groups.SelectMany(group => Enumerable.Repeat(group.Levels, group.Factors));

    public int Factors => Groups.Sum(group => group.Factors);

    /// <summary>The degrees of freedom of the main effects.</summary>
    public int Freedom => Groups.Sum(group => group.Factors * (group.Levels - 1));

    /// <summary>The number of factors with so many levels.</summary>
    public int this[int levels]
    {
        get
        {
            foreach (var group in Groups)
            {
                if (group.Levels == levels)
                {
                    return group.Factors;
                }
            }

            return 0;
        }
    }

    public static LevelCounts Of(IEnumerable<int> levels) => Gather(levels.Select(count => (count, 1)));

    public static LevelCounts Of(int levels, int factors) => new([(levels, factors)]);

    /// <summary>With so many more factors of these levels, or fewer if that is negative.</summary>
    public LevelCounts With(int levels, int factors) => Gather(Groups.Add((levels, factors)));

    public LevelCounts Without(LevelCounts other) =>
        new(Groups.Select(group => (group.Levels, group.Factors - other[group.Levels])));

    /// <summary>With each factor's number of levels changed.</summary>
    public LevelCounts Map(Func<int, int> change) =>
        Gather(Groups.Select(group => (change(group.Levels), group.Factors)));

    public bool Contains(LevelCounts other)
    {
        foreach (var (levels, factors) in other.Groups)
        {
            if (this[levels] < factors)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The least common multiple of the products of t level counts, which divides N.</summary>
    public BigInteger Divisor(int strength) => Combinatorics.Lcm(HardestProducts(strength).Select(Product));

    /// <summary>For each prime in turn, the t level counts that hold it most often.</summary>
    public IEnumerable<int[]> HardestProducts(int strength) =>
        Groups.SelectMany(group => Primes.Of(group.Levels)).Distinct().Order().Select(prime => Groups
            .OrderByDescending(group => Primes.Part(group.Levels, prime))
            .SelectMany(group => Enumerable.Repeat(group.Levels, group.Factors)).Take(strength).ToArray());

    /// <summary>The number of effects up to an order, the constant included.</summary>
    public BigInteger Effects(int order)
    {
        var ofOrder = new BigInteger[order + 1];
        ofOrder[0] = 1;
        foreach (var levels in Each)
        {
            for (var size = order; size > 0; size--)
            {
                ofOrder[size] += ofOrder[size - 1] * (levels - 1);
            }
        }

        return ofOrder.Aggregate(BigInteger.Add);
    }

    public static BigInteger Product(IEnumerable<int> levels) => levels.Aggregate(BigInteger.One, (a, b) => a * b);

    public bool Equals(LevelCounts? other) => other is not null && Groups.AsSpan().SequenceEqual(other.Groups.AsSpan());

    public override bool Equals(object? obj) => Equals(obj as LevelCounts);

    public override int GetHashCode() => Groups.Aggregate(0, HashCode.Combine);

    /// <summary>Such as "6,3^4".</summary>
    public override string ToString() => string.Join(
        ',', Groups.Select(group => group.Factors == 1 ? $"{group.Levels}" : $"{group.Levels}^{group.Factors}"));

    private static LevelCounts Gather(IEnumerable<(int Levels, int Factors)> groups)
    {
        List<(int Levels, int Factors)> gathered = [];
        foreach (var (levels, factors) in groups)
        {
            var place = gathered.FindIndex(group => group.Levels <= levels);
            if (place >= 0 && gathered[place].Levels == levels)
            {
                gathered[place] = (levels, gathered[place].Factors + factors);
            }
            else
            {
                gathered.Insert(place < 0 ? gathered.Count : place, (levels, factors));
            }
        }

        return new(gathered);
    }
}
