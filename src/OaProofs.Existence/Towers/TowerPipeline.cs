using System.Diagnostics;
using OaProofs.Arrays.Equivalence;
using OaProofs.Arrays.Statistics;
using OaProofs.Core;
using OaProofs.Existence.Checking;

namespace OaProofs.Existence.Towers;

/// <summary>The one way to a checked tower: the maker writes it, and the checker reads it back.</summary>
internal static class TowerPipeline
{
    /// <param name="design">The levels and the strength.</param>
    /// <param name="runs">N.</param>
    /// <param name="under">The only relation that the tower may use.</param>
    /// <param name="store">An empty stream that can be read back. It is left open, with the tower.</param>
    /// <param name="progress">Hears from the maker, and then from the checker.</param>
    /// <param name="cancellation">Stops either.</param>
    /// <exception cref="InputException">No tower suits the question.</exception>
    public static TowerOutcome Run(
        Design design,
        int runs,
        Relation under,
        Stream store,
        IProgress<ProgressReport>? progress,
        CancellationToken cancellation)
    {
        TowerMaker maker = new(runs, design.Levels, design.Strength, under);
        try
        {
            if (maker.Make(store, progress, cancellation) is { } array)
            {
                var hasLevels = array.Levels.SequenceEqual(design.Levels);
                return hasLevels && Balance.HasStrength(array, design.Strength, cancellation)
                    ? new TowerOutcome.Found(array)
                    : throw new UnreachableException("the array from a tower failed its check");
            }

            store.Position = 0;
            using TokenReader json = new(store, cancellation);
            var (isOD, arrays) = TowerChecker.Check(json, runs, design.Levels, design.Strength, progress, cancellation);
            RejectionException.Unless(!isOD || under == Relation.OD, "it uses OD-equivalence");
            return new TowerOutcome.Accepted(arrays);
        }
        catch (RejectionException fault) when (!fault.IsPastLimit)
        {
            return new TowerOutcome.Rejected(fault.Message);
        }
        catch (Exception limit) when (limit is RejectionException or IOException)
        {
            return new TowerOutcome.PastLimit(limit.Message);
        }
    }
}
