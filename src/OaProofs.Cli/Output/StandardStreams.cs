using System.Text;

namespace OaProofs.Cli.Output;

/// <summary>The process's own standard output and error, as a <see cref="Terminal"/>.</summary>
internal static class StandardStreams
{
    private const int BufferSize = 1 << 16;

    public static Terminal Open()
    {
        var (isOutShown, isErrorShown) = (!Console.IsOutputRedirected, !Console.IsErrorRedirected);
        var isWindows = OperatingSystem.IsWindows();
        if (isWindows && (isOutShown || isErrorShown))
        {
            // .NET then writes to a console in UTF-16, whatever its code page, and leaves that page as it is.
            Console.OutputEncoding = Encoding.Unicode;
        }

        var output = Writer(Console.OpenStandardOutput(), isWindows && isOutShown);
        var error = Writer(Console.OpenStandardError(), isWindows && isErrorShown);
        error.AutoFlush = true;
        return new(
            output,
            TextWriter.Synchronized(error),
            isOutShown && (!isWindows || WindowsConsole.TryEnableEscapes(ofError: false)),
            isErrorShown && (!isWindows || WindowsConsole.TryEnableEscapes(ofError: true)));
    }

    private static StreamWriter Writer(Stream stream, bool isWindowsConsole)
    {
        Encoding encoding = isWindowsConsole
            ? new UnicodeEncoding(bigEndian: false, byteOrderMark: false)
            : new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        return new(stream, encoding, BufferSize) { NewLine = "\n" };
    }
}
