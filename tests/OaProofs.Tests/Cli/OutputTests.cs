using System.Diagnostics;
using OaProofs.Cli;
using OaProofs.IO;

namespace OaProofs.Tests.Cli;

public sealed class OutputTests : IDisposable
{
    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    /// <summary>The work is cancelled from the start, so a command that began it would exit 130.</summary>
    [Theory]
    [InlineData("find -k 7 -t 4 -N 80 -o")]
    [InlineData("find -k 7 -t 4 -N 80 --certificate")]
    [InlineData("group -k 6 -t 2 --certificate")]
    [InlineData("model -k 6 -t 2 -N 8 -o")]
    public void A_file_that_cannot_be_written_is_refused_before_the_work(string command)
    {
        var path = temp[$"{new string('x', 300)}.lp"];
        using StringWriter output = new(), error = new();
        var code = Tool.Run([.. command.Split(' '), path], new(output, error), new(canceled: true));
        new Oaproofs(code, $"{output}", $"{error}").AssertRefused("cannot write");
    }

    /// <summary>Each would run for many minutes. The last two print nothing until then.</summary>
    [Theory]
    [InlineData("classify -N 32 -t 2", 1)]
    [InlineData("classify -N 32 -t 2 --json", 0)]
    [InlineData("find -k 11 -t 4 -N 192 --timeout 3600", 0)]
    public async Task A_closed_pipe_stops_the_work_in_silence(string command, int linesRead)
    {
        using var process = ChildProcess.Start(new ProcessStartInfo(Oaproofs.Program, command));
        try
        {
            for (var line = 0; line < linesRead; line++)
            {
                Assert.NotNull(await process.StandardOutput.ReadLineAsync());
            }

            process.StandardOutput.Close();
            await process.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(2));
            Assert.Equal((141, ""), (process.ExitCode, await process.StandardError.ReadToEndAsync()));
        }
        finally
        {
            process.Kill();
        }
    }
}
