namespace OaProofs.Smt;

/// <summary>What counts as a solver's answer, whether to a whole script or within a session.</summary>
internal static class Answers
{
    private const int LongestQuote = 200;

    private static readonly TimeSpan SignalDelay = TimeSpan.FromMilliseconds(250);

    /// <summary>Asks a solver, and reads its answer, within a time limit.</summary>
    public static T Within<T>(
        TimeSpan limit, string solver, Func<CancellationToken, T> ask, CancellationToken cancellation)
    {
        using var clock = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        clock.CancelAfter(limit);
        try
        {
            return ask(clock.Token);
        }
        catch (OperationCanceledException error) when (!cancellation.IsCancellationRequested)
        {
            throw new SolverException($"{solver} gave no answer in {limit.TotalSeconds} s", error);
        }
        catch (SolverException) when (cancellation.CanBeCanceled && cancellation.WaitHandle.WaitOne(SignalDelay))
        {
            // Ctrl-C reaches the solver's process too, which may give up before this one has heard of it.
            throw new OperationCanceledException(cancellation);
        }
    }

    public static bool IsSat(string solver, string answer) => answer switch
    {
        "sat" => true,
        "unsat" => false,
        _ => throw Unexpected(solver, answer, "sat or unsat"),
    };

    public static SolverException Unexpected(string solver, string answer, string wanted) =>
        new($"{solver} answered '{FirstLine(answer)}' where {wanted} was due");

    public static string FirstLine(string text)
    {
        var line = text.Trim().Split('\n', 2)[0];
        return line[..Math.Min(line.Length, LongestQuote)];
    }
}
