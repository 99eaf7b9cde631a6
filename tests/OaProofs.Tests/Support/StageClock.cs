using OaProofs.Core;

namespace OaProofs.Tests.Support;

/// <summary>A clock by which every time limit is up when a stage is reported, and not before.</summary>
internal sealed class StageClock(string stage) : TimeProvider, IProgress<ProgressReport>
{
    private readonly List<Action> alarms = [];

    public override ITimer CreateTimer(TimerCallback callback, object state, TimeSpan dueTime, TimeSpan period)
    {
        alarms.Add(() => callback(state));
        return base.CreateTimer(callback, state, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
    }

    public void Report(ProgressReport value)
    {
        if (value.Stage == stage)
        {
            alarms.ForEach(ring => ring());
        }
    }
}
