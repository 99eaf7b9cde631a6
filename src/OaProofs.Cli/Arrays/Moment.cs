namespace OaProofs.Cli.Arrays;

/// <summary>Four seconds, both by the clock and of processor time, so that a busy machine gets as much done.</summary>
internal sealed class Moment : IDisposable
{
    /// <summary>A step with more classes ends it sooner, and alike on every machine.</summary>
    public const int MostClasses = 10_000;

    private static readonly TimeSpan Length = TimeSpan.FromSeconds(4), Tick = TimeSpan.FromSeconds(0.1);

    private readonly Timer timer;

    public Moment()
    {
        // The source is never disposed, since a last tick may come after the timer is.
        CancellationTokenSource source = new();
        var due = Environment.CpuUsage.TotalTime + Length;
        End = source.Token;
        timer = new(CancelIfDue, null, Length, Tick);

        void CancelIfDue(object? state)
        {
            if (Environment.CpuUsage.TotalTime >= due)
            {
                source.Cancel();
            }
        }
    }

    public CancellationToken End { get; }

    public void Dispose() => timer.Dispose();
}
