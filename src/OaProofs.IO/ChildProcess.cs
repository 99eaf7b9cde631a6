using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace OaProofs.IO;

/// <summary>What another program printed, and how it ended.</summary>
public sealed class ChildProcess
{
    private const int MaxChars = 1 << 26;
    private const int PollMilliseconds = 50;

    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    private ChildProcess(int exitCode, string output, string error)
    {
        ExitCode = exitCode;
        Output = output;
        Error = error;
    }

    /// <summary>Its exit code.</summary>
    public int ExitCode { get; }

    /// <summary>Its standard output, up to 2^26 characters.</summary>
    public string Output { get; }

    /// <summary>Its standard error, up to 2^26 characters.</summary>
    public string Error { get; }

    /// <summary>Starts a program with its three streams redirected. A bare name is looked up on the PATH.</summary>
    /// <exception cref="Win32Exception">It could not be started.</exception>
    public static Process Start(ProcessStartInfo start)
    {
        ArgumentNullException.ThrowIfNull(start);
        start.FileName = OnPath(start.FileName);
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;

        // Windows would otherwise go by the console's code page.
        start.StandardInputEncoding ??= Utf8;
        start.StandardOutputEncoding ??= Utf8;
        start.StandardErrorEncoding ??= Utf8;
        return Process.Start(start) ?? throw new Win32Exception($"{start.FileName} did not start");
    }

    /// <summary>Runs a program to its end.</summary>
    /// <param name="start">The program, as for <see cref="Start"/>.</param>
    /// <param name="input">Its standard input.</param>
    /// <param name="cancellation">Kills it and its children.</param>
    /// <exception cref="Win32Exception">It could not be started.</exception>
    public static ChildProcess Run(ProcessStartInfo start, string input, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(input);
        using var process = Start(start);
        try
        {
            // Own threads, because callers may have filled the pool with threads that wait here.
            var output = OnThread(() => Drain(process.StandardOutput));
            var error = OnThread(() => Drain(process.StandardError));
            var fed = OnThread(() => Feed(process.StandardInput, input));
            Task.WaitAll([output, error, fed], cancellation);
            while (!process.WaitForExit(PollMilliseconds))
            {
                cancellation.ThrowIfCancellationRequested();
            }

            return new(process.ExitCode, output.Result, error.Result);
        }
        finally
        {
            if (!process.HasExited)
            {
                // On Windows its files cannot be deleted until it has gone.
                process.Kill(entireProcessTree: true);
                process.WaitForExit();
            }
        }
    }

    // .NET tries the current folder first, where a stray "z3" or "coqc" would be run and believed. A shell does not.
    private static string OnPath(string program)
    {
        if (Path.GetFileName(program) != program)
        {
            return program;
        }

        var hasExtension = program.EndsWith(".exe", StringComparison.OrdinalIgnoreCase);
        var file = OperatingSystem.IsWindows() && !hasExtension ? $"{program}.exe" : program;
        var path = Environment.GetEnvironmentVariable("PATH") ?? "";
        var folders = path.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        return folders.Select(folder => Path.Combine(folder.Trim('"'), file)).FirstOrDefault(File.Exists)
            ?? throw new Win32Exception($"{program} is not on the PATH");
    }

    private static Task<T> OnThread<T>(Func<T> work) => Task.Factory.StartNew(work, TaskCreationOptions.LongRunning);

    private static string Drain(StreamReader reader)
    {
        var text = new StringBuilder();
        var buffer = new char[1 << 14];
        while (reader.Read(buffer) is > 0 and var count)
        {
            text.Append(buffer, 0, Math.Min(count, MaxChars - text.Length));
        }

        return text.ToString();
    }

    private static bool Feed(StreamWriter writer, string input)
    {
        try
        {
            writer.Write(input);
            writer.Close();
            return true;
        }
        catch (IOException)
        {
            // The program stopped reading; its output and exit code say why.
            return false;
        }
    }
}
