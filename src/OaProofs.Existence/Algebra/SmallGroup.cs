using System.Collections.Concurrent;
using System.Numerics;
using OaProofs.Arrays.Bounds;

namespace OaProofs.Existence.Algebra;

/// <summary>
/// A group (T × Z_a) ⋊ Z_b of order at most 64, where T is a <see cref="Symbols"/> group. Its elements are numbers,
/// those of T first, and a set of them is a mask of bits.
/// </summary>
internal sealed class SmallGroup
{
    public const int MaxOrder = 64;

    /// <summary>The subgroup that has only the identity.</summary>
    public const ulong Trivial = 1;

    private static readonly ConcurrentDictionary<Parameters, SmallGroup> Known = [];

    private readonly int[,] products;

    private SmallGroup(Parameters parameters)
    {
        var (t, a, b, scalar, unit) = parameters;
        Order = t * a * b;
        Symbols symbols = new(t);
        var field = scalar == 1 ? null : new GaloisField(t);
        products = new int[Order, Order];
        for (var g = 0; g < Order; g++)
        {
            var (inT, inA, inB) = Parts(g);
            for (var h = 0; h < Order; h++)
            {
                var (rightT, rightA, rightB) = Parts(h);
                for (var twist = 0; twist < inB; twist++)
                {
                    (rightT, rightA) = (field?.Multiply(rightT, scalar) ?? rightT, rightA * unit % a);
                }

                products[g, h] = Element(symbols.Add(inT, rightT), (inA + rightA) % a, (inB + rightB) % b);
            }
        }

        Subgroups = AllSubgroups();

        (int, int, int) Parts(int element) => (element % t, element / t % a, element / t / a);

        int Element(int inT, int inA, int inB) => inT + (t * (inA + (a * inB)));
    }

    public int Order { get; }

    /// <summary>In ascending order of size, from the trivial group to the whole.</summary>
    public ulong[] Subgroups { get; }

    public ulong Whole => Subgroups[^1];

    public int this[int left, int right] => products[left, right];

    public static SmallGroup Random(int order, Dice dice) =>
        Random(order, dice.Pick([1, .. Primes.ProperDivisors(order), order]), isCentral: false, dice);

    /// <summary>A random one whose T has this order, and commutes with every element.</summary>
    public static SmallGroup RandomWithCentre(int order, int t, Dice dice) => Random(order, t, isCentral: true, dice);

    public static int Size(ulong set) => BitOperations.PopCount(set);

    /// <summary>The smallest of so many random subgroups, and at least one.</summary>
    public static ulong Smallest(ulong[] subgroups, int draws, Dice dice) =>
        Enumerable.Range(0, Math.Max(draws, 1)).Select(_ => dice.Pick(subgroups)).MinBy(Size);

    public static IEnumerable<int> Members(ulong set)
    {
        for (; set != 0; set &= set - 1)
        {
            yield return BitOperations.TrailingZeroCount(set);
        }
    }

    /// <summary>The number of cosets of a subgroup, which is the length of an orbit with that stabiliser.</summary>
    public int Index(ulong subgroup) => Order / Size(subgroup);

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

    /// <summary>Whether only the identity fixes every coset of a subgroup.</summary>
    public bool IsFaithfulOnCosets(ulong subgroup) => Members(subgroup).Skip(1).All(h =>
        Enumerable.Range(0, Order).Any(g => ((Coset(g, subgroup) >> products[h, g]) & 1) == 0));

    private static SmallGroup Random(int order, int t, bool isCentral, Dice dice)
    {
        var a = dice.Pick([1, .. Primes.ProperDivisors(order / t), order / t]);
        var b = order / t / a;
        int[] units = [.. Enumerable.Range(1, a).Where(unit => BigInteger.ModPow(unit, b, a) == 1 % a)];
        var roots = isCentral || !Primes.IsPower(t) ? 1 : (int)BigInteger.GreatestCommonDivisor(b, t - 1);
        var scalar = roots == 1 ? 1 : new GaloisField(t).Primitive((t - 1) / roots * dice.Next(roots));
        return Known.GetOrAdd(new(t, a, b, scalar, dice.Pick(units)), parameters => new(parameters));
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

    /// <summary>The generator of Z_b multiplies T, as a field, by the scalar, and Z_a by the unit.</summary>
    private readonly record struct Parameters(int T, int A, int B, int Scalar, int Unit);
}
