using System.Runtime.InteropServices;
using OaProofs.Cli;

if (args is [var command, ..])
{
    WarmUp.Start(command);
}

// The first signal cancels the work, so that child processes and partial files are cleared away; a second one kills.
using var cancellation = new CancellationTokenSource();
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Cancel);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Cancel);
using var output = new StreamWriter(Console.OpenStandardOutput(), bufferSize: 1 << 16) { NewLine = "\n" };
var terminal = new Terminal(output, Console.Error, !Console.IsOutputRedirected, !Console.IsErrorRedirected);
return Tool.Run(args, terminal, cancellation.Token);

void Cancel(PosixSignalContext signal)
{
    signal.Cancel = !cancellation.IsCancellationRequested;
    cancellation.Cancel();
}
