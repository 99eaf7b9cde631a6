using OaProofs.Arrays;
using OaProofs.Arrays.Classification;
using OaProofs.Arrays.Equivalence;
using OaProofs.Core;
using OaProofs.Existence.Checking;

namespace OaProofs.Existence.Towers;

/// <summary>Shows by a tower that no array has some runs, levels and strength, or finds such an array.</summary>
internal sealed class TowerMaker
{
    private readonly ArrayFamily family;
    private readonly int[] order;

    /// <exception cref="InputException">These are beyond a tower's limits, or the relation does not suit.</exception>
    public TowerMaker(int runs, IReadOnlyList<int> levels, int strength, Relation under)
    {
        if (!Suits(runs, levels, strength))
        {
            throw new InputException(
                $"a tower takes up to {TowerChecker.MaxRuns} runs and factors, and a strength from 2 to k − 1");
        }

        // Columns with many levels are the hardest to list, and easiest while there are few cells.
        order = [.. Enumerable.Range(0, levels.Count).OrderByDescending(factor => levels[factor])];
        family = ArrayFamily.OfLevels(runs, order.Select(factor => levels[factor]), strength, under);
        if (family.Obstacle(levels.Count) is { } obstacle)
        {
            throw new InputException($"no tower is needed: {obstacle}");
        }
    }

    /// <summary>Whether these are within a tower's limits.</summary>
    public static bool Suits(int runs, IReadOnlyList<int> levels, int strength) =>
        Math.Max(runs, levels.Count) <= TowerChecker.MaxRuns && strength >= 2 && strength < levels.Count;

    /// <summary>OD-equivalence has far fewer classes, and keeps an even strength of two-level arrays.</summary>
    public static Relation RelationFor(IReadOnlyList<int> levels, int strength) =>
        strength % 2 == 0 && levels.All(count => count == 2) ? Relation.OD : Relation.Isomorphism;

    /// <summary>Writes a tower as one JSON value and returns null, or returns an array with the levels.</summary>
    /// <exception cref="RejectionException">The tower would need more memory than the checker allows.</exception>
    public FactorialDesign? Make(Stream output, IProgress<ProgressReport>? progress, CancellationToken cancellation)
    {
        using TowerWriter writer = new(output, family);
        var array = new TreeSearch(family, writer, progress, cancellation).Run();
        writer.End();
        return array?.Project([.. Enumerable.Range(0, order.Length).Select(factor => Array.IndexOf(order, factor))]);
    }
}
