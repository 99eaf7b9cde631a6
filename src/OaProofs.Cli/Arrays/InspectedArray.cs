using System.Numerics;
using OaProofs.Arrays;
using OaProofs.Arrays.Equivalence;
using OaProofs.Arrays.Statistics;

namespace OaProofs.Cli.Arrays;

/// <summary>What <c>inspect</c> shows of one array.</summary>
/// <param name="Inspection">All but the group.</param>
/// <param name="Automorphisms">The order of the group, or null if the time ran out.</param>
internal sealed record InspectedArray(Inspection Inspection, BigInteger? Automorphisms)
{
    private const int Batch = 256;

    public BigInteger RunSwaps => DesignEquivalence.RepeatedRunPermutations(Inspection.Design);

    /// <summary>Works on all cores and keeps the order, a batch at a time, since a file may hold millions.</summary>
    public static IEnumerable<InspectedArray> Of(
        IEnumerable<FactorialDesign> designs, TimeSpan limit, TimeProvider clock, CancellationToken cancellation) =>
        designs.Chunk(Batch).SelectMany(batch => batch.AsParallel().AsOrdered()
            .WithMergeOptions(ParallelMergeOptions.NotBuffered).WithCancellation(cancellation)
            .Select(design => Of(Inspection.Of(design, cancellation), limit, clock, cancellation)));

    /// <summary>Searches for the group, for at most this long.</summary>
    public static InspectedArray Of(
        Inspection inspection, TimeSpan limit, TimeProvider clock, CancellationToken cancellation)
    {
        InspectedArray withoutGroup = new(inspection, Automorphisms: null);
        if (limit == TimeSpan.Zero)
        {
            return withoutGroup;
        }

        using var timer = new CancellationTokenSource(limit, clock);
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation, timer.Token);
        try
        {
            var order = DesignEquivalence.AutomorphismGroupOrder(inspection.Design, cancellation: deadline.Token);
            return new(inspection, order);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            return withoutGroup;
        }
    }
}
