using System.Runtime.ExceptionServices;

namespace OaProofs.Existence.Checking;

/// <summary>Shares a loop among the processor's cores, with the outcome that it would have on one.</summary>
internal static class Workers
{
    // Each may hold an orbit of columns in memory.
    private const int MostWorkers = 8;

    /// <summary>Checks every item. They are made one at a time, and only when a worker is free.</summary>
    /// <exception cref="Exception">That of the earliest item that failed, in its making or its check.</exception>
    public static void CheckEach<T>(IEnumerable<T> items, Action<T> check)
        where T : class
    {
        using var source = items.GetEnumerator();
        Lock gate = new();
        var taken = 0L;
        SortedList<long, ExceptionDispatchInfo> faults = [];

        // They have threads of their own, since a time limit needs a free thread of the pool.
        Task.WaitAll([.. Enumerable.Range(0, Math.Min(Environment.ProcessorCount, MostWorkers)).Select(_ =>
            Task.Factory.StartNew(Work, default, TaskCreationOptions.LongRunning, TaskScheduler.Default))]);
        faults.Values.FirstOrDefault()?.Throw();

        void Work()
        {
            var place = 0L;
            try
            {
                while (Take(out place) is { } item)
                {
                    check(item);
                }
            }
            catch (Exception fault)
            {
                lock (gate)
                {
                    faults.Add(place, ExceptionDispatchInfo.Capture(fault));
                }
            }
        }

        T? Take(out long place)
        {
            lock (gate)
            {
                place = taken++;
                return faults.Count == 0 && source.MoveNext() ? source.Current : null;
            }
        }
    }
}
