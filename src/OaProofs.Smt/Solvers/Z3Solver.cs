namespace OaProofs.Smt;

/// <summary>The built-in Z3, with a fresh context for each script. Where it cannot load, z3 stands in.</summary>
internal sealed class Z3Solver(TimeSpan timeout) : Solver("Z3", timeout)
{
    internal override ISession Open(CancellationToken cancellation) =>
        WorkerSession.IsPossible ? new WorkerSession(cancellation) : new Z3Context();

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
