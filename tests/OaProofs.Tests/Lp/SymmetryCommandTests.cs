using System.Diagnostics;
using System.IO.Compression;
using System.Numerics;
using System.Text;
using OaProofs.Cli.Programs;
using OaProofs.Core;
using OaProofs.IO;
using OaProofs.Lp;

namespace OaProofs.Tests.Lp;

public sealed class SymmetryCommandTests : IDisposable
{
    // As written only x and y can swap. The last row is redundant, and without it z is like them.
    private const string Hidden = "max x + y + z + 2 w\nst\n x + y + z + w <= 1\n x + y <= 3\nend\n";
    private const string Infeasible = "min x + y\nst\n x + y <= -1\nend\n";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public Task Every_output_looks_like_this()
    {
        string[] options =
        [
            "", "--generators", "--json --generators", "--only formulation --json", "--only relaxation", "--format gap",
        ];
        var outputs = new[] { Hidden, Infeasible }.SelectMany(_ => options, (model, option) =>
            $"$ oaproofs symmetry m.lp {option}".TrimEnd() + "\n"
                + Run(model, option).Output.Replace(folder["m.lp"], "m.lp"));
        return Verify(string.Join('\n', outputs));
    }

    [Fact]
    public void The_margins_hide_a_factor_of_k_plus_one()
    {
        Oaproofs.Run("model", "-k", "4", "-t", "2", "-N", "8", "-o", folder["oa.mps"]);
        var json = Oaproofs.Run("symmetry", folder["oa.mps"], "--json").Json;
        Assert.Equal("384", json.GetProperty("formulation").GetProperty("order").GetString());
        Assert.Equal("1920", json.GetProperty("relaxation").GetProperty("order").GetString());
        Assert.Equal(Enumerable.Range(0, 16).Select(run => $"f{run}"),
            json.GetProperty("variables").EnumerateArray().Select(name => name.GetString()));
    }

    [Fact]
    public void Compression_encoding_and_file_name_change_nothing()
    {
        byte[][] files =
        [
            Gzip(Encoding.UTF8.GetBytes(Models.Mps), 1),
            Gzip([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Models.CplexLp)], 1),
            [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Models.Mps)],
            Encoding.Latin1.GetBytes($"* Größe\n{Models.Mps}"),
        ];
        Assert.All(files, bytes =>
            Assert.Equal(Models.Expected, Models.Describe(ModelFile.Read(folder.Write("m", bytes)).Program)));
    }

    [CrossCheckFact("600 MiB of memory")]
    public void A_gzip_bomb_is_refused() =>
        Oaproofs.Run("symmetry", folder.Write("bomb.gz", Gzip(new byte[1 << 20], 4096)))
            .AssertRefused("MiB, the limit");

    // A cut in the last eight bytes leaves the whole text, so only the archive can tell.
    [Theory]
    [InlineData(Models.Mps)]
    [InlineData(Models.CplexLp)]
    public void A_gzip_model_is_refused_wherever_it_is_cut(string model)
    {
        var whole = Gzip(Encoding.UTF8.GetBytes(model), 1);
        Assert.All(Enumerable.Range(2, whole.Length - 2), length => Assert.Contains(
            "gzip data is damaged or cut short",
            Assert.Throws<InputException>(() => ModelFile.Read(folder.Write("m.gz", whole[..length]))).Message));
        Oaproofs.Run("symmetry", folder.Write("m.gz", whole[..^1])).AssertRefused("cut short");
    }

    [Fact]
    public void Facets_are_counted_however_many_variables_an_equation_links()
    {
        var model = $"min x0\nst\n {string.Join('+', Enumerable.Range(0, 4097).Select(j => $"x{j}"))} = 1\nend";
        Assert.Equal(4097, Run(model, "--json").Json.GetProperty("relaxation").GetProperty("facets").GetInt32());
    }

    [CrossCheckFact("some seconds")]
    public void A_limit_on_the_group_leaves_the_formulation_group_and_a_lower_bound()
    {
        var rows = Enumerable.Range(2, 8200).Select(j => $" x{j} - {j} y = 0\n");
        var model = $"min a + b\nst\n{string.Concat(rows)}end";
        var run = Run(model, "--json --only relaxation");
        var relaxation = run.Json.GetProperty("relaxation");
        Assert.Equal((2, "2"), (run.ExitCode, run.Json.GetProperty("formulation").GetProperty("order").GetString()));
        Assert.Null(relaxation.GetProperty("order").GetString());
        Assert.Equal("2", relaxation.GetProperty("lowerBound").GetString());
        Assert.Matches("past the limit .*; --only formulation", relaxation.GetProperty("reason").GetString());
        Assert.Matches(@"G\^LP is not settled: .* Its order is at least 2\.", Run(model, "").Output);
    }

    [Theory]
    [InlineData("2 p + q", "1", "G^LP is larger only because fixed variables can be swapped")]
    [InlineData("p + q", "2", "hides symmetry: on the variables that are not fixed, G^LP is 2 times as large")]
    public void Fixed_variables_do_not_count_as_hidden_symmetry(string objective, string order, string verdict)
    {
        var model = $"min {objective}\nst\n p + q + u + 2 v + 3 w >= 1\n u + v + w <= 0\n 2 p + q >= -1\nend";
        var relaxation = Run(model, "--json").Json.GetProperty("relaxation");
        Assert.Equal("[2,3,4]", relaxation.GetProperty("fixed").GetRawText());
        Assert.Equal(order, relaxation.GetProperty("orderWithoutFixed").GetString());
        Assert.Contains(verdict, Run(model, "").Output);
    }

    [Theory]
    [InlineData(Hidden, "", "has the model and 2 rows to break G^LP", 2)]
    [InlineData(Hidden, "--only formulation", "has the model and 1 row to break the formulation group", 1)]
    [InlineData("min x + 2 y\nst\n x + y >= 1\nend", "", "unchanged, since G^LP is trivial", 0)]
    [InlineData("min x + 2 y\nst\n x + y <= 0\nend", "", "unchanged, since G^LP moves only fixed variables", 0)]
    [InlineData(Infeasible, "", "unchanged, since it is infeasible", 0)]
    public void Breaking_says_what_it_wrote(string model, string options, string words, int rows)
    {
        Assert.Contains(words, Run(model, $"{options} --break {folder["out.mps"]}").Output);
        var written = ModelFile.Read(folder["out.mps"]).Program;
        Assert.Equal(Models.Parse(model).Constraints.Count + rows, written.Constraints.Count);
    }

    [Theory]
    [InlineData("")]
    [InlineData("--json")]
    [InlineData("--format gap")]
    public void An_infeasible_model_is_told_that_rounding_may_be_the_cause(string options)
    {
        const string Rounded =
            "min x\nst\n 3 x + 3 y = 2\nbounds\n x <= 0.333333333333333\n y <= 0.333333333333333\nend";
        Assert.Matches("arithmetic is exact.*rounded decimals", Run(Rounded, options).Output);
    }

    [Fact]
    public void A_group_of_another_program_is_no_place_to_start() => Assert.Throws<ArgumentException>(() =>
        Relaxation.Of(Models.Parse(Hidden), new() { KnownSubgroup = FormulationGroup.Of(Models.Parse(Infeasible)) }));

    [Fact]
    public void A_file_that_cannot_be_written_leaves_the_groups() => AssertGroupsAreLeft("missing/out.lp");

    [LinuxFact("/dev/full")]
    public void So_does_a_full_disk()
    {
        File.CreateSymbolicLink(folder["full.lp"], "/dev/full");
        AssertGroupsAreLeft("full.lp");
    }

    private void AssertGroupsAreLeft(string name)
    {
        var run = Run(Hidden, $"--json --break {folder[name]}");
        Assert.Equal((2, "6"), (run.ExitCode, run.Json.GetProperty("relaxation").GetProperty("order").GetString()));
        Assert.False(run.Json.TryGetProperty("break", out _));
        Assert.Contains("cannot write", run.Error);
    }

    [Theory]
    [InlineData("--timeout 0", "--timeout must be from 1")]
    [InlineData("--break out.txt", "must end in .mps or .lp")]
    public void Bad_options_are_refused(string options, string cause) => Run(Hidden, options).AssertRefused(cause);

    [Fact]
    public void Running_out_of_memory_is_one_line()
    {
        var sum = string.Join('+', Enumerable.Range(0, 200_000).Select(j => $"x{j}"));
        var model = folder.Write("m.lp", $"min {sum}\nend");
        var start = new ProcessStartInfo(Oaproofs.Program, ["symmetry", model]);
        start.Environment["DOTNET_GCHeapHardLimit"] = "0x1000000";
        var run = ChildProcess.Run(start, "", CancellationToken.None);
        new Oaproofs(run.ExitCode, run.Output, run.Error).AssertRefused("not enough memory");
    }

    [Theory]
    [InlineData(35)]
    [InlineData(36)]
    [InlineData(5000)]
    public void Long_orders_keep_their_digits(int zeros)
    {
        var order = 7 * BigInteger.Pow(10, zeros) + 3;
        Assert.Equal($"7{new string('0', zeros - 1)}3", OrderText.Full(order));
        Assert.Equal(zeros < 36 ? OrderText.Full(order) : $"7.00000...e{zeros}", OrderText.Short(order));
    }

    [Fact]
    public void Notes_go_to_standard_error_and_names_stay_text()
    {
        var run = Run("ROWS\n L r\nCOLUMNS\n m 'MARKER' 'INTORG'\n a\x1b[2J r 1\n [/]\\ r 1\nENDATA", "--generators");
        Assert.Contains("line 5: an integer variable with no entry under BOUNDS is read as binary", run.Error);
        Assert.Contains(@"(a\u001b[2J [/]\)", run.Output);
    }

    [Fact]
    public void Two_formats_at_once_are_refused() => Run(Hidden, "--json --format gap").AssertRefused("not both");

    [CrossCheckFact("gap")]
    public void Gap_finds_the_same_orders()
    {
        Oaproofs.Run("model", "-k", "6", "-t", "2", "-N", "8", "-o", folder["oa.lp"]);
        var script = Oaproofs.Run("symmetry", folder["oa.lp"], "--format", "gap").Output;
        var file = folder.Write("oa.g", $"{script}Print(Size(F), \" \", Size(G), \" \", IsSubgroup(G, F), \"\\n\");");
        Assert.EndsWith("46080 322560 true", CrossCheck.Run("gap", "", "-q", "-b", file).Trim());
    }

    /// <summary>One gzip member, repeated.</summary>
    private static byte[] Gzip(byte[] content, int copies)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            gzip.Write(content);
        }

        return [.. Enumerable.Repeat(packed.ToArray(), copies).SelectMany(member => member)];
    }

    private Oaproofs Run(string model, string options) =>
        Oaproofs.Run(
            ["symmetry", folder.Write("m.lp", model), .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);
}
