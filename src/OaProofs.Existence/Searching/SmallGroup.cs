using System.Collections.Concurrent;
using System.Numerics;
using OaProofs.Arrays.Bounds;
using OaProofs.Existence.Algebra;

namespace OaProofs.Existence.Searching;

/// <summary>
/// A group T × (Z_a ⋊ Z_b) of order at most 64, where T is a <see cref="Symbols"/> group. Its elements are numbers,
/// those of T first, and a set of them is a mask of bits.
/// </summary>
internal sealed class SmallGroup
{
    public const int MaxOrder = 64;

    private static readonly ConcurrentDictionary<(int, int, int, int), SmallGroup> Known = [];

    private readonly int[,] products;

    /// <summary>The generator of Z_b multiplies Z_a by <paramref name="unit"/>.</summary>
    private SmallGroup(int translations, int a, int b, int unit)
    {
        Order = translations * a * b;
        Symbols symbols = new(translations);
        products = new int[Order, Order];
        for (var g = 0; g < Order; g++)
        {
            var (x, y) = (g / translations % a, g / translations / a);
            var twist = (int)BigInteger.ModPow(unit, y, a);
            for (var h = 0; h < Order; h++)
            {
                var (u, v) = (h / translations % a, h / translations / a);
                var rest = ((x + (twist * u)) % a) + (a * ((y + v) % b));
                products[g, h] = symbols.Add(g % translations, h % translations) + (translations * rest);
            }
        }

        Subgroups = AllSubgroups();
    }

    public int Order { get; }

    /// <summary>In ascending order of size, from the trivial group to the whole.</summary>
    public ulong[] Subgroups { get; }

    public int this[int left, int right] => products[left, right];

    /// <summary>A random one of this order, whose T has the order <paramref name="translations"/>.</summary>
    public static SmallGroup Random(int order, int translations, Dice dice)
    {
        var rest = order / translations;
        var a = dice.Pick([.. Primes.ProperDivisors(rest), rest]);
        int[] units = [.. Enumerable.Range(1, a).Where(unit => BigInteger.ModPow(unit, rest / a, a) == 1 % a)];
        return Known.GetOrAdd(
            (translations, a, rest / a, dice.Pick(units)), key => new(key.Item1, key.Item2, key.Item3, key.Item4));
    }

    public static int Size(ulong set) => BitOperations.PopCount(set);

    public static IEnumerable<int> Members(ulong set)
    {
        for (; set != 0; set &= set - 1)
        {
            yield return BitOperations.TrailingZeroCount(set);
        }
    }

    /// <summary>One element g of each coset gH of a subgroup H within another.</summary>
    public List<int> Transversal(ulong subgroup, ulong within)
    {
        List<int> representatives = [];
        for (; within != 0; within &= ~Coset(representatives[^1], subgroup))
        {
            representatives.Add(BitOperations.TrailingZeroCount(within));
        }

        return representatives;
    }

    private ulong Coset(int element, ulong set)
    {
        var coset = 0UL;
        for (; set != 0; set &= set - 1)
        {
            coset |= 1UL << products[element, BitOperations.TrailingZeroCount(set)];
        }

        return coset;
    }

    // The group is soluble, so each subgroup is H⟨g⟩ for a smaller one H and an element g that normalises it.
    private ulong[] AllSubgroups()
    {
        List<ulong> found = [1];
        HashSet<ulong> seen = [1];
        for (var next = 0; next < found.Count; next++)
        {
            var subgroup = found[next];
            foreach (var g in Transversal(subgroup, within: ulong.MaxValue >> (MaxOrder - Order)))
            {
                var coset = Coset(g, subgroup);
                if (Members(subgroup).Any(h => (coset >> products[h, g] & 1) == 0))
                {
                    continue;
                }

                var larger = subgroup;
                for (; coset != subgroup; coset = Coset(g, coset))
                {
                    larger |= coset;
                }

                if (seen.Add(larger))
                {
                    found.Add(larger);
                }
            }
        }

        return [.. found.OrderBy(Size)];
    }
}
