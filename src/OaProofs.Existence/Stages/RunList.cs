using System.Collections.Immutable;
using Fractions;
using OaProofs.Arrays;
using OaProofs.Arrays.Equivalence;
using OaProofs.Arrays.Statistics;
using OaProofs.Existence.Aberration;
using OaProofs.Existence.Algebra;

namespace OaProofs.Existence.Stages;

/// <summary>The last stage: an array in the order in which it is to be run, with what is known of it.</summary>
/// <param name="Contender">A checked one.</param>
/// <param name="Array">Its factors, with the runs of each block together.</param>
internal sealed record RunList(Contender Contender, FactorialDesign Array)
{
    /// <summary>Null until it is worked out.</summary>
    public Confounding? Confounding { get; private init; }

    public ImmutableArray<Fraction> Pattern { get; private init; } = Contender.Pattern;

    /// <summary>Within each block the runs are sorted, and then shuffled if there is a seed.</summary>
    public static RunList Of(Contender contender, int? seed, CancellationToken cancellation)
    {
        var aim = contender.Aim;
        int[] blocks = aim.HasBlocks ? [aim.Factors] : [];
        var factors = BasicFirst(contender, cancellation);
        var sorted = RunOrder.Of(contender.Whole.Project([.. blocks, .. factors]));
        var (dice, size) = (seed is null ? null : new Dice(seed.Value), aim.Runs / aim.Blocks);
        var order = sorted.Chunk(size).SelectMany(block => dice?.Order(size).Select(place => block[place]) ?? block);
        return new(contender, contender.Whole.Project(factors).InOrder([.. order]));
    }

    /// <summary>With its pattern, and then with what is confounded too.</summary>
    public IEnumerable<RunList> Describe(CancellationToken stop)
    {
        var measured = Pattern is [] ? this with { Pattern = WordLengths.TryOf(Array, stop) } : this;
        yield return measured;

        var aim = Contender.Aim;
        var strength = Math.Max(aim.Strength, Balance.Strength(measured.Pattern));
        int[] blockOfRun = [.. Enumerable.Range(0, aim.Runs).Select(run => run / (aim.Runs / aim.Blocks))];
        yield return measured with { Confounding = new(Array, strength, blockOfRun, stop) };
    }

    /// <summary>
    /// Among factors with as many levels, those of a regular fraction that generate the others come first, as in books.
    /// </summary>
    private static int[] BasicFirst(Contender contender, CancellationToken cancellation)
    {
        var levels = contender.Aim.Levels;
        var fraction = contender.IsRegular ? RegularFraction.Of(contender.Whole, cancellation) : null;
        var unused = Enumerable.Range(0, levels.Length).OrderBy(factor => fraction?.IsBasic(factor) is false)
            .GroupBy(factor => levels[factor]).ToDictionary(alike => alike.Key, alike => new Queue<int>(alike));
        return [.. levels.Select(count => unused[count].Dequeue())];
    }
}
