namespace OaProofs.Properties;

/// <summary>Random vectors that are a product of one function of each factor's level.</summary>
internal static class ProductVectors
{
    private const int Largest = 2;

    /// <summary>One that depends on t factors, and so lies in Row(M).</summary>
    public static long[] InRowSpace(Design design, Random random)
    {
        var chosen = Choose(design, design.Strength, random);
        return Of(design.Levels.Select((s, i) => chosen.Contains(i) ? Any(s, random) : Enumerable.Repeat(1L, s)));
    }

    /// <summary>One that is a contrast in t + 1 factors, so that each margin of t is 0. At t = k it is 0.</summary>
    public static long[] InNullSpace(Design design, Random random)
    {
        if (design.Strength == design.Factors)
        {
            return new long[(int)design.Variables];
        }

        var chosen = Choose(design, design.Strength + 1, random);
        return Of(design.Levels.Select((s, i) => chosen.Contains(i) ? Contrast(s, random) : Any(s, random)));
    }

    /// <summary>The sum of one vector for each letter.</summary>
    public static long[] Sum(Design design, int[] word, Func<Design, Random, long[]> term)
    {
        var sum = new long[(int)design.Variables];
        Array.ForEach(word, letter => Vectors.AddTo(sum, 1, term(design, new(letter))));
        return sum;
    }

    /// <summary>Some of the factors, at random.</summary>
    private static int[] Choose(Design design, int count, Random random)
    {
        int[] factors = [.. Enumerable.Range(0, design.Factors)];
        random.Shuffle(factors);
        return factors[..count];
    }

    // Never all 0, or most products of many would be.
    private static long[] Any(int s, Random random)
    {
        long[] values = [1, .. Enumerable.Range(1, s - 1).Select(_ => random.NextInt64(-Largest, Largest + 1))];
        random.Shuffle(values);
        return values;
    }

    private static long[] Contrast(int s, Random random)
    {
        long[] values = [1, -1, .. new long[s - 2]];
        random.Shuffle(values);
        return values;
    }

    // The first factor changes slowest, so each further factor splits every entry.
    private static long[] Of(IEnumerable<IEnumerable<long>> functions)
    {
        long[] product = [1];
        foreach (var function in functions)
        {
            product = [.. from entry in product from value in function select entry * value];
        }

        return product;
    }
}
