namespace OaProofs.Existence.Stages;

/// <summary>How a time limit is shared between settling N, and making the most of the array that has it.</summary>
internal sealed class TimeLimits : IDisposable
{
    // Settling N leaves this share of the time, up to the most that the later stages usually need.
    private const double ShareForTheArray = 0.2;
    private static readonly TimeSpan MostForTheArray = TimeSpan.FromSeconds(2);

    // Checking and describing an array this small takes a moment, and is not worth losing it for.
    private const int FewCells = 1 << 13, FewFactors = 1 << 8;

    private readonly CancellationToken cancellation;
    private readonly List<CancellationTokenSource> sources = [];

    public TimeLimits(TimeSpan limit, TimeProvider clock, CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        var share = limit == Timeout.InfiniteTimeSpan ? TimeSpan.Zero : limit * ShareForTheArray;
        Settling = After(limit - (share < MostForTheArray ? share : MostForTheArray));
        End = After(limit);

        CancellationToken After(TimeSpan delay)
        {
            sources.Add(new(delay, clock));
            sources.Add(CancellationTokenSource.CreateLinkedTokenSource(cancellation, sources[^1].Token));
            return sources[^1].Token;
        }
    }

    /// <summary>Stops the stages that settle N.</summary>
    public CancellationToken Settling { get; }

    /// <summary>Stops all the others.</summary>
    public CancellationToken End { get; }

    /// <summary>Stops the checking or describing of an array of this size.</summary>
    public CancellationToken For(int runs, int factors) =>
        runs * factors <= FewCells && factors <= FewFactors ? cancellation : End;

    public void Dispose() => sources.ForEach(source => source.Dispose());
}
