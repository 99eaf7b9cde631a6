using System.Runtime.InteropServices;

namespace OaProofs.Cli.Output;

/// <summary>What .NET does not offer of the standard streams on Windows.</summary>
internal static class WindowsConsole
{
    private const int StandardOutput = -11, StandardError = -12;
    private const int VirtualTerminalProcessing = 4;

    // FILE_PIPE_LOCAL_INFORMATION is ten 32-bit numbers, of which the ninth is the state of the pipe.
    private const int PipeLocalInformation = 24, PipeFields = 10, PipeState = 8, Closing = 4;

    /// <summary>Has the console obey escape sequences. An old one cannot, and would show them as text.</summary>
    public static bool TryEnableEscapes(bool ofError)
    {
        var stream = GetStdHandle(ofError ? StandardError : StandardOutput);
        return GetConsoleMode(stream, out var mode) && SetConsoleMode(stream, mode | VirtualTerminalProcessing);
    }

    public static bool IsOutputPipeClosed()
    {
        var fields = new int[PipeFields];
        var status = NtQueryInformationFile(
            GetStdHandle(StandardOutput), new nint[2], fields, PipeFields * sizeof(int), PipeLocalInformation);
        return status == 0 && fields[PipeState] == Closing;
    }

    [DllImport("kernel32")]
    private static extern nint GetStdHandle(int stream);

    [DllImport("kernel32")]
    private static extern bool GetConsoleMode(nint console, out int mode);

    [DllImport("kernel32")]
    private static extern bool SetConsoleMode(nint console, int mode);

    [DllImport("ntdll")]
    private static extern int NtQueryInformationFile(
        nint file, [Out] nint[] statusBlock, [Out] int[] information, int length, int informationClass);
}
