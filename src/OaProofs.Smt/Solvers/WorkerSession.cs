using System.Collections.Concurrent;
using System.Runtime.InteropServices;

namespace OaProofs.Smt;

/// <summary>A fresh context in a <see cref="Z3Worker"/>, which is reused if it answers and killed if not.</summary>
internal sealed class WorkerSession : ISession
{
    private static readonly TimeSpan LongestIdle = TimeSpan.FromSeconds(5);
    private static readonly ConcurrentStack<ProcessSession> Idle = [];
    private static readonly Timer Retirement = new(_ => RetireIdle());
    private static readonly Lazy<bool> Trial = new(CanStart);

    private readonly ProcessSession worker;
    private string preamble = $"{Z3Worker.FreshContext}\n";
    private bool isBusy;

    /// <exception cref="SolverException">No worker could be started.</exception>
    public WorkerSession(CancellationToken cancellation) => worker = TakeIdle() ?? Start(cancellation);

    /// <summary>Whether a worker can start. A self-contained program must offer to be its own.</summary>
    public static bool IsPossible => Trial.Value;

    public int ProcessId => worker.ProcessId;

    public string Run(string commands, CancellationToken cancellation)
    {
        isBusy = true;
        var answer = worker.Run(preamble + commands, cancellation);
        (preamble, isBusy) = ("", false);
        return answer;
    }

    public void Dispose()
    {
        if (isBusy)
        {
            worker.Dispose();
            return;
        }

        Idle.Push(worker);
        Retirement.Change(LongestIdle, Timeout.InfiniteTimeSpan);
    }

    private static bool CanStart()
    {
        try
        {
            new WorkerSession(CancellationToken.None).Dispose();
            AppDomain.CurrentDomain.ProcessExit += (_, _) => RetireIdle();
            return true;
        }
        catch (Exception error) when (error is SolverException or IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    private static ProcessSession? TakeIdle()
    {
        while (Idle.TryPop(out var worker))
        {
            if (worker.IsRunning)
            {
                return worker;
            }

            worker.Dispose();
        }

        return null;
    }

    private static void RetireIdle()
    {
        while (Idle.TryPop(out var worker))
        {
            worker.Dispose();
        }
    }

    private static ProcessSession Start(CancellationToken cancellation) =>
        Z3Worker.IsOffered && Environment.ProcessPath is { } self && Path.GetFileNameWithoutExtension(self) != "dotnet"
            ? Start(self, [Z3Worker.Argument], cancellation)
            : StartThisAssembly(cancellation);

    // A package cannot bring a file for the host to read beside its assembly, so that file is made for each start.
    private static ProcessSession StartThisAssembly(CancellationToken cancellation)
    {
        // The shared runtime is in ROOT/shared/Microsoft.NETCore.App/VERSION, and the host is ROOT/dotnet.
        var root = Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "../../..");
        var host = Path.GetFullPath(Path.Combine(root, OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet"));
        var assembly = Path.Combine(AppContext.BaseDirectory, "OaProofs.Smt.dll");
        var folder = Directory.CreateTempSubdirectory("oaproofs-");
        try
        {
            var settings = Path.Combine(folder.FullName, "runtimeconfig.json");
            File.WriteAllText(settings, $$"""
                {"runtimeOptions": {
                  "framework": {"name": "Microsoft.NETCore.App", "version": "{{Environment.Version}}"},
                  "configProperties": {"System.Globalization.Invariant": true} } }
                """);
            return Start(host, ["exec", "--runtimeconfig", settings, assembly], cancellation);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    /// <summary>A worker that has shown that it answers.</summary>
    private static ProcessSession Start(string program, string[] arguments, CancellationToken cancellation)
    {
        var worker = new ProcessSession("Z3", program, arguments) { IsChildless = true };
        try
        {
            worker.Run("", cancellation);
            return worker;
        }
        catch
        {
            worker.Dispose();
            throw;
        }
    }
}
