using System.Numerics;

namespace OaProofs.Arrays.Statistics;

/// <summary>
/// The factors of a design that have one level count, packed for Hamming distances. Each run has a block of words for
/// each 64 factors, and each word of a block holds one binary digit of their levels.
/// </summary>
internal sealed class FactorGroup
{
    private const int FactorsInABlock = 64;

    private readonly int levels;
    private readonly int digits;
    private readonly int wordsPerRun;
    private readonly ulong[] words;

    public FactorGroup(FactorialDesign design, int levels, int[] factors)
    {
        this.levels = levels;
        Size = factors.Length;
        digits = Digits(levels);
        wordsPerRun = WordsPerRun(levels, Size);
        words = new ulong[design.Runs * wordsPerRun];
        for (var i = 0; i < Size; i++)
        {
            var (block, bit) = Math.DivRem(i, FactorsInABlock);
            var column = design.Column(factors[i]);
            for (var run = 0; run < column.Length; run++)
            {
                var firstWord = (run * wordsPerRun) + (block * digits);
                for (var digit = 0; digit < digits; digit++)
                {
                    var value = (ulong)(column[run] >> digit) & 1;
                    words[firstWord + digit] |= value << bit;
                }
            }
        }
    }

    /// <summary>The number of factors, n.</summary>
    public int Size { get; }

    public static int WordsPerRun(int levels, int factors) =>
        (factors + FactorsInABlock - 1) / FactorsInABlock * Digits(levels);

    /// <summary>The number of these factors in which two runs differ.</summary>
    public int Distance(int x, int y)
    {
        var distance = 0;
        for (var block = 0; block < wordsPerRun; block += digits)
        {
            ulong differ = 0;
            for (var word = block; word < block + digits; word++)
            {
                differ |= words[(x * wordsPerRun) + word] ^ words[(y * wordsPerRun) + word];
            }

            distance += BitOperations.PopCount(differ);
        }

        return distance;
    }

    public BigInteger[] Krawtchouk(int distance) => Krawtchouk(levels, Size, distance);

    /// <summary>The coefficients of (1 + (s − 1)z)^(n − d) (1 − z)^d, by their three-term recurrence.</summary>
    public static BigInteger[] Krawtchouk(int levels, int n, int distance)
    {
        var values = new BigInteger[n + 1];
        values[0] = 1;
        for (var j = 0; j < n; j++)
        {
            var before = j == 0 ? 0 : (levels - 1) * (n - j + 1) * values[j - 1];
            var weight = ((levels - 1) * (n - j)) + j - (levels * distance);
            values[j + 1] = ((weight * values[j]) - before) / (j + 1);
        }

        return values;
    }

    private static int Digits(int levels) => int.Log2(Math.Max(levels - 1, 1)) + 1;
}
