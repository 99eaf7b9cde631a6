namespace OaProofs.Smt;

/// <summary>The built-in Z3, with a fresh context for each script. Where it cannot load, z3 stands in.</summary>
internal sealed class Z3Solver(TimeSpan timeout) : Solver("Z3", timeout)
{
    // Z3's own count of work is the same on every machine, unlike the clock that stands behind it.
    private const long WorkPerSecond = 5_000_000;

    private uint Work => Timeout == System.Threading.Timeout.InfiniteTimeSpan
        ? Z3Context.NoLimit
        : uint.CreateSaturating((Int128)Timeout.Ticks * WorkPerSecond / TimeSpan.TicksPerSecond + 1);

    internal override ISession Open(CancellationToken cancellation) =>
        WorkerSession.IsPossible ? new WorkerSession(Work, cancellation) : new Z3Context(Work);

    private protected override Solver Probe(CancellationToken cancellation)
    {
        if (Z3Library.Obstacle is not { } obstacle)
        {
            return this;
        }

        var standIn = new ProcessSolver("z3", Timeout) { WhyItStandsIn = $"{obstacle}, so z3 from the PATH stands in" };
        return standIn.Probed(cancellation).Fault is { } fault
            ? new BrokenSolver(OwnName, Timeout, $"install z3 (on Debian, 'sudo apt install z3'): {obstacle}; {fault}")
            : standIn;
    }

    private protected override string Run(string script, CancellationToken cancellation)
    {
        using var session = Open(cancellation);
        return session.Run(script, cancellation);
    }
}
