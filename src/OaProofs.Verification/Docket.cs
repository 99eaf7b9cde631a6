using System.Collections.Concurrent;
using System.Diagnostics;
using OaProofs.Verification.Statements.Deciding;

namespace OaProofs.Verification;

/// <summary>Decides the goals of one run, each by its own steps or statement, and keeps what they found.</summary>
/// <param name="agenda">Learns the premises that each goal brings.</param>
/// <param name="solver">Answers the obligations.</param>
/// <param name="limit">For the whole run, if it has one. A goal that it cuts short is undecided.</param>
/// <param name="progress">Hears how far the run is.</param>
/// <param name="cancellation">Ends the run with an exception.</param>
internal sealed class Docket(
    Agenda agenda, Solver solver, TimeSpan? limit, IProgress<ProgressReport>? progress, CancellationToken cancellation)
{
    // The rest of the time is for the premises of the cases that a statement has proved.
    private const double ShareOfStatements = 0.9;

    private readonly ConcurrentDictionary<Goal, CheckResult> results = [];
    private readonly SolverMemo memo = new(solver);
    private readonly Stopwatch watch = Stopwatch.StartNew();

    public IReadOnlyDictionary<Goal, CheckResult> Results => results;

    private TimeSpan? TimeLeft => limit - watch.Elapsed;

    public void Decide(IReadOnlyList<Goal> goals)
    {
        // The statements come one after another, and each has an equal share of the time that is left.
        var statements = goals.Where(goal => goal.Check.Stated is not null).ToLookup(goal => goal.Check.Stated!);
        foreach (var (place, cases) in statements.Index())
        {
            Examine(cases.Key, cases, TimeLeft * ShareOfStatements / (statements.Count - place));
        }

        TakeSteps([.. goals.Where(goal => goal.Check.Stated is null)]);
        foreach (var goal in goals)
        {
            agenda.Learn(goal, results.GetOrAdd(goal, Ruling.OutOfTime.For(goal.Check.Case)).Needs);
        }
    }

    private void Examine(StatedClaim claim, IEnumerable<Goal> due, TimeSpan? time)
    {
        Goal[] goals = [.. due.OrderBy(goal => goal.Check.Case is var at ? (at.K, at.S, at.T, at.N) : default)];
        using var clock = Clock(time);
        var examination = new Examination(claim.Sentence, solver, new(agenda.Offers), progress, clock.Token);
        var found = examination.Decide([.. goals.Select(goal => goal.Check.Case)]);
        cancellation.ThrowIfCancellationRequested();
        foreach (var (goal, result) in goals.Zip(found))
        {
            results[goal] = result;
        }
    }

    private void TakeSteps(Goal[] goals)
    {
        using var clock = Clock(TimeLeft);
        var (stop, done) = (clock.Token, 0);
        void Decide(Goal goal)
        {
            progress?.Report(new("checks done", done, goals.Length));
            results.TryAdd(goal, goal.Check.Decide(memo, stop));
            Interlocked.Increment(ref done);
        }

        // The largest cases go first, so that no core is left alone with one at the end.
        var largestFirst = goals.OrderByDescending(goal => goal.Check.Case.K ?? int.MaxValue);
        void DecideAll() => Cores.Share(largestFirst, Decide, stop);
        if (limit is null)
        {
            DecideAll();
            return;
        }

        try
        {
            // A long step of exact arithmetic does not look at the clock, so it is not waited for.
            Task.Factory.StartNew(DecideAll, stop, TaskCreationOptions.LongRunning, TaskScheduler.Default).Wait(stop);
        }
        catch (Exception) when (stop.IsCancellationRequested)
        {
            cancellation.ThrowIfCancellationRequested();
        }
    }

    private CancellationTokenSource Clock(TimeSpan? time)
    {
        var clock = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        clock.CancelAfter(time < TimeSpan.Zero ? TimeSpan.Zero : time ?? Timeout.InfiniteTimeSpan);
        return clock;
    }
}
