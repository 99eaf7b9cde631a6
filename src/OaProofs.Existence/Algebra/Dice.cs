namespace OaProofs.Existence.Algebra;

/// <summary>
/// Random numbers by SplitMix64. <see cref="Random"/> does not promise one sequence for a seed in every release of
/// .NET, and users' run orders rest on that.
/// </summary>
internal sealed class Dice(long seed)
{
    private ulong state = unchecked((ulong)seed);

    /// <summary>A permutation of the 64-bit numbers that looks random.</summary>
    public static ulong Mix(ulong bits)
    {
        bits = unchecked((bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9);
        bits = unchecked((bits ^ (bits >> 27)) * 0x94D049BB133111EB);
        return bits ^ (bits >> 31);
    }

    /// <summary>A number from 0 to <paramref name="count"/> − 1.</summary>
    public int Next(int count)
    {
        state = unchecked(state + 0x9E3779B97F4A7C15);
        return (int)Math.BigMul(Mix(state), (ulong)count, out _);
    }

    public bool OneIn(int count) => Next(count) == 0;

    public T Pick<T>(IReadOnlyList<T> items) => items[Next(items.Count)];

    /// <summary>The numbers below <paramref name="count"/>, in a random order.</summary>
    public int[] Order(int count)
    {
        var order = new int[count];
        for (var item = 0; item < count; item++)
        {
            var place = Next(item + 1);
            order[item] = order[place];
            order[place] = item;
        }

        return order;
    }
}
