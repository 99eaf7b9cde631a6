using System.IO.Compression;
using System.Text;
using OaProofs.Core;
using OaProofs.IO;

namespace OaProofs.Tests.IO;

public sealed class FileTests : IDisposable
{
    private const int MiB = 1 << 20;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Gzip_is_unpacked_whole_or_refused()
    {
        byte[] packed = [.. Gzip("one "u8.ToArray()), .. Gzip("two"u8.ToArray())];
        Assert.Equal("one two"u8.ToArray(), InputFile.ReadBytes(folder.Write("whole", packed), MiB));
        var single = Gzip(Encoding.ASCII.GetBytes(string.Join(' ', Enumerable.Range(0, 200))));
        Assert.All(Enumerable.Range(2, single.Length - 2), length =>
            Assert.Contains("cut short", Assert.Throws<InputException>(() =>
                InputFile.ReadBytes(folder.Write("cut", single[..length]), MiB)).Message));
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(5, 1)]
    [InlineData(100_000, 7)]
    [InlineData(100_000, 1 << 16)]
    public void Gzip_streams_in_pieces_of_any_size(int length, int piece)
    {
        var content = new byte[length];
        new Random(1).NextBytes(content);
        byte[] packed = [.. Gzip([42]), .. Gzip(content)];
        using var unpacked = InputFile.Unpack(new MemoryStream(packed));
        List<byte> read = [];
        var buffer = new byte[piece];
        while (unpacked.Read(buffer) is > 0 and var count)
        {
            read.AddRange(buffer[..count]);
        }

        Assert.Equal([42, .. content], read);
        Assert.Equal(0, unpacked.Read(buffer));
    }

    [Fact]
    public void Files_past_the_limit_are_refused_packed_or_not() =>
        Assert.All([new byte[2 * MiB], Gzip(new byte[2 * MiB])], bytes =>
        Assert.Contains("more than 1 MiB", Assert.Throws<InputException>(() =>
            InputFile.ReadBytes(folder.Write("big", bytes), MiB)).Message));

    [Fact]
    public void Text_reads_alike_in_each_encoding() => Assert.All(
        [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1],
        encoding => Assert.All([encoding.GetPreamble(), []], mark =>
            Assert.Equal("naïve", InputFile.Decode([.. mark, .. encoding.GetBytes("naïve")]))));

    [Fact]
    public void A_failed_write_leaves_the_old_file_alone()
    {
        var path = folder.Write("kept", "old");
        Assert.Throws<OperationCanceledException>(() => OutputFile.Write(path, file =>
        {
            file.Write("new");
            throw new OperationCanceledException();
        }));
        Assert.Equal([path], Directory.GetFiles(folder.Root));
        Assert.Equal("old", File.ReadAllText(path));
    }

    [Fact]
    public void Trying_a_path_changes_nothing()
    {
        var path = folder.Write("kept", "old");
        var nowhere = OperatingSystem.IsWindows() ? "NUL" : "/dev/null";
        Assert.All([path, folder["new"], nowhere], OutputFile.Check);
        OutputFile.Write(nowhere, file => file.Write("new"));
        Assert.Equal([path], Directory.GetFiles(folder.Root));
        Assert.Equal("old", File.ReadAllText(path));
    }

    [Fact]
    public void A_path_that_fails_a_write_fails_the_try()
    {
        string[] names = ["", "new/", "absent/file", new('x', 300)];
        string[] paths = ["", "/proc/file", folder.Write("file", "") + "/below", .. names.Select(name => folder[name])];
        Assert.All(paths, AssertFailsAlike);
    }

    [UnixFact("symbolic links")]
    public void So_does_a_link_that_leads_nowhere() =>
        AssertFailsAlike(File.CreateSymbolicLink(folder["link"], folder["absent/file"]).FullName);

    [UnixFact("symbolic links and /dev/fd")]
    public void A_link_or_a_pipe_is_written_to_and_not_replaced()
    {
        var target = folder.Write("target", "old");
        File.CreateSymbolicLink(folder["link"], target);
        OutputFile.Write(folder["link"], file => file.Write("new"));
        Assert.Equal((target, "new"), (new FileInfo(folder["link"]).LinkTarget, File.ReadAllText(target)));
        Assert.StartsWith("<svg", CrossCheck.Run(Oaproofs.Program, "", "atlas", "--svg", "/dev/fd/1"));
    }

    [Fact]
    public void A_bare_program_name_is_looked_up_on_the_PATH_alone()
    {
        // On Windows it is the tool itself, which would answer a question with an error, and not fail to start.
        if (OperatingSystem.IsWindows())
        {
            File.Copy(Oaproofs.Program, folder["stray-solver.exe"]);
        }
        else
        {
            Unix.Script(folder["stray-solver"], "echo stray");
        }

        var start = new System.Diagnostics.ProcessStartInfo(
            Oaproofs.Program, ["verify", "lemma-6", "--solver", "stray-solver"])
        {
            WorkingDirectory = folder.Root,
        };
        Assert.Contains("cannot run the solver", ChildProcess.Run(start, "", default).Error);
    }

    private static void AssertFailsAlike(string path) => Assert.Equal(
        Assert.Throws<InputException>(() => OutputFile.Write(path, file => file.Write("new"))).Message,
        Assert.Throws<InputException>(() => OutputFile.Check(path)).Message);

    private static byte[] Gzip(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }
}
