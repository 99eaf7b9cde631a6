using OaProofs.Arrays;
using OaProofs.Arrays.Bounds;
using OaProofs.Core;
using OaProofs.Existence.Towers;

namespace OaProofs.Existence.Finding;

/// <summary>Makes one tower at a time on a thread of its own, while its owner's thread searches.</summary>
internal sealed class TowerRace(IProgress<ProgressReport>? progress, CancellationToken cancellation) : IDisposable
{
    private readonly HashSet<Problem> begun = [];
    private readonly Dictionary<Problem, StoredTower> towers = [];
    private readonly Dictionary<Problem, FactorialDesign> arrays = [];
    private Job? job;

    /// <summary>Whether there is a tower or an array to take.</summary>
    public bool HasNews => towers.Count + arrays.Count > 0;

    /// <summary>Keeps at work on the first of these that is not done. False if there is none, and no news.</summary>
    public bool Follow(IEnumerable<Problem> open)
    {
        if (job is not null && (job.Task.IsCompleted || !open.Contains(job.Problem)))
        {
            Stop();
        }

        if (job is null && open.FirstOrDefault(problem => !begun.Contains(problem)) is { } next
            && TowerMaker.Suits(next.Runs, [.. next.Levels.Each], next.Strength))
        {
            var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
            var task = Task.Factory.StartNew(
                () => Make(next, stop.Token), default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
            job = new(next, task, stop);
            begun.Add(next);
        }

        return job is not null || open.Any(problem => towers.ContainsKey(problem) || arrays.ContainsKey(problem));
    }

    public void Wait() => job?.Task.GetAwaiter().GetResult();

    /// <summary>Ends the work in hand, and keeps its result if it has one.</summary>
    public void Stop()
    {
        if (job is not var (problem, task, stop))
        {
            return;
        }

        job = null;
        using (stop)
        {
            stop.Cancel();
            switch (task.GetAwaiter().GetResult())
            {
                case ({ } tower, _):
                    towers[problem] = tower;
                    break;
                case (_, { } array):
                    arrays[problem] = array;
                    break;
            }
        }
    }

    public StoredTower? TakeTower(Problem problem) => towers.Remove(problem, out var tower) ? tower : null;

    public FactorialDesign? TakeArray(Problem problem) => arrays.Remove(problem, out var array) ? array : null;

    public void Dispose()
    {
        Stop();
        foreach (var tower in towers.Values)
        {
            tower.Dispose();
        }
    }

    private (StoredTower?, FactorialDesign?) Make(Problem problem, CancellationToken stop)
    {
        try
        {
            return StoredTower.Make(problem, progress, stop);
        }
        catch (OperationCanceledException)
        {
            return default;
        }
    }

    private sealed record Job(
        Problem Problem, Task<(StoredTower?, FactorialDesign?)> Task, CancellationTokenSource Stop);
}
