using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;

namespace OaProofs.Smt;

/// <summary>
/// The built-in Z3 in a process of its own, which can be killed. Z3 ignores its limits in some loops, and takes over
/// Ctrl-C during each query. Where .NET is installed, this assembly is itself the program for that process.
/// </summary>
public static class Z3Worker
{
    internal const string Argument = "--z3-worker";

    /// <summary>The line that has a worker forget all else.</summary>
    internal const string FreshContext = "; fresh context";

    /// <summary>Whether this program has offered to be its own worker.</summary>
    internal static bool IsOffered { get; private set; }

    /// <summary>
    /// Lets a self-contained or native program be its own worker. Call it first in <c>Main</c>, and return at once if
    /// it is true.
    /// </summary>
    /// <param name="args">The program's arguments.</param>
    /// <returns>Whether this process was started as a worker.</returns>
    public static bool TryServe(string[] args)
    {
        IsOffered = true;
        if (args is not [Argument])
        {
            return false;
        }

        Main();
        return true;
    }

    // It speaks as a ProcessSession expects.
    private static void Main()
    {
        if (Z3Library.Obstacle is not null)
        {
            return;
        }

        using var lines = new BlockingCollection<string>();
        new Thread(() => Listen(lines)).Start();

        Z3Context? context = null;
        var commands = new StringBuilder();
        foreach (var line in lines.GetConsumingEnumerable())
        {
            if (line == FreshContext)
            {
                context?.Dispose();
                context = new();
            }
            else if (line == ProcessSession.EndCommand)
            {
                var answer = context?.Run($"{commands}", CancellationToken.None);
                Console.Out.Write($"{answer}\n{ProcessSession.EndMark}\n");
                commands.Clear();
            }
            else
            {
                commands.AppendLine(line);
            }
        }
    }

    // The input ends when the parent does, however that comes about, and no query may outlive it.
    private static void Listen(BlockingCollection<string> lines)
    {
        using var input = new StreamReader(Console.OpenStandardInput());
        while (input.ReadLine() is { } line)
        {
            lines.Add(line);
        }

        Process.GetCurrentProcess().Kill();
    }
}
