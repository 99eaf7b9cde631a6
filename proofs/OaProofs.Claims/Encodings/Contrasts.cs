namespace OaProofs.Claims.Encodings;

/// <summary>
/// The effects of k factors at s levels: products of one contrast for each factor. With two levels they are the
/// paper's. An effect is numbered as the run whose levels name its contrasts, and contrast 0 is the constant.
/// </summary>
internal sealed class Contrasts(Design design)
{
    private readonly FullFactorial factorial = new(design.Levels);

    public int[] Effects => [.. Enumerable.Range(0, factorial.Runs)];

    /// <summary>The number of factors that an effect depends on.</summary>
    public int Order(int effect) => factorial.Distance(0, effect);

    /// <summary>The product of the first contrasts of the first few factors.</summary>
    public int First(int order) => factorial.Run(factor => factor < order ? 1 : 0);

    public long[] Column(int effect)
    {
        // The first factor changes slowest, so each further factor splits every entry into s.
        long[] column = [1];
        foreach (var (factor, s) in design.Levels.Index())
        {
            var contrast = factorial.Level(effect, factor);
            long[] values = [.. Enumerable.Range(0, s).Select(level => Helmert(contrast, level))];
            column = [.. from entry in column from value in values select entry * value];
        }

        return column;
    }

    /// <summary>A vector's inner product with each effect. Factor by factor, that takes nks steps, not n².</summary>
    public long[] Products(long[] vector)
    {
        var products = vector;
        var stride = factorial.Runs;
        foreach (var s in design.Levels)
        {
            // This factor's level in each place gives way to its contrast.
            stride /= s;
            var next = new long[products.Length];
            for (var place = 0; place < next.Length; place++)
            {
                var contrast = place / stride % s;
                var atLevelZero = place - contrast * stride;
                for (var level = 0; level < s; level++)
                {
                    next[place] += Helmert(contrast, level) * products[atLevelZero + level * stride];
                }
            }

            products = next;
        }

        return products;
    }

    /// <summary>Such as "x1x3" or, with more than two levels, "x1c2x3c1".</summary>
    public string Name(int effect) => effect == 0 ? "1" : string.Concat(
        from factor in Enumerable.Range(0, design.Factors)
        let contrast = factorial.Level(effect, factor)
        where contrast > 0
        select design.Levels[factor] == 2 ? $"x{factor + 1}" : $"x{factor + 1}c{contrast}");

    // Contrast j sets level j against the levels below it.
    private static long Helmert(int contrast, int level) => level switch
    {
        _ when contrast == 0 || level < contrast => 1,
        _ when level == contrast => -contrast,
        _ => 0,
    };
}
