using OaProofs.Core;

namespace OaProofs.Arrays.Classification;

/// <summary>
/// Extends inequivalent parents, whose runs are in order, on all cores. The children are listed in the order of their
/// parents, so the result does not depend on the threads.
/// </summary>
internal sealed class ParallelExtension(DesignList parents, CancellationToken cancellation)
{
    private readonly ArrayFamily family = parents.Family;
    private readonly int factors = parents.Factors + 1;

    public SearchSettings Settings { get; init; } = new();

    public IProgress<ProgressReport>? Progress { get; init; }

    public DesignList Run()
    {
        DesignList children = new(family, factors);
        if (family.Obstacle(factors) is not null)
        {
            return children;
        }

        var stage = $"k = {factors}: extending the parents";
        Blocks blocks = new(parents, stage, Progress, cancellation) { Threads = Settings.Threads };
        try
        {
            blocks.Map(NewExtender, children.AddRange);
            return children;
        }
        catch (OutOfMemoryException)
        {
            throw InputException.Of($"the classes with {factors} factors do not fit in memory", $"use shards");
        }
    }

    private Func<IEnumerable<FactorialDesign>, DesignList> NewExtender()
    {
        Extender extender = new(family, parents.Factors, Settings, cancellation);
        return block =>
        {
            DesignList children = new(family, factors);
            foreach (var parent in block)
            {
                extender.Extend(parent, children);
            }

            return children;
        };
    }
}
