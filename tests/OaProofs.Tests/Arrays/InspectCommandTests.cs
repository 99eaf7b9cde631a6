using OaProofs.Cli;
using OaProofs.Tests.Arrays.Equivalence;
using static OaProofs.Tests.Arrays.Files.Fixtures;

namespace OaProofs.Tests.Arrays;

public sealed class InspectCommandTests : IDisposable
{
    /// <summary>So that a slow machine finds the same groups.</summary>
    private static readonly string[] Patient = ["--timeout", "600"];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public Task A_wrong_run_is_named_with_its_columns()
    {
        var table = "Trial 7\nrun,A,B,C,D,y\n" + Lines(Eight, "lo/hi", ",", "{1},{0},{1}.5");
        var run = Inspect(table.Replace("6,hi,lo,hi,lo", "6,hi,hi,hi,hi"), "-t", "2");
        Assert.Equal(1, run.ExitCode);
        return Verify(run.Output.Replace(folder["a"], "trial.csv"));
    }

    [Fact]
    public Task Json_keeps_its_keys() =>
        Verify(Inspect("A,B,C,y\n0,0,0,1.5\n0,1,1,2.5\n1,0,1,3.5\n1,1,1,4.5\n", "--json", "--list-j", "3").Output);

    [Fact]
    public void Json_has_the_exact_facts()
    {
        var array = Inspect(Lines(Twelve.Project([0, 1, 2, 3]), "+/-", ""), "--json").Json.GetProperty("arrays")[0];
        Assert.Equal(
            ["12", "4", "[2,2,2,2]", "2", "3", """["1","0","0","4/9","1/9"]"""],
            Values(array, "runs factors levels strength index wordLengthPattern"));

        // The Mathieu group M11.
        var whole = Inspect(Lines(Twelve, "+/-", ""), "--json").Json.GetProperty("arrays")[0];
        Assert.Equal("7920", whole.GetProperty("automorphismGroupOrder").GetString());
    }

    [Fact]
    public void Mixed_levels_have_no_single_index_and_no_J()
    {
        var array = Inspect("000\n011\n002\n110\n101\n112\n", "--json").Json.GetProperty("arrays")[0];
        Assert.Equal(
            ["[2,2,3]", "1", "null", "[2,3]", "null"],
            Values(array, "levels strength index indices jCharacteristics"));
    }

    [Theory]
    [InlineData("0", 0)]
    [InlineData("2", 0)]
    [InlineData("3", 1)]
    [InlineData("5", 1)]
    public void The_exit_code_says_whether_every_array_has_the_strength(string strength, int code)
    {
        var list = $"4 8 2\n1\n{Eight}\n2\n{Design("0000 0011 0100 0111 1001 1010 1101 1110")}\n-1\n";
        Assert.Equal(code, Inspect(list, "-t", strength).ExitCode);
        Assert.Equal(code, Inspect(list, "-t", strength, "--json").ExitCode);
        Assert.Equal(strength == "5" ? 1 : 0, Inspect(list, "-t", strength, "--array", "1").ExitCode);
    }

    [Theory]
    [InlineData("00 00 11 11", "II", "2")]
    [InlineData("000 011 101 110", "III", "3")]
    [InlineData("0000 1001 0101 1100 0011 1010 0110 1111", "IV", "4")]
    [InlineData("00 01 10 11", "full factorial", "null")]
    public void The_resolution_is_the_length_of_the_shortest_word(string runs, string text, string json)
    {
        Assert.Contains($"\nresolution        {text}\n", Inspect($"{Design(runs)}").Output);
        Assert.Equal([json], Values(Inspect($"{Design(runs)}", "--json").Json.GetProperty("arrays")[0], "resolution"));
    }

    [Theory]
    [InlineData("", "--columns 2-5")]
    [InlineData("1,0,0,0,0\n2,0,0,0,0\n", "--columns 2-5 --lines 2-9")]
    public void The_flags_for_an_omission_give_its_strength(string centre, string flags)
    {
        var runs = Lines(Eight, "1/-1", ",").Split('\n')[..^1].Select((run, i) => $"{(i / 2) + 1},{run}\n");
        var table = $"Day,A,B,C,D\n{string.Concat(runs)}{centre}";
        Assert.Contains($"\n  without Day the strength is 3: {flags}\n", Inspect(table).Output);
        Assert.Equal(0, Inspect(table, ["-t", "3", .. flags.Split(' ')]).ExitCode);
        Assert.Equal(
            ["""[{"factors":[0],"strength":3}]"""],
            Values(Inspect(table, "--json").Json.GetProperty("arrays")[0], "omissions"));
    }

    [Fact]
    public void A_group_that_is_not_found_in_time_is_unknown()
    {
        var file = folder.Write("a", $"{Eight}");
        var run = Oaproofs.RunBy(new HastyClock(), "inspect", file, "--timeout", "1", "-t", "2");
        Assert.Equal(0, run.ExitCode);
        Assert.EndsWith("automorphisms     unknown after 1 s; --timeout gives more time\n", run.Output);
    }

    [Fact]
    public void A_script_that_sets_no_limit_is_never_given_an_unknown_group()
    {
        var file = folder.Write("a", $"{Eight}");
        Assert.Contains("automorphisms     unknown", Oaproofs.RunBy(new HastyClock(), "inspect", file).Output);
        var array = Oaproofs.RunBy(new HastyClock(), "inspect", file, "--json").Json.GetProperty("arrays")[0];
        Assert.NotNull(array.GetProperty("automorphismGroupOrder").GetString());
    }

    [Fact]
    public void An_unknown_group_is_null_and_leaves_the_exit_code_alone()
    {
        var list = $"4 8 2\n1\n{Eight}\n2\n{Eight}\n-1\n";
        var run = Inspect(list, "--timeout", "0", "--json");
        Assert.Equal(0, run.ExitCode);
        Assert.Equal(["3", "null"], Values(run.Json.GetProperty("arrays")[1], "strength automorphismGroupOrder"));
        Assert.Contains("The automorphisms of 2 arrays are unknown", Inspect(list, "--timeout", "0").Output);
        Assert.Equal(1, Inspect(list, "--timeout", "0", "-t", "4").ExitCode);
    }

    [Fact]
    public void All_else_is_printed_before_the_group_is_sought_and_cancelling_is_no_timeout()
    {
        using CancellationTokenSource cancellation = new();
        using FlushWatcher output = new(cancellation.Cancel);
        string[] arguments = ["inspect", folder.Write("a", $"{Eight}"), "-t", "3"];
        Assert.Equal(130, Tool.Run(arguments, new(output, TextWriter.Null), cancellation.Token));
        Assert.EndsWith("The array has strength 3.", $"{output}".TrimEnd());
    }

    [Fact]
    public void A_Hadamard_matrix_that_is_not_normalised_is_recognised() =>
        Assert.Contains("11 factors and strength 2", Inspect(Lines(Designs.Paley(11), "+/-", "")).Output);

    [Theory]
    [InlineData("-t -1", "0 or more")]
    [InlineData("--timeout -1", "--timeout must be from 0")]
    [InlineData("--list-j 5", "a number from 1 to 4")]
    [InlineData("--array 2", "holds 1 array, so there is no --array 2")]
    [InlineData("--lines 3-1", "'3-1' is not a number from 1 or a range")]
    [InlineData("--separator dot", "--separator takes")]
    [InlineData("--columns 1 --columns 2", "--columns is given 2 times for 1 file")]
    public void Bad_options_are_refused(string options, string cause) =>
        Inspect($"{Eight}", options.Split(' ')).AssertRefused(cause);

    [Fact]
    public void A_bad_file_prints_no_results()
    {
        Inspect($"4 8 2\n1\n{Eight}\n2\n0 0 0 0\n{new string(' ', 64)}", "--json").AssertRefused("ends inside array 2");
        Oaproofs.Run("inspect", folder["missing"]).AssertRefused("no such file");
        Oaproofs.Run("inspect", folder.Root).AssertRefused("a folder");
    }

    private static IEnumerable<string> Values(System.Text.Json.JsonElement json, string keys) =>
        keys.Split(' ').Select(key => json.GetProperty(key).GetRawText());

    private Oaproofs Inspect(string text, params string[] options) =>
        Oaproofs.Run(["inspect", folder.Write("a", text), .. options, .. options.Contains("--timeout") ? [] : Patient]);

    private sealed class FlushWatcher(Action onFlush) : StringWriter
    {
        public override void Flush() => onFlush();
    }
}
