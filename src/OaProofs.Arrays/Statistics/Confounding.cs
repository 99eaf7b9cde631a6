using System.Collections.Immutable;
using OaProofs.Arrays.Bounds;
using OaProofs.Core;

namespace OaProofs.Arrays.Statistics;

/// <summary>
/// Which main effects and two-factor interactions of an array cannot be told apart from each other or from its blocks.
/// Everything is exact.
/// </summary>
public sealed class Confounding
{
    // For the list of aliases: the square of the number of contrasts, times N.
    private const long MaxProducts = 1L << 29;

    private readonly FactorialDesign design;
    private readonly int[][] columns;
    private readonly int[]? blocks;

    /// <param name="design">The factors alone.</param>
    /// <param name="strength">A strength that they are known to have.</param>
    /// <param name="blockOfRun">Empty if there are no blocks.</param>
    /// <param name="cancellation">Stops the search for clear interactions.</param>
    internal Confounding(
        FactorialDesign design, int strength, IReadOnlyList<int> blockOfRun, CancellationToken cancellation)
    {
        this.design = design;
        columns = [.. Enumerable.Range(0, design.Factors)
            .Select(factor => Array.ConvertAll(design.Column(factor).ToArray(), level => (int)level))];
        var numbers = blockOfRun.Distinct().Order().Index().ToDictionary(block => block.Item, block => block.Index);
        blocks = numbers.Count > 1 ? [.. blockOfRun.Select(block => numbers[block])] : null;
        ClearInteractions = new ClearPairs(columns, design.Levels, strength, blocks, cancellation).Find();
    }

    /// <summary>
    /// The pairs of factors, from 0, whose interaction is orthogonal to the mean, all main effects, all other
    /// two-factor interactions and the blocks. Null if finding them would take more than 2^27 steps.
    /// </summary>
    public IReadOnlyList<(int First, int Second)>? ClearInteractions { get; }

    /// <summary>
    /// The generators of a regular fraction, such as "F = ABCD" or "D = A + 2B (mod 3)", and then those of its blocks
    /// if they are regular too. Empty for a full factorial without blocks, and for an array that is not regular. Level
    /// 0 is +1. A factor A with p² levels is taken as the digits of its level in base p: A1, the units, and A2.
    /// </summary>
    /// <param name="names">One for each factor. Single letters are written side by side, and others with stars.</param>
    /// <param name="cancellation">Stops the work.</param>
    public IReadOnlyList<string> FindGenerators(IReadOnlyList<string> names, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(names);
        ArgumentOutOfRangeException.ThrowIfNotEqual(names.Count, design.Factors);
        var fraction = WithBlocks() is { } whole ? RegularFraction.Of(whole, cancellation) : null;
        fraction ??= RegularFraction.Of(design, cancellation);
        return [.. fraction?.Generators([.. names, "block"]) ?? []];
    }

    /// <summary>Each main effect and then each two-factor interaction, with all that it is not orthogonal to.</summary>
    /// <exception cref="InputException">Their degrees of freedom, squared and times N, exceed 2^29.</exception>
    public IReadOnlyList<AliasedEffect> FindAliases(CancellationToken cancellation = default)
    {
        var freedom = LevelCounts.Of(design.Levels).Effects(order: 2) - 1;
        if (freedom * freedom * design.Runs > MaxProducts)
        {
            throw InputException.Of(
                $"listing the aliases of {freedom} contrasts in {design.Runs} runs is past the limit",
                $"choose fewer factors with {Settings.Columns}");
        }

        EffectSpace[] effects =
        [
            .. columns.Select((column, factor) => new EffectSpace([factor], EffectContrasts.OfFactor(column))),
            .. Combinatorics.Subsets(design.Factors, 2).Select(pair =>
                new EffectSpace([.. pair], EffectContrasts.OfInteraction(columns[pair[0]], columns[pair[1]]))),
        ];
        EffectSpace mean = new([], [[.. Enumerable.Repeat(1L, design.Runs)]]);
        EffectSpace ofBlocks = new([], EffectContrasts.OfFactor(blocks ?? []), isBlocks: true);
        EffectSpace[] all = [mean, .. effects, ofBlocks];
        return [.. effects.Select(effect => new AliasedEffect(effect.Factors, AliasesOf(effect)))];

        ImmutableArray<EffectAlias> AliasesOf(EffectSpace effect)
        {
            cancellation.ThrowIfCancellationRequested();
            return [.. all.Where(other => other != effect).Select(effect.AliasWith).OfType<EffectAlias>()];
        }
    }

    /// <summary>With the blocks as a last factor; null if there are none, or more than a factor can have.</summary>
    private FactorialDesign? WithBlocks() => blocks?.Max() + 1 is int count and <= FactorialDesign.MaxLevels
        ? design.With(count, [.. blocks!.Select(block => (byte)block)])
        : null;
}
