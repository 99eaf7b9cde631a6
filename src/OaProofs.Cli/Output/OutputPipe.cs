using System.Runtime.InteropServices;

namespace OaProofs.Cli.Output;

/// <summary>
/// Notices that the reader of standard output has gone, as <c>head</c> does. .NET hides that from a write, and the next
/// write may be hours away.
/// </summary>
internal static class OutputPipe
{
    private const int StandardOutput = 1;
    private const int NoTimeLimit = -1;
    private const int Interrupted = 4;

    // POLLERR and POLLHUP, which poll(2) reports without being asked.
    private const short Broken = 0x08 | 0x10;

    /// <summary>Acts on another thread once the pipe is closed. That never happens to a file or a terminal.</summary>
    public static void WhenClosed(Action act)
    {
        if (!OperatingSystem.IsWindows() && Console.IsOutputRedirected)
        {
            new Thread(() => Watch(act)) { IsBackground = true }.Start();
        }
    }

    private static void Watch(Action act)
    {
        PollRequest request = new() { Descriptor = StandardOutput };
        int result;
        do
        {
            result = Poll(ref request, count: 1, NoTimeLimit);
        }
        while (result < 0 && Marshal.GetLastPInvokeError() == Interrupted);

        if ((request.Happened & Broken) != 0)
        {
            act();
        }
    }

    [DllImport("libc", EntryPoint = "poll", SetLastError = true)]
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
