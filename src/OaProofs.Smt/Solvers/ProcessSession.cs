using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using OaProofs.IO;

namespace OaProofs.Smt;

/// <summary>A solver program that stays running, and answers on its output what is written to its input.</summary>
/// <remarks>
/// Each batch of commands ends in an <c>echo</c>. Only output that is followed by that echo counts, so half an answer
/// from a program that then dies is never taken for a whole one.
/// </remarks>
internal sealed class ProcessSession : ISession
{
    public const string EndMark = "end-of-answer";
    public const string EndCommand = $"(echo \"{EndMark}\")";

    private const int LongestAnswer = 1 << 26;

    private readonly string solver;
    private readonly Process process;

    public ProcessSession(string solver, string program, string[] arguments)
    {
        this.solver = solver;
        try
        {
            process = ChildProcess.Start(new(program, arguments));
        }
        catch (Win32Exception error)
        {
            throw ProcessSolver.CannotRun(program, error);
        }

        // Errors in the commands come on standard output. The rest is dropped, lest a full pipe stop the program.
        _ = process.StandardError.BaseStream.CopyToAsync(Stream.Null);
    }

    /// <summary>
    /// Whether the program starts no others, so that one signal ends it. Killing a tree first suspends its root, which
    /// stays suspended for good if we are ended in between, as a test host is on its way out.
    /// </summary>
    public bool IsChildless { get; init; }

    public int ProcessId => process.Id;

    public bool IsRunning => !process.HasExited;

    public string Run(string commands, CancellationToken cancellation)
    {
        // The program may answer before it has read everything, so writing and reading each need a thread.
        var writing = Task.Factory.StartNew(() => Write(commands), TaskCreationOptions.LongRunning);
        var reading = Task.Factory.StartNew(ReadAnswer, TaskCreationOptions.LongRunning);
        reading.Wait(cancellation);
        var (answer, isWhole) = reading.Result;
        if (!isWhole)
        {
            throw new SolverException($"{solver} broke off its answer: '{Answers.FirstLine(answer)}'");
        }

        writing.Wait(cancellation);
        return answer;
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: !IsChildless);
        process.WaitForExit();
        process.StandardInput.BaseStream.Dispose();
        process.StandardOutput.Dispose();
        process.StandardError.Dispose();
        process.Dispose();
    }

    private void Write(string commands)
    {
        try
        {
            process.StandardInput.Write($"{commands}\n{EndCommand}\n");
        }
        catch (IOException)
        {
            // The program stopped reading, so no end mark will come.
        }
    }

    private (string Answer, bool IsWhole) ReadAnswer()
    {
        var output = process.StandardOutput;
        var text = new StringBuilder();
        var lineStart = 0;
        while (text.Length < LongestAnswer && output.Read() is >= 0 and var character)
        {
            text.Append((char)character);
            if (character != '\n')
            {
                continue;
            }

            // Z3 echoes the bare text, and cvc5 keeps its quotes.
            if (text.ToString(lineStart, text.Length - lineStart).Trim().Trim('"') == EndMark)
            {
                return (text.ToString(0, lineStart), true);
            }

            lineStart = text.Length;
        }

        return (text.ToString(), false);
    }
}
