using System.Runtime.InteropServices;

namespace OaProofs.Cli;

/// <summary>
/// Ctrl-C, SIGTERM and a closed pipe. Each cancels the work, so that child processes and partial files are cleared
/// away. A second signal kills.
/// </summary>
internal sealed class Interruption : IDisposable
{
    private const string ShowCursor = "\u001b[?25h\n";

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    private readonly CancellationTokenSource cancellation = new();
    private readonly Lock gate = new();
    private readonly PosixSignalRegistration[] signals;
    private readonly Terminal terminal;
    private readonly bool mayAbandon;
    private bool isSignalled;
    private bool isDisposed;

    /// <param name="terminal">Told of a closed pipe.</param>
    /// <param name="mayAbandon">Whether to exit without a step that is slow to notice the cancellation.</param>
    public Interruption(Terminal terminal, bool mayAbandon)
    {
        this.terminal = terminal;
        this.mayAbandon = mayAbandon;
        signals =
        [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal),
        ];
        OutputPipe.WhenClosed(Cancel);
    }

    public CancellationToken Token => cancellation.Token;

    public void Dispose()
    {
        Array.ForEach(signals, signal => signal.Dispose());
        lock (gate)
        {
            isDisposed = true;
            cancellation.Dispose();
        }
    }

    private void OnSignal(PosixSignalContext signal)
    {
        signal.Cancel = !Interlocked.Exchange(ref isSignalled, true);
        if (signal.Cancel)
        {
            Cancel();
        }
    }

    private void Cancel()
    {
        lock (gate)
        {
            // Ctrl-C ends the reader of a pipe too, and is then the real cause.
            terminal.IsUnread = !isSignalled;
            if (isDisposed || cancellation.IsCancellationRequested)
            {
                return;
            }

            if (mayAbandon)
            {
                new Thread(Abandon) { IsBackground = true }.Start();
            }

            cancellation.Cancel();
        }
    }

    private void Abandon()
    {
        Thread.Sleep(Patience);

        // The progress line is still up.
        terminal.Error.Write(terminal.ShowsProgress ? ShowCursor : "");
        Environment.Exit((int)terminal.Cancelled());
    }
}
