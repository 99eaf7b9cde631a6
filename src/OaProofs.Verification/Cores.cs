using System.Collections.Concurrent;

namespace OaProofs.Verification;

internal static class Cores
{
    /// <summary>Does the work on all cores, each of which takes the next item when it is free.</summary>
    public static void Share<T>(IEnumerable<T> items, Action<T> work, CancellationToken cancellation = default)
    {
        var queue = Partitioner.Create(items, EnumerablePartitionerOptions.NoBuffering);
        var options = new ParallelOptions
        {
            CancellationToken = cancellation,
            MaxDegreeOfParallelism = Environment.ProcessorCount,
        };
        Parallel.ForEach(queue, options, work);
    }
}
