using System.Numerics;
using OaProofs.Arrays;
using OaProofs.Arrays.Bounds;
using OaProofs.Core;
using OaProofs.Existence.Aberration;
using static OaProofs.Existence.ArrayFinder;

namespace OaProofs.Existence;

/// <summary>A design and options that are within the limits, and the N that they put in question.</summary>
internal sealed class FindRequest
{
    // N is a multiple of this.
    private readonly BigInteger divisor;

    /// <exception cref="InputException">Something is out of range.</exception>
    public FindRequest(Design design, FindOptions options)
    {
        (Design, Options, Blocks) = (design, options, options.Blocks ?? 1);
        MostRuns = Math.Min(MaxRuns, MaxCells / design.Factors);
        if ((Fault(design.Levels, design.Strength) ?? Fault(options)) is { } fault)
        {
            throw new InputException(fault);
        }

        var levels = LevelCounts.Of(design.Levels);
        var (alone, inBlocks) = (levels.Divisor(design.Strength), Blocks * levels.Divisor(strength: 1));
        divisor = alone / BigInteger.GreatestCommonDivisor(alone, inBlocks) * inBlocks;
        Settled = Blocks > 1 && design.Strength == 2 ? new([.. design.Levels, Blocks], strength: 2) : design;
        if (options is { Runs: null, MaxRuns: null } && LeastConceivable() is var least && least > MostRuns)
        {
            throw InputException.Of(
                $"these {design.Factors} factors need at least {BigInteger.Min(least, int.MaxValue)} runs, which is "
                + $"{PastLimit}",
                divisor > MostRuns && levels.Groups.Length > 1
                    ? (Phrase)$"{new Setting("FindOptions.MaxRuns")} allows a smaller plan that is not balanced"
                    : null);
        }
    }

    public Design Design { get; }

    public FindOptions Options { get; }

    /// <summary>1 if there are none.</summary>
    public int Blocks { get; }

    /// <summary>The limit on N for so many factors.</summary>
    public int MostRuns { get; }

    /// <summary>The greatest N in question.</summary>
    public int Budget => Options.Runs ?? Math.Min(Options.MaxRuns ?? MostRuns, MostRuns);

    /// <summary>What bounds, search and towers are asked about. At strength 2 the blocks are one more factor.</summary>
    public Design Settled { get; }

    /// <summary>Whether an array for <see cref="Settled"/> is not yet an answer, since it lacks the blocks.</summary>
    public bool HasBlocksApart => Blocks > 1 && Design.Strength != 2;

    /// <summary>The N within the limit that divisibility allows.</summary>
    public IEnumerable<int> Multiples =>
        Enumerable.Range(1, (int)(MostRuns / divisor)).Select(multiple => multiple * (int)divisor);

    /// <summary>Those of them that are in question.</summary>
    public IEnumerable<int> Sizes => Multiples.Where(runs => runs == Budget || (runs < Budget && Options.Runs is null));

    /// <summary>A lower bound on N, once all the sizes are ruled out.</summary>
    public int NextSize => Multiples.FirstOrDefault(runs => runs > Budget, MostRuns + 1);

    private static string PastLimit => $"past the limit of {MaxRuns} runs and {MaxCells} cells";

    /// <summary>In words, what is out of range in these levels and this strength, or null.</summary>
    public static string? Fault(IReadOnlyList<int> levels, int strength) => levels.Count switch
    {
        0 => "there must be at least one factor",
        > MaxFactors => $"there are more than {MaxFactors} factors, which is the limit",
        _ when levels.Where(count => count is < 2 or > FactorialDesign.MaxLevels).ToArray() is [var count, ..] =>
            $"a factor needs at least 2 levels, and the limit is {FactorialDesign.MaxLevels}, but one has {count}",
        var k when strength < 1 || strength > k =>
            $"the strength t must be at least 1 and at most {k}, the number of factors, not {strength}",
        _ => null,
    };

    public Aim AimFor(int runs) => new(runs, [.. Design.Levels], Design.Strength, Blocks);

    /// <summary>In words, why divisibility rules out an N that is not among the multiples.</summary>
    public string Indivisibility(int runs) =>
        AimFor(runs).Alone.Indivisibility(areLevelsEqual: Design.Symbols is not null)
        ?? $"N = {runs} is not divisible by {Blocks} * {Design.Levels.First(count => runs % (Blocks * count) != 0)}, "
        + "the number of blocks times a level count";

    private string? Fault(FindOptions options) => options switch
    {
        { Runs: not null, MaxRuns: not null } => "give either the number of runs or the most runs, not both",
        { Runs: < 1 } => $"the number of runs N must be at least 1, not {options.Runs}",
        { MaxRuns: < 1 } => $"the most runs must be at least 1, not {options.MaxRuns}",
        _ when options.Runs > MostRuns => $"{options.Runs} runs of {Design.Factors} factors are {PastLimit}",
        { Blocks: < 2 or > FactorialDesign.MaxLevels } =>
            $"the number of blocks must be from 2 to {FactorialDesign.MaxLevels}, not {options.Blocks}",
        _ => null,
    };

    /// <summary>By divisibility and Rao's bound.</summary>
    private BigInteger LeastConceivable()
    {
        var levels = LevelCounts.Of(Settled.Levels);
        var least = divisor > MostRuns ? divisor : BoundFinder.RaoBound(levels, Design.Strength);
        return (least + divisor - 1) / divisor * divisor;
    }
}
