using System.Diagnostics;
using System.Security.Cryptography;
using OaProofs.Arrays.Classification;
using OaProofs.IO;
using static OaProofs.Tests.Arrays.Classification.ClassifyCommandTests;

namespace OaProofs.Tests.Arrays.Classification;

public sealed class ClassificationFolderTests : IDisposable
{
    // Version 1 of the folder format, frozen: later releases must go on reading it.
    private const string Manifest = """
        {
          "format": "oaproofs-classification",
          "version": 1,
          "runs": 8,
          "symbols": 2,
          "strength": 2,
          "under": "isomorphism"
        }

        """;

    private const string ThreeFactors =
        "3 8 2\n1\n0 0 0\n0 0 0\n0 1 1\n0 1 1\n1 0 1\n1 0 1\n1 1 0\n1 1 0\n"
        + "2\n0 0 0\n0 0 1\n0 1 0\n0 1 1\n1 0 0\n1 0 1\n1 1 0\n1 1 1\n-1\n";

    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [Fact]
    public void A_folder_of_version_1_is_resumed()
    {
        temp.Write("run.json", Manifest);
        temp.Write("k3.oa", ThreeFactors);
        Assert.Equal([2, 2, 1, 1, 1, 0], Counts(Classify("-N 8 -t 2 --json --out", temp.Root)));
        Assert.Equal((Manifest, ThreeFactors, "8 8 0\n-1\n"), (Text("run.json"), Text("k3.oa"), Text("k8.oa")));
    }

    [Fact]
    public void A_new_folder_has_version_1()
    {
        Classify("-N 8 -t 2 --max-k 3 --out", temp["a/b"]);
        Assert.Equal((Manifest, ThreeFactors), (Text("a/b/run.json"), Text("a/b/k3.oa")));

        Classify("-N 8 -t 2 --shard 0/2 --from", temp["a/b/k3.oa"], "--out", temp["c"]);
        const string digest = "d07d043be12e21691619b0767516ab3c4f43a6c08e7470ceaf080f38189ec540";
        Assert.Contains($"\"from\": \"{digest}\",\n  \"shard\": \"2/2\",\n  \"release\": ", Text("c/run.json"));
    }

    /// <summary>Shares mix only while each class keeps its parent; else the labelling needs a new number.</summary>
    [CrossCheckTheory("some seconds")]
    [InlineData("-N 20 -t 2", "8283aca512084ded")]
    [InlineData("-N 20 -t 2 --under od", "7962084b833efcd0")]
    [InlineData("-N 18 -s 3 -t 2", "e1d8386085b2c260")]
    [InlineData("-N 40 -t 3", "816aca2178b2565f")]
    [InlineData("-N 96 -t 4 --under od", "b051034a4d032fca")]
    public void The_stored_arrays_are_those_of_the_first_release(string flags, string hashStart)
    {
        Classify($"{flags} --out", temp.Root);
        var filesByK = Directory.GetFiles(temp.Root, "k*.oa").Order().OrderBy(file => file.Length);
        byte[] stored = [.. filesByK.SelectMany(File.ReadAllBytes)];
        Assert.Equal(1, RunManifest.Labelling);
        Assert.StartsWith(hashStart, Convert.ToHexStringLower(SHA256.HashData(stored)));
    }

    [Fact]
    public void A_resumed_run_writes_what_an_unbroken_one_does_and_rewrites_nothing()
    {
        var unbroken = Classify("-N 16 -t 2 --max-k 9 --out", temp["unbroken"]);
        Classify("-N 16 -t 2 --max-k 6 --out", temp["resumed"]);
        temp.Write("resumed/k7.oa.123.partial", "7 16 55\n1\n0 0");
        File.SetLastWriteTimeUtc(temp["resumed/k6.oa"], DateTime.UnixEpoch);

        Assert.Equal(unbroken, Classify("-N 16 -t 2 --max-k 9 --out", temp["resumed"]));
        Assert.Equal(Contents("unbroken"), Contents("resumed"));
        Assert.Equal(DateTime.UnixEpoch, File.GetLastWriteTimeUtc(temp["resumed/k6.oa"]));
    }

    /// <summary>What a kill between a file and its voucher leaves, whichever of them was written first.</summary>
    [Theory]
    [InlineData("k5.oa")]
    [InlineData("k5.json")]
    [InlineData("k*.json")]
    public void A_resumed_run_has_every_voucher(string lost)
    {
        Classify("-N 16 -t 2 -k 7 --out", temp["unbroken"]);
        Classify("-N 16 -t 2 -k 5 --out", temp["killed"]);
        Array.ForEach(Directory.GetFiles(temp["killed"], lost), File.Delete);
        Classify("-N 16 -t 2 -k 7 --out", temp["killed"]);
        Assert.Equal(Contents("unbroken"), Contents("killed"));
        Assert.All([3, 4, 5, 6, 7], k => Assert.NotNull(Voucher.Find(temp[$"killed/k{k}.oa"], new(16, 2, 2))));
    }

    [Fact]
    public void A_file_never_appears_before_its_voucher()
    {
        Directory.CreateDirectory(temp["k3.json"]);
        Classify("-N 8 -t 2 --out", temp.Root).AssertRefused("k3.json");
        Assert.False(File.Exists(temp["k3.oa"]));
    }

    [Fact]
    public void A_folder_that_another_is_reading_is_read_and_left_alone()
    {
        var stored = Classify("-N 8 -t 2 -k 4 --out", temp.Root);
        File.Delete(temp["k4.json"]);
        var before = Contents("");
        using var reader = File.OpenRead(temp["run.json"]);
        Assert.Equal(stored, Classify("-N 8 -t 2 -k 4 --out", temp.Root));
        Classify("-N 8 -t 2 --json --out", temp.Root).AssertRefused("does not hold k = 5, and is read-only or in use");
        Assert.Equal(before, Contents(""));
    }

    [CrossCheckTheory("chmod, and setpriv for root")]
    [InlineData("--recursive")]
    [InlineData("--")]
    public void A_read_only_folder_is_read_as_far_as_it_goes(string depth)
    {
        var stored = Classify("-N 8 -t 2 -k 4 --out", temp["run"]);
        File.Delete(temp["run/k4.json"]);
        temp.Write("run/k5.oa.123.partial", "5 8");
        CrossCheck.Run("chmod", "", "a-w", depth, temp["run"]);

        var read = BoundByPermissions("-k", "4");
        var resumed = BoundByPermissions("--json");
        var best = BoundByPermissions("-k", "4", "--best", temp["run/best.csv"]);
        CrossCheck.Run("chmod", "", "u+w", temp["run"]);
        Assert.Equal(stored, read);
        resumed.AssertRefused("does not hold k = 5, and is read-only");
        best.AssertRefused("cannot write");

        // Permission bits bind root only once it gives up the capability to override them.
        Oaproofs BoundByPermissions(params string[] flags)
        {
            string[] command = [Oaproofs.Program, "classify", "-N", "8", "-t", "2", "--out", temp["run"], .. flags];
            ProcessStartInfo start = Environment.IsPrivilegedProcess
                ? new("setpriv", ["--bounding-set=-dac_override", "--inh-caps=-dac_override", .. command])
                : new("env", command);
            var run = ChildProcess.Run(start, "", default);
            return new(run.ExitCode, run.Output, run.Error);
        }
    }

    [CrossCheckTheory("a process to kill")]
    [InlineData("-N 24 -t 2 --max-k 7 --out", " 1350", "k6.oa")]
    [InlineData("-N 24 -t 2 --levels 4,3,2^4 --out", " 6412", "k5.oa")]
    public void A_killed_run_loses_only_the_k_in_hand(string flags, string lastCount, string lastFile)
    {
        string[] command = ["classify", .. flags.Split(' '), temp["killed"]];
        ProcessStartInfo start = new(Oaproofs.Program, command) { RedirectStandardOutput = true };
        using (var process = Process.Start(start))
        {
            while (process.StandardOutput.ReadLine() is { } line && !line.EndsWith(lastCount, StringComparison.Ordinal))
            {
            }

            process.Kill();
            process.WaitForExit();
        }

        Assert.True(File.Exists(temp[$"killed/{lastFile}"]));
        Assert.Equal(Classify(flags, temp["unbroken"]), Oaproofs.Run(command));
        Assert.Equal(Contents("unbroken"), Contents("killed"));
    }

    [Theory]
    [InlineData("-N 12 -t 2", "\"runs\" is 8 where this one's is 12")]
    [InlineData("-N 8 -t 3", "\"strength\" is 2")]
    [InlineData("-N 8 -t 2 --under od", "\"under\" is \"isomorphism\"")]
    public void Another_run_is_never_overwritten(string flags, string cause)
    {
        Classify("-N 8 -t 2 --out", temp["run"]);
        var before = Contents("run");
        Classify($"{flags} --out", temp["run"]).AssertRefused(cause);
        Assert.Equal(before, Contents("run"));
    }

    [Fact]
    public void Other_parents_or_another_share_make_another_run()
    {
        Classify("-N 8 -t 2 --out", temp["all"]);
        string[] share = ["--from", temp["all/k3.oa"], "--out", temp["share"]];
        Assert.Equal(Classify("-N 8 -t 2 --shard 1/2", share), Classify("-N 8 -t 2 --shard 1/2", share));
        Classify("-N 8 -t 2 --shard 2/2", share).AssertRefused("\"shard\" is \"1/2\"");
        Classify("-N 8 -t 2 --shard 1/2 --from", temp["all/k4.oa"], "--out", temp["share"]).AssertRefused("\"from\"");
        Classify("-N 8 -t 2 --out", temp["share"]).AssertRefused("where this one's is not set");
    }

    [Theory]
    [InlineData("k3.oa", ThreeFactors, "no run.json")]
    [InlineData("run.json", "{\"mine\": true}", "does not describe a classification")]
    [InlineData("run.json", """{"format": "oaproofs-classification", "\ud800": 1}""", "does not describe")]
    [InlineData("run.json", """{"format": "oaproofs-classification", "version": "\ud800"}""", "does not describe")]
    [InlineData("run.json", """{"format": "oaproofs-classification", "version": 1e9999999999}""", "does not describe")]
    [InlineData("run.json", "[1, 2", "does not describe a classification")]
    [InlineData("run.json", "{\"format\": \"oaproofs-classification\", \"version\": 2}", "\"version\" is 2")]
    public void Files_of_unknown_origin_are_left_alone(string name, string text, string cause)
    {
        temp.Write(name, text);
        Classify("-N 8 -t 2 --out", temp.Root).AssertRefused(cause);
        Assert.Equal([(name, text)], Contents(""));
    }

    [Theory]
    [InlineData("1 1 1\n-1\n", "", "ends inside array 2")]
    [InlineData("1 1 1\n", "1 1 0\n", "is not an OA(8, 3, 2, 2)")]
    public void A_damaged_file_is_not_resumed(string part, string damage, string cause)
    {
        temp.Write("run.json", Manifest);
        temp.Write("k3.oa", ThreeFactors.Replace(part, damage));
        Classify("-N 8 -t 2 --out", temp.Root).AssertRefused(cause);
    }

    [Fact]
    public void A_folder_in_use_or_a_file_is_refused()
    {
        using var running = ClassificationRun.Start(new(8, 2, 2), new() { Folder = temp.Root });
        Classify("-N 8 -t 2 --out", temp.Root).AssertRefused("is another run using it?");
        Classify("-N 8 -t 2 --out", temp.Write("file", "")).AssertRefused("--out needs a folder");
        Classify("-N 8 -t 2 --out", temp["file/below"]).AssertRefused("cannot write to the folder");
    }

    private string Text(string name) => File.ReadAllText(temp[name]);

    private (string, string)[] Contents(string folder) =>
        [.. Directory.GetFiles(temp[folder]).Order().Select(file => (Path.GetFileName(file), File.ReadAllText(file)))];
}
