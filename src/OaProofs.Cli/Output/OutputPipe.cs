using System.Runtime.InteropServices;

namespace OaProofs.Cli.Output;

/// <summary>
/// Notices that the reader of standard output has gone, as <c>head</c> does. .NET hides that from a write, and the next
/// write may be hours away.
/// </summary>
internal static class OutputPipe
{
    private const int StandardOutput = 1;

    // POLLOUT, and POLLERR with POLLHUP. macOS reports nothing of a descriptor for which no event is asked.
    private const short Writable = 0x04, Broken = 0x08 | 0x10;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(100);

    /// <summary>Acts on another thread once the pipe is closed. That never happens to a file or a terminal.</summary>
    public static void WhenClosed(Action act)
    {
        if (Console.IsOutputRedirected)
        {
            new Thread(() => Watch(act)) { IsBackground = true }.Start();
        }
    }

    private static void Watch(Action act)
    {
        while (!(OperatingSystem.IsWindows() ? WindowsConsole.IsOutputPipeClosed() : IsClosed()))
        {
            Thread.Sleep(Pause);
        }

        act();
    }

    private static bool IsClosed()
    {
        PollRequest request = new() { Descriptor = StandardOutput, Awaited = Writable };
        return Poll(ref request, count: 1, milliseconds: 0) > 0 && (request.Happened & Broken) != 0;
    }

    [DllImport("libc", EntryPoint = "poll")]
    private static extern int Poll(ref PollRequest request, nuint count, int milliseconds);

    /// <summary>C's <c>struct pollfd</c>.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct PollRequest
    {
        public int Descriptor;
        public short Awaited;
        public short Happened;
    }
}
