using OaProofs.Arrays.Classification;
using OaProofs.Arrays.Equivalence;
using OaProofs.Arrays.Files;

namespace OaProofs.Tests.Arrays.Classification;

public sealed class ClassifyCommandTests : IDisposable
{
    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    internal static Oaproofs Classify(string flags, params string[] paths) =>
        Oaproofs.Run(["classify", .. flags.Split(' '), .. paths]);

    internal static int[] Counts(Oaproofs run) =>
        [.. run.Json.GetProperty("counts").EnumerateArray().Select(count => count.GetProperty("classes").GetInt32())];

    [Fact]
    public void People_get_a_table() => Assert.Equal(
        new(0, "OA(12, k, 2, 2) up to OD-equivalence\n   k     classes\n   3           2\n   4           1\n", ""),
        Classify("-N 12 -t 2 --under od --max-k 4"));

    [Fact]
    public void Scripts_get_the_counts_up_to_the_first_zero() => Assert.Equal(
        """{"runs":9,"symbols":3,"strength":2,"under":"isomorphism","counts":[{"factors":3,"classes":1},"""
        + """{"factors":4,"classes":1},{"factors":5,"classes":0}]}""" + "\n",
        Classify("--runs 9 --symbols 3 --strength 2 --json").Output);

    [Theory]
    [InlineData("-N 9 --levels 3,3 -t 2", 1)]
    [InlineData("-N 24 --levels 4,3 -t 2", 1)]
    [InlineData("-N 12 --levels 3,2,2 -t 2 -k 2", 1)]
    [InlineData("-N 32 -k 4 -t 4 --under od", 1)]
    [InlineData("-N 6 -s 3 -k 1 -t 1", 1)]
    [InlineData("-N 10 --levels 3,3 -t 2", 0)]
    [InlineData("-N 8 --levels 3,2 -t 2", 0)]
    public void With_t_factors_there_is_the_full_factorial_or_nothing(string flags, int classes)
    {
        var run = Classify($"{flags} --audit --json --out", temp.Root);
        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        Assert.Equal([classes], Counts(run));
        Assert.Equal($"{classes}", run.Json.GetProperty("counts")[0].GetProperty("frequencyVectors").GetString());
        Assert.Equal(run, Classify($"{flags} --audit --json --out", temp.Root));
    }

    [Fact]
    public void The_full_factorial_is_the_best_array_and_the_librarys_only_list()
    {
        Assert.Equal(0, Classify("-N 9 --levels 3,3 -t 2 --best", temp["best.csv"]).ExitCode);
        var runs = File.ReadAllLines(temp["best.csv"]).Skip(1);
        Assert.Equal(["0,0", "0,1", "0,2", "1,0", "1,1", "1,2", "2,0", "2,1", "2,2"], runs);
        Assert.Equal(2, ArrayFamily.OfLevels(9, [3, 3], 2).Classify().Single().Single().Factors);
    }

    /// <summary>
    /// Each of s levels has two runs, and 0, 2, … or s of those pairs agree in the other factor. No order is always
    /// the faster: with 32 levels first, there are some 10^14 columns to try.
    /// </summary>
    [Theory]
    [InlineData("-N 16 --levels 8,2", 5)]
    [InlineData("-N 16 --levels 2,8", 5)]
    [InlineData("-N 64 --levels 2,32", 17)]
    public void The_fewest_levels_may_come_first(string flags, int classes) =>
        Assert.Equal([classes], Counts(Classify($"{flags} -t 1 --json")));

    [Theory]
    [InlineData("-N 17 -s 2 -t 2", "N = 17 is not divisible by s^t = 2^2")]
    [InlineData("-N 16 -s 200 -t 100", "N = 16 is not divisible by s^t = 200^100")]
    [InlineData("-N 12 --levels 2,3,4 -t 2", "N = 12 is not divisible by 4 * 2, a product of t level counts")]
    public void Impossible_parameters_get_a_reason_and_no_classes(string flags, string reason)
    {
        var run = Classify($"{flags} --json");
        Assert.Equal((0, reason), (run.ExitCode, run.Json.GetProperty("reason").GetString()));
        Assert.Equal([0], Counts(run));
        Assert.Contains(reason, Classify(flags).Output);
    }

    [Theory]
    [InlineData("-N 16 -t 3 --under od", "needs an even strength")]
    [InlineData("-N 18 -s 3 -t 2 --under od", "needs two levels, but s is 3")]
    [InlineData("-N 12 -t 2 --levels 3,2^4 --under od", "the levels are mixed")]
    [InlineData("-N 12 -t 2 --levels 3,2^4 -s 2", "--levels replaces -s")]
    [InlineData("-N 12 -t 2 --levels 3,2^4 -k 6", "the list of levels ends at k = 5")]
    [InlineData("-N 12 -t 3 --levels 3,2", "strength 3 needs 3 factors, but the list of levels ends at k = 2")]
    [InlineData("-N 12 -t 2 --levels 3,1,2", "a level count is 1")]
    [InlineData("-N 12 -t 2 --levels 2^2000000000", "1 to 1024 level counts")]
    [InlineData("-N 12 -t 2 -k 5 --under od --best b.csv", "does not keep the word-length pattern")]
    [InlineData("-N 12 -t 2 --best b.csv", "give -k or --levels")]
    [InlineData("-N 12 -t 2 -k 5 --best no-such/b.csv", "its folder does not exist")]
    [InlineData("-N 12 -t 2 -k 5 --best /proc/b.csv", "cannot write '/proc/b.csv'")]
    [InlineData("-N 12 -t 2 -k 5 --best b.csv --from x", "--best cannot go with --from")]
    [InlineData("-N 12 -t 2 --audit --from x", "--audit cannot go with --from")]
    [InlineData("-N 12 -t 2 --deal blocks", "--deal needs --shard")]
    [InlineData("-t 2", "-N")]
    [InlineData("-N 8", "-t")]
    [InlineData("-N 0 -t 2", "1 to 1024 runs")]
    [InlineData("-N 2048 -t 2", "1 to 1024 runs")]
    [InlineData("-N 8 -s 1 -t 2", "2 to 256 levels")]
    [InlineData("-N 8 -t 0", "a strength of 1 to")]
    [InlineData("-N 8 -t 1", "give --max-k")]
    [InlineData("-N 8 -t 2 --max-k 1", "--max-k is 1, but strength 2 needs 2 factors")]
    [InlineData("-N 8 -t 2 --shard 1/2", "--shard needs --from")]
    [InlineData("-N 8 -t 2 --from x --shard 3/2", "--shard takes I/M")]
    [InlineData("-N 8 -t 2 --from x --shard 0/0", "--shard takes I/M")]
    [InlineData("-N 8 -t 2 --from no-such.oa", "no such file")]
    public void Bad_parameters_are_refused(string flags, string cause) => Classify(flags).AssertRefused(cause);

    [Theory]
    [InlineData("-N 16 -t 2 --max-k 7", Relation.Isomorphism, 1, 3)]
    [InlineData("-N 16 -t 2 --max-k 7 --under od", Relation.OD, 0, 2)]
    [InlineData("-N 18 -s 3 -t 2 --max-k 7", Relation.Isomorphism, 1, 12)]
    public void Shares_hold_each_class_exactly_once(string flags, Relation under, int first, int shares)
    {
        Classify($"{flags} --out", temp["all"]);
        foreach (var share in Enumerable.Range(first, shares))
        {
            string[] paths = ["--from", temp["all/k5.oa"], "--out", temp[$"share{share}"]];
            Assert.Equal(0, Classify($"{flags} --shard {share}/{shares}", paths).ExitCode);
        }

        AssertSharesMakeTheWhole(6, under);
        AssertSharesMakeTheWhole(7, under);
    }

    [CrossCheckFact("GNU parallel")]
    public void Shares_run_under_GNU_parallel()
    {
        Classify("-N 20 -t 2 --max-k 10 --out", temp["all"]);
        CrossCheck.Run("parallel", "", [
            "--will-cite", "--quote", Oaproofs.Program, "classify", "-N", "20", "-t", "2", "--max-k", "10",
            "--from", temp["all/k7.oa"], "--shard", "{}/4", "--out", temp["share{}"], ":::", "1", "2", "3", "4"]);
        AssertSharesMakeTheWhole(8, Relation.Isomorphism);
        AssertSharesMakeTheWhole(10, Relation.Isomorphism);
    }

    /// <summary>A cluster's machines may differ, and all must choose the same parent for a class.</summary>
    [CrossCheckTheory("processes with other vector widths")]
    [InlineData("DOTNET_MaxVectorTBitWidth=128")]
    [InlineData("DOTNET_MaxVectorTBitWidth=512")]
    [InlineData("DOTNET_EnableHWIntrinsic=0")]
    public void The_arrays_do_not_depend_on_the_processor(string setting)
    {
        const string flags = "-N 20 -t 2 --max-k 8 --under od --out";
        Classify(flags, temp["here"]);
        CrossCheck.Run("env", "", [setting, Oaproofs.Program, "classify", .. flags.Split(' '), temp["there"]]);
        Assert.Equal(File.ReadAllText(temp["here/k8.oa"]), File.ReadAllText(temp["there/k8.oa"]));
    }

    [Fact]
    public void The_files_of_several_shares_can_start_the_next_round()
    {
        Classify("-N 16 -t 2 --max-k 5 --out", temp["all"]);
        Classify("-N 16 -t 2 --max-k 6 --shard 1/2 --from", temp["all/k5.oa"], "--out", temp["a"]);
        Classify("-N 16 -t 2 --max-k 6 --shard 2/2 --from", temp["all/k5.oa"], "--out", temp["b"]);
        var run = Classify("-N 16 -t 2 --max-k 8 --json --from", temp["a/k6.oa"], temp["b/k6.oa"]);
        Assert.Equal([55, 80], Counts(run));
    }

    [Fact]
    public void Parents_may_come_in_any_format_and_order_of_runs()
    {
        var run = Classify("-N 8 -t 2 --json --from", temp.Write("p.txt", "1 0\n0 0\n1 1\n0 1\n0 1\n1 1\n0 0\n1 0\n"));
        Assert.Equal([2, 2, 1, 1, 1, 0], Counts(run));
    }

    [Fact]
    public void Parents_must_be_inequivalent_members_of_the_family()
    {
        Classify("-N 16 -t 2 --max-k 4 --out", temp["all"]);
        var (three, four) = (temp["all/k3.oa"], temp["all/k4.oa"]);
        Classify("-N 16 -t 2 --under od --from", four).AssertRefused("are OD-equivalent");
        Classify("-N 16 -t 2 --shard 1/2 --from", three, three).AssertRefused("are isomorphic");
        Classify("-N 16 -t 3 --from", four).AssertRefused("is not an OA(16, 4, 2, 3)");
        Classify("-N 16 -s 4 -t 2 --from", four).AssertRefused("is not an OA(16, 4, 4, 2)");
        Classify("-N 20 -t 2 --from", four).AssertRefused("has 16 runs of 4 factors, where 20 of 4 are needed");
        Classify("-N 16 -t 2 --from", three, four).AssertRefused("where 16 of 3 are needed");
        Classify("-N 16 -t 2 --max-k 4 --from", four).AssertRefused("starts at k = 5");
    }

    private void AssertSharesMakeTheWhole(int factors, Relation under)
    {
        var files = Directory.GetDirectories(temp.Root, "share*").Select(share => $"{share}/k{factors}.oa");
        Assert.Equal(Forms([temp[$"all/k{factors}.oa"]]), Forms(files.Where(File.Exists)));

        IEnumerable<string> Forms(IEnumerable<string> paths) => paths
            .SelectMany(path => ArrayFile.Read(path).Arrays)
            .Select(array => DesignEquivalence.CanonicalForm(array, under).ToString())
            .Order(StringComparer.Ordinal);
    }
}
