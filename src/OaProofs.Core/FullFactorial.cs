namespace OaProofs.Core;

/// <summary>Every combination of levels, numbered from 0 with the first factor changing slowest.</summary>
/// <remarks>
/// Factors and levels count from 0 too. With two levels, level 0 is +1 and level 1 is −1. A run or a level that is out
/// of range throws <see cref="ArgumentOutOfRangeException"/>.
/// </remarks>
public sealed class FullFactorial
{
    /// <summary>The most runs that can be listed.</summary>
    public const int MaxRuns = 1 << 22;

    private readonly int[] levels;
    private readonly int[] strides;

    /// <summary>The factorial with these level counts.</summary>
    /// <exception cref="InputException">It has more than <see cref="MaxRuns"/> runs.</exception>
    public FullFactorial(IReadOnlyList<int> levels)
    {
        this.levels = [.. levels];
        strides = new int[levels.Count];
        var runs = 1L;
        for (var factor = levels.Count - 1; factor >= 0; factor--)
        {
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(levels[factor], nameof(levels));
            strides[factor] = (int)runs;
            runs *= levels[factor];
            if (runs > MaxRuns)
            {
                throw new InputException(
                    $"the full factorial has more than {MaxRuns} runs, the limit for listing them");
            }
        }

        Runs = (int)runs;
    }

    /// <summary>The level count of each factor.</summary>
    public IReadOnlyList<int> Levels => field ??= levels.AsReadOnly();

    /// <summary>The number of factors, k.</summary>
    public int Factors => strides.Length;

    /// <summary>The number of runs, n.</summary>
    public int Runs { get; }

    /// <summary>The 2^k factorial.</summary>
    public static FullFactorial TwoLevel(int factors) => new([.. Enumerable.Repeat(2, factors)]);

    /// <summary>The level that a factor has in a run.</summary>
    public int Level(int run, int factor) => InRange(run, Runs, "run") / strides[factor] % levels[factor];

    /// <summary>The run that differs from <paramref name="run"/> only in having this level of this factor.</summary>
    public int With(int run, int factor, int level) =>
        run + (InRange(level, levels[factor], "level") - Level(run, factor)) * strides[factor];

    /// <summary>The run with the given level of each factor.</summary>
    public int Run(Func<int, int> level)
    {
        var run = 0;
        for (var factor = 0; factor < Factors; factor++)
        {
            run += InRange(level(factor), levels[factor], "level") * strides[factor];
        }

        return run;
    }

    /// <summary>The Hamming distance: the number of factors in which two runs differ.</summary>
    public int Distance(int a, int b)
    {
        (a, b) = (InRange(a, Runs, "run"), InRange(b, Runs, "run"));

        // The levels are the digits of a run, and the last factor's is the lowest.
        var distance = 0;
        for (var factor = Factors - 1; factor >= 0; factor--)
        {
            (a, var levelInA) = Math.DivRem(a, levels[factor]);
            (b, var levelInB) = Math.DivRem(b, levels[factor]);
            distance += levelInA == levelInB ? 0 : 1;
        }

        return distance;
    }

    /// <summary>The permutation that renames the levels of one factor.</summary>
    public Permutation PermuteLevels(int factor, Func<int, int> image) =>
        Permutation.Of(Runs, run => With(run, factor, image(Level(run, factor))));

    /// <summary>The permutation after which each factor has the level that its source had.</summary>
    public Permutation PermuteFactors(Func<int, int> source) =>
        Permutation.Of(Runs, run => Run(factor => Level(run, source(factor))));

    /// <summary>Exchanges two factors that have the same number of levels.</summary>
    public Permutation SwapFactors(int i, int j)
    {
        var swap = Permutation.Transposition(Factors, i, j);
        return PermuteFactors(factor => swap[factor]);
    }

    /// <summary>Swaps levels 0 and 1, which negates a two-level factor.</summary>
    public Permutation SignChange(int factor) => PermuteLevels(factor, level => level < 2 ? 1 - level : level);

    /// <summary>The paper's ρ: multiplies every other two-level factor by <paramref name="pivot"/>.</summary>
    public Permutation Rho(int pivot)
    {
        // Multiplying signs is adding levels modulo 2.
        int Product(int run, int factor) => (Level(run, factor) + Level(run, pivot)) % 2;
        return Permutation.Of(Runs, run => Run(factor => factor == pivot ? Level(run, pivot) : Product(run, factor)));
    }

    private static int InRange(int value, int count, string name) =>
        value >= 0 && value < count ? value : throw OutOfRange(value, count, name);

    private static ArgumentOutOfRangeException OutOfRange(int value, int count, string name) =>
        new(name, $"{count} {name}s count from 0, so there is no {name} {value}");
}
