using OaProofs.Arrays;
using OaProofs.Arrays.Bounds;
using OaProofs.Core;
using OaProofs.Existence.Constructions;
using OaProofs.Existence.Towers;

namespace OaProofs.Existence.Stages;

/// <summary>The tower for one problem, at work on a thread of its own. Disposing it stops the work.</summary>
internal sealed class TowerJob : IDisposable
{
    private const int BufferSize = 1 << 16;

    private readonly Problem whole, asked;
    private readonly CancellationTokenSource stop;
    private readonly Task<TowerOutcome> work;
    private Stream? store;

    private TowerJob(
        Problem whole, Problem asked, Stream store, IProgress<ProgressReport>? progress, CancellationToken cancellation)
    {
        (this.whole, this.asked, this.store) = (whole, asked, store);
        stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        Design design = new(asked.Levels.Each, asked.Strength);
        var under = TowerMaker.RelationFor(design.Levels, design.Strength);
        work = Task.Factory.StartNew(
            () => TowerPipeline.Run(design, asked.Runs, under, store, progress, stop.Token),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
    }

    public bool IsDone => work.IsCompleted;

    /// <summary>Null if the problem is past the limits of a tower, or there is nowhere to write one.</summary>
    public static TowerJob? Start(
        Problem problem, Func<Stream?> newStore, IProgress<ProgressReport>? progress, CancellationToken cancellation)
    {
        // Two levels at odd strength exist just when the half does that folds over, whose tower is far smaller.
        var asked = problem.Levels.Groups is [(2, _)] && problem.Strength % 2 == 1 ? problem.Fix(2) : problem;
        return TowerMaker.Suits(asked.Runs, [.. asked.Levels.Each], asked.Strength) && newStore() is { } store
            ? new(problem, asked, store, progress, cancellation)
            : null;
    }

    /// <summary>A file that goes when it is closed, or null if none can be made.</summary>
    public static Stream? TemporaryFile()
    {
        try
        {
            return File.Create(Path.GetTempFileName(), BufferSize, FileOptions.DeleteOnClose);
        }
        catch (Exception refusal) when (refusal is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public TowerOutcome Wait() => work.GetAwaiter().GetResult();

    /// <summary>An accepted tower, as evidence against the problem. The caller must then dispose of it.</summary>
    public Obstruction TakeEvidence()
    {
        (var tower, store) = (new StoredTower(store!), null);
        return asked == whole ? tower : new Obstruction.Fixed(2, tower);
    }

    /// <summary>The plan for the problem, from the array that the tower has found.</summary>
    public Plan PlanFrom(FactorialDesign array)
    {
        var plan = Plan.Given(asked, array, "a depth-first search, column by column");
        return asked == whole ? plan : new(whole, FoldOver.Steps(whole).Single(), [plan]);
    }

    public void Dispose()
    {
        stop.Cancel();

        // Unlike Wait, this does not throw for work that was stopped.
        Task.WaitAny(work);
        stop.Dispose();
        if (store is not null)
        {
            StoredTower.Close(store);
        }
    }
}
