using System.Runtime.InteropServices;
using OaProofs.IO;

namespace OaProofs.Smt;

/// <summary>The built-in Z3, with a fresh context for each script. Where it cannot load, z3 stands in.</summary>
internal sealed class Z3Solver(TimeSpan timeout) : Solver("Z3", timeout)
{
    public static string HowToInstall(OSPlatform system) =>
        system == OSPlatform.Windows ? "unpack a release of Z3, and add its bin folder to the PATH"
        : system == OSPlatform.OSX ? "'brew install z3'"
        : "on Debian, 'sudo apt install z3'";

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
            ? new BrokenSolver(OwnName, Timeout, $"install z3 ({HowToInstall(Platform.Current)}): {obstacle}; {fault}")
            : standIn;
    }

    private protected override string Run(string script, CancellationToken cancellation)
    {
        using var session = Open(cancellation);
        return session.Run(script, cancellation);
    }
}
