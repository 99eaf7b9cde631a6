using OaProofs.Core;

namespace OaProofs.Lp;

/// <summary>Where a long computation reports its progress, and how it is stopped.</summary>
internal sealed record Job(IProgress<ProgressReport>? Progress, CancellationToken Cancellation)
{
    /// <summary>The same job, for steps that are too small to report.</summary>
    public Job Silent => this with { Progress = null };

    public void Check() => Cancellation.ThrowIfCancellationRequested();

    public void Report(string stage, long done = 0, long total = 0)
    {
        Progress?.Report(new(stage, done, total));
        Check();
    }

    /// <summary>The items, with a look at the token before each.</summary>
    public IEnumerable<T> Each<T>(IEnumerable<T> items) => items.Select(item =>
    {
        Check();
        return item;
    });

    /// <summary>Starts a search, whose count of nodes is passed on under a name that says which it is.</summary>
    public Job Begin(string stage)
    {
        Report(stage);
        return Progress is null ? this : this with { Progress = new NamedStage(stage, Progress) };
    }

    private sealed class NamedStage(string stage, IProgress<ProgressReport> receiver) : IProgress<ProgressReport>
    {
        public void Report(ProgressReport value) => receiver.Report(new(stage, value.Done));
    }
}
