using OaProofs.Arrays.Classification;
using static OaProofs.Tests.Arrays.Classification.ClassifyCommandTests;

namespace OaProofs.Tests.Arrays.Classification;

public sealed class ShareTests : IDisposable
{
    private const string Mixed = "-N 16 -t 2 --levels 4,2^6";

    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [Theory]
    [InlineData("cyclic", true)]
    [InlineData("blocks", true)]
    [InlineData("blocks", false)]
    public void Shares_of_mixed_levels_add_up(string deal, bool hasVoucher)
    {
        Classify($"{Mixed} -k 5 --out", temp["all"]);
        Share(1, $"--deal {deal}");
        if (!hasVoucher)
        {
            File.Delete(temp["all/k5.json"]);
        }

        string[] shares = [temp["1"], Share(3, $"--deal {deal}"), Share(2, $"--deal {deal}")];
        Assert.Equal([65, 110], Counts(Oaproofs.Run(["tally", "-k", "7", "--json", .. shares])));
        Assert.Equal([65, 110], Counts(Oaproofs.Run(["tally", "--json", .. shares])));
    }

    [Fact]
    public void Shares_are_finished_at_the_end_of_their_latest_list_of_equal_levels()
    {
        Classify("-N 16 -t 2 -k 5 --out", temp["all"]);
        Extend("--levels 2^7", 1, 2);
        Assert.Equal([27, 55], Counts(Tally()));
        Extend("--levels 2^8", 1);
        Tally().AssertRefused("2 is unfinished: it has no k8.oa");
        Extend("--levels 2^8", 2);
        Assert.Equal([27, 55, 80], Counts(Tally()));
        Extend("-k 8", 1, 2);
        Tally().AssertRefused("is unfinished: it has no k9.oa");

        void Extend(string flags, params int[] shares) => Assert.All(shares, i => Assert.Empty(
            Classify($"-N 16 -t 2 {flags} --shard {i}/2 --from", temp["all/k5.oa"], "--out", temp[$"{i}"]).Error));

        Oaproofs Tally() => Oaproofs.Run("tally", "--json", temp["1"], temp["2"]);
    }

    [Fact]
    public void An_unsound_set_of_shares_is_refused()
    {
        Classify($"{Mixed} -k 5 --out", temp["all"]);
        string[] two = [Share(1, "-k 7"), Share(2, "-k 7")];
        Tally().AssertRefused("missing 1 share: 3/3");
        Tally(two[0]).AssertRefused("share 1/3 is repeated");
        Tally(temp["all"]).AssertRefused("not a share");
        Tally(temp["none"]).AssertRefused("is not a folder with a run.json");
        Tally(Share(3, "-k 6")).AssertRefused("is unfinished: it has no k7.oa");
        Oaproofs.Run(["tally", .. two, temp["3"]]).AssertRefused("is unfinished: it has no k7.oa");
        var third = Share(3, "-k 7");
        Oaproofs.Run(["tally", "-k", "8", .. two, third]).AssertRefused("the list of levels ends at k = 7");
        File.WriteAllText(temp["3/k7.oa"], File.ReadAllText(temp["3/k7.oa"])[..^30]);
        Tally(third).AssertRefused("k7.oa");
        Directory.Delete(third, recursive: true);
        Tally(Share(3, "--deal blocks")).AssertRefused("its \"deal\" is \"blocks\"");

        Oaproofs Tally(params string[] more) => Oaproofs.Run(["tally", "-k", "7", .. two, .. more]);
    }

    [Fact]
    public void A_voucher_holds_only_for_its_own_bytes_and_family()
    {
        Classify("-N 16 -t 2 -k 4 --out", temp.Root);
        ArrayFamily family = new(16, 2, 2);
        Assert.Equal(5, Voucher.Find(temp["k4.oa"], family).Classes);
        Assert.Null(Voucher.Find(temp["k4.oa"], new(16, 2, 3)));

        var lines = File.ReadAllLines(temp["k4.oa"]);
        Array.Copy(lines, 2, lines, 19, 16);
        File.WriteAllLines(temp["k4.oa"], lines);
        Classify("-N 16 -t 2 --shard 2/2 --from", temp["k4.oa"]).AssertRefused("are isomorphic");
        Classify("-N 16 -t 2 -k 5 --out", temp.Root);
        Assert.Null(Voucher.Find(temp["k5.oa"], family));

        File.Delete(temp["k4.json"]);
        Classify("-N 16 -t 2 -k 4 --out", temp.Root);
        Assert.False(File.Exists(temp["k4.json"]));
    }

    /// <summary>Release 1.0.0 wrote the folders in FirstRelease.</summary>
    [Fact]
    public void The_first_releases_share_resumes_and_adds_up_with_a_new_one()
    {
        Thaw("FirstRelease");
        Assert.Equal([3, 5, 11], Counts(Classify("-N 16 -t 2 -k 5 --json --out", temp["all"])));
        Assert.Equal((0, 0), (Resume(1).ExitCode, Resume(2).ExitCode));
        string[] tally = ["tally", "-k", "7", "--json", temp["share1"], temp["share2"]];
        Assert.Equal([11, 27, 55], Counts(Oaproofs.Run(tally)));

        var manifest = File.ReadAllText(temp["share2/run.json"]);
        temp.Write("share2/run.json", manifest.Replace("\"1.0.0\"", "\"9.0.0\""));
        Assert.Equal(0, Resume(2).ExitCode);
        temp.Write("share2/run.json", manifest.Replace("\"labelling\": 1", "\"labelling\": 2"));
        Resume(2).AssertRefused("\"labelling\" is 2");
        Oaproofs.Run(tally).AssertRefused("\"labelling\" is 2");

        Oaproofs Resume(int i) =>
            Classify($"-N 16 -t 2 -k 7 --shard {i}/2 --from", temp["all/k4.oa"], "--out", temp[$"share{i}"]);
    }

    /// <summary>The second release wrote these, with vouchers and mixed levels.</summary>
    [Fact]
    public void The_second_releases_vouchers_hold_and_its_shares_add_up()
    {
        Thaw("SecondRelease");
        Assert.Equal(2, Voucher.Find(temp["all/k3.oa"], ArrayFamily.OfLevels(12, [3, 2, 2, 2], 2)).Classes);
        Assert.Equal([3], Counts(Oaproofs.Run("tally", "--json", temp["share"])));

        var voucher = File.ReadAllText(temp["all/k3.json"]);
        File.Delete(temp["all/k3.json"]);
        Assert.Equal([2, 3], Counts(Classify("-N 12 -t 2 --levels 3,2^3 --json --out", temp["all"])));
        Assert.Equal(voucher, File.ReadAllText(temp["all/k3.json"]));
    }

    private void Thaw(string name)
    {
        var frozen = Repository.At($"tests/OaProofs.Tests/Arrays/Classification/{name}");
        foreach (var file in Directory.GetFiles(frozen, "*", SearchOption.AllDirectories))
        {
            var copy = temp[Path.GetRelativePath(frozen, file)];
            Directory.CreateDirectory(Path.GetDirectoryName(copy));
            File.Copy(file, copy);
        }
    }

    private string Share(int index, string flags)
    {
        var run = Classify($"{Mixed} {flags} --shard {index}/3 --from", temp["all/k5.oa"], "--out", temp[$"{index}"]);
        Assert.Equal(0, run.ExitCode);
        return temp[$"{index}"];
    }
}
