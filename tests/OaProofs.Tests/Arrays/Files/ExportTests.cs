using OaProofs.Arrays.Files;
using OaProofs.Arrays.Statistics;
using static OaProofs.Tests.Arrays.Files.Fixtures;

namespace OaProofs.Tests.Arrays.Files;

/// <summary>Tables as statistical programs save and print them, and as the tool saves them.</summary>
public sealed class ExportTests : IDisposable
{
    private readonly TempFolder temp = new();

    public static string Input(string name) => Repository.At($"tests/OaProofs.Tests/Arrays/Files/Inputs/{name}");

    public void Dispose() => temp.Dispose();

    [Theory]
    [InlineData("packed-wide-column.txt", "24 2^3 12^1 t=2", "")]
    [InlineData("wrapped-rows.txt", "32 2^31 t=2", "")]
    [InlineData("continued-lines.m", "8 2^4 t=3", "")]
    [InlineData("one-line.json", "8 2^4 t=3", "runs on line 1\n")]
    [InlineData("wrapped-columns.txt", "16 2^15 t=2", "joined the columns under lines 1,18")]
    [InlineData("repeated-header.txt", "8 2^3 t=3", ": A, B, C\n")]
    [InlineData("blocks.csv", "8 2^3 t=3", "left out column 4 (Blocks): blocks")]
    [InlineData("treatment-label.csv", "16 2^4 t=3", ": a, b, c, d\n")]
    [InlineData("centre-points.csv", "8 2^3 t=3", "set aside 4 centre points on lines 10-13")]
    [InlineData("centre-flag.csv", "8 2^3 t=3", "set aside 2 centre points on lines 10-11")]
    [InlineData("signed.oa", "8 2^4 t=3", "")]
    [InlineData("labelled-lists.txt", "9 3^4 t=2", "factors in columns 2-5\n")]
    [InlineData("labelled-number-lists.txt", "6 2^4 t=1", "factors in columns 2-5\n")]
    [InlineData("field-positions.csv", "16 4^2 2^5 t=1", "without east and north the strength is 4: --columns 3-7\n")]
    [InlineData("proportional.csv", "16 4^2 3^2 2^1 t=0", "are proportional, so main effects are orthogonal")]
    [InlineData("conference.txt", "6 2^1 3^5 t=0", "")]
    [InlineData("header-above-rule.txt", "8 2^4 t=3", "column names on line 1")]
    [InlineData("prose-above-header.txt", "4 2^2 t=2", ": X1, X2\n")]
    public void A_file_reads_as_its_array_and_is_saved_as_it(string name, string facts, string note)
    {
        var run = Oaproofs.Run("inspect", Input(name), "--write", temp["out.csv"]);
        Assert.Contains(note, run.Output);
        Assert.DoesNotContain("transpose", run.Output);
        var design = ArrayFile.Read(Input(name)).Arrays.Single();
        Assert.Equal(facts, $"{design.Runs} {design.DescribeLevels()} t={Inspection.Of(design).Strength}");
        Assert.Equal([design], ArrayFile.Read(temp["out.csv"]).Arrays);
    }

    [Theory]
    [InlineData(",,,Factor 1,Factor 2,Factor 3,Factor 4,Response 1\nStd,Block,Run,A:a,B:b,C:c,D:d,y\n,,,C,min,,,%\n",
        "10/20", ",", "{1},Block 1,{1},{0},", "")]
    [InlineData("Design Table (randomized)\n\nRun  Blk  A  B  C  D\n", "+/-", "  ", "  {1}    1  {0}", "")]
    [InlineData("# A tibble: 8 x 4\n  a b c d\n  <dbl> <dbl> <dbl> <dbl>\n", "1/-1", " ", "{1} {0}", "")]
    [InlineData("  A B C D\n", "1/-1", " ", "{1} {0}", "class=design, type= FrF2\n")]
    [InlineData("array([", "1./-1.", ", ", "[{0}],", "])")]
    [InlineData("{\"runs\": 8,\n\"design\": [\n", "\"a\"/\"b\"", ", ", "[{0}],", "]}")]
    [InlineData("X = [", "'a'/'b'", ", ", "({0}),", "]")]
    [InlineData("X = [ % half fraction\n", "1/-1", ", ", "{0}; % run {1}", "];")]
    [InlineData("Made for this trial\nX1 X2 X3 X4\n", "0/1", " ", "{0}", "")]
    [InlineData("C1,C2,C3,C4,C5\nBlocks,A,B,C,D\n", "1/-1", ",", "1,{0}", "")]
    public void Programs_are_understood(string top, string symbols, string gap, string line, string end) =>
        Assert.Equal([Eight], Read(top + Lines(Eight, symbols, gap, line) + end).Arrays);

    [Theory]
    [InlineData("1/2", ", ", " {1}: [{0}]")]
    [InlineData("1/2", " ", "{1}: [{0}]")]
    [InlineData("1/2", ", ", "{1} [{0}]")]
    [InlineData("1/2", ",", "{1},[{0}]")]
    [InlineData("1/2", ", ", "{1}\t[{0}]")]
    [InlineData("1/2", ", ", "{1}. ({0})")]
    [InlineData("1/2", ", ", "({1}, [{0}])")]
    [InlineData("1/2", ", ", "{1}: array([{0}]),")]
    [InlineData("1/2", ", ", "[{0}] {1}.5")]
    [InlineData("1/2", ", ", "Run #{1} = {{{0}}} -> {1}.5")]
    [InlineData("False/True", ", ", "Test case {1}: [{0}]")]
    [InlineData("dry/very wet", ", ", "[{0}]")]
    [InlineData("1/2", ", ", "[{0}]\t{1}.5\tpassed")]
    [InlineData("np.int64(1)/np.int64(2)", ", ", "{1}: [{0}]")]
    [InlineData("'a, b'/'c: d'", ", ", "{1}) [{0}]")]
    [InlineData("'5\" pipe'/\"men's\"", " ", "{1}: [{0}]")]
    public void What_stands_around_a_list_takes_no_factor_with_it(string symbols, string gap, string line)
    {
        var file = Read(Lines(Eight, symbols, gap, line));
        Assert.Equal([Eight], file.Arrays);
        var bare = symbols.Split('/').Select(symbol => symbol is ['\'' or '"', .. var word, _] ? word : symbol);
        Assert.All(file.Columns, column => Assert.Equal(bare, column.Symbols));
    }

    [Theory]
    [InlineData("\"(0,5]\"/\"(5,9]\"", ",")]
    [InlineData("(a little)/(much more)", ",")]
    [InlineData("1: low/2: high", ",")]
    [InlineData("(0, 5]/(5, 9]", "\t")]
    public void Brackets_and_colons_in_levels_are_no_list(string symbols, string gap) =>
        Assert.Equal([Eight], Read(Lines(Eight, symbols, gap, $"{{1}}{gap}{{0}}")).Arrays);

    [Fact]
    public void An_interval_after_a_run_number_is_one_level() => Assert.Equal(
        [Design("00 01 10 11")], Read("age dose\n1 (0,5] 10\n2 (0,5] 20\n3 (5,9] 10\n4 (5,9] 20\n").Arrays);

    [Fact]
    public void Collapsed_levels_are_factors_even_if_no_column_is_balanced()
    {
        var collapsed = Design("00 00 01 00 00 01 10 10 11 20 20 21");
        Assert.Equal([collapsed], Read("A,B,y\n" + Lines(collapsed, "a/b/c", ",", "{0},{1}.5")).Arrays);
    }

    [Theory]
    [InlineData("ffff0000070000000400000001000100")]
    [InlineData("0000ffff000000070000000400010001")]
    public void A_JMP_table_is_named(string start) => Assert.Contains(
        "a JMP data table (.jmp) is not read; in JMP, use File > Export",
        Refusal([.. Convert.FromHexString(start), .. new byte[500]]));

    [Theory]
    [InlineData("<table><tr><td>1</td></tr></table>", "HTML is not read")]
    [InlineData("<?xml version=\"1.0\"?>\n<runs>\n0 0\n0 1\n1 0\n1 1\n</runs>", "XML is not read; open it in")]
    [InlineData("<design>\n<run A=\"0\" B=\"0\"/>\n<run A=\"0\" B=\"1\"/>\n", "export the table as CSV")]
    [InlineData("1: a, x\n2: a, y\n3: b, x\n4: b, y\n", "'1: a' in column 1 may be a run's label and a level")]
    [InlineData("1\ta,x,0\n2\ta,y,1\n3\tb,x,1\n4\tb,y,0\n", "may be a run's label and a level")]
    [InlineData("x[5] [a, x, 0]\nx[6] [a, y, 1]\nx[7] [b, x, 1]\nx[8] [b, y, 0]\n", "may be a run's label")]
    [InlineData("A,B,y\n0,0,3\n0,1,3\n1,0,3\n1,1,3\n0,0,3\n0,1,3\n1,0,4\n1,1,4\n", "column 3 (y) holds")]
    [InlineData("{\"A\": [0, 0, 1, 1],\n\"B\": [0, 1, 0, 1]}", "JSON objects are not read")]
    [InlineData("structure(c(0, 0, 1, 1,\n0, 1, 0, 1), dim = c(4L, 2L))", "R code is not read")]
    [InlineData("[[0 0]\n [0 1]\n ...\n [1 0]\n [1 1]]", "leaves out entries")]
    [InlineData("[[0, ..., 0],\n [0, ..., 1],\n [1, ..., 0],\n [1, ..., 1]]", "leaves out entries")]
    [InlineData("a b\n1 0 0\n2 0 1\n3 1 0\n4 1 1\n# i 4 more rows", "leaves out entries")]
    [InlineData("[[0, 0],\n[0, 1],\n[1, 0],\n[1, 1],", "line 1 is never closed")]
    [InlineData("X = [0 0 1 1\n0 1 0 1\n0 1 1 0\n]';", "line 1 is never closed")]
    [InlineData("[[[0,0],[0,1],[1,0],[1,1]],[[0,0],[0,1],[1,0],[1,1]]]", "several matrices")]
    [InlineData("a b\n1 0 0\n2 0 1\n3 1 0\n4 1 1\nc\n1 0\n2 1\n", "do not line up")]
    [InlineData("0 0 0\n0 0\n0 1 1\n0 1\n1 0 1\n1 0\n1 1 0\n1 1\n", "put each run whole on one line")]
    [InlineData("Block,A\niron,0\niron,1\ntin,0\ntin,1\n", "--columns 1-2 to take it as it is or --columns 2 to")]
    [InlineData("1 1\n1 3\n3 1\n3 3\n2 2\n2 2\n", "--lines 1-4 for two levels or --lines 1-6 for three")]
    [InlineData("A,B,y\n1,1,3\n1,5,3\n5,1,3\n5,5,4\n3,3,3\n3,3,3\n", "--columns 1-2 --lines 2-5 to leave")]
    [InlineData("0 0\n   0 0\n0 1\n   1 1\n1 0\n   1 0\n1 1\n   0 1\n", "as if each run were wrapped")]
    [InlineData("X <- rbind(c(0, 0),\nc(0, 1),\nc(1, 0),\nc(1, 1))", "R code is not read")]
    [InlineData("[[null, 0], [0, 1], [1, 0], [1, 1]]", "'null' only on line 1")]
    public void What_cannot_be_read_safely_is_refused(string text, string cause) =>
        Assert.Contains(cause, Refusal(text));

    [Theory]
    [InlineData("treatment,dose\na,1\na,2\nb,1\nb,2\n", 4, 2)]
    [InlineData("group,A\n1,0\n1,1\n2,0\n2,1\n", 4, 2)]
    [InlineData("-1 -1\n0 0\n1 1\n-1 -1\n0 0\n1 1\n", 6, 2)]
    [InlineData("PtType,heat,flour\n1,10,a\n1,20,a\n1,10,b\n1,20,b\n0,15,a\n0,15,b\n", 4, 2)]
    [InlineData("A;B\n0,5;1\n1,5;1\n0,5;2\n1,5;2\n1;1,5\n", 4, 2)]
    [InlineData("Pattern X1 X2 Y\n-- -1 -1 .\n-+ -1 1 .\n00 0 0 .\n+- 1 -1 .\n++ 1 1 .\n00 0 0 .\n", 4, 2)]
    [InlineData("Trial\nA B C\n0 0 0\n0 0 1\n0 1 0\n0 1 1\n\fPage 2\nTrial\nA B C\n1 0 0\n1 0 1\n1 1 0\n1 1 1", 8, 3)]
    [InlineData("C1,C2,C3\nBlocks,A,B\n1,0,0\n2,0,1\n2,1,0\n1,1,1\n", 4, 2)]
    public void Names_and_structure_decide_together(string text, int runs, int factors) =>
        Assert.Equal((runs, factors), (Read(text).Runs, Read(text).Factors));

    [Fact]
    public void Options_put_back_what_was_left_out()
    {
        Assert.Equal([4, 5, 6, 7], Columns(ArrayFile.Read(Input("blocks.csv"), new() { Columns = "Blocks,A,B,C" })));
        Assert.Equal(12, ArrayFile.Read(Input("centre-points.csv"), new() { Lines = "2-13" }).Runs);
        var chosen = Oaproofs.Run("inspect", Input("centre-points.csv"), "--columns", "A,B,C");
        Assert.Contains("kept what may be 4 centre points on lines 10-13; --lines 2-9 gives", chosen.Output);
    }

    [Fact]
    public void A_table_is_transposed_on_request()
    {
        var (across, down) = (Input("transposed.txt"), Input("one-line.json"));
        Assert.Contains("--transpose gives 8 runs of 4 balanced factors", Oaproofs.Run("inspect", across).Output);
        Assert.Equal(0, Oaproofs.Run("inspect", "--transpose", across, "-t", "3").ExitCode);
        Assert.Equal(0, Oaproofs.Run("equivalent", across, across, "--transpose").ExitCode);
        Assert.Equal(0, Oaproofs.Run("equivalent", down, across, "--transpose-b").ExitCode);
        var ragged = Refusal("0 0 1 1\n0 1 0 1\n0 1 1", new() { Transpose = true });
        Assert.Contains("line 3 ('0 1 1') looks like a factor", ragged);
    }

    [Fact]
    public void Saved_names_and_symbols_stay_text()
    {
        var source = temp.Write("in", "=A1+1\t@b\t-c, \"d\"\t2\n" + Lines(Eight, "+x/=y", "\t"));
        Oaproofs.Run("inspect", source, "--write", temp["out"]);
        Assert.StartsWith("\"'=A1+1\",\"'@b\",\"'-c, \"\"d\"\"\",X2\n\"'+x\",", File.ReadAllText(temp["out"]));
        var saved = ArrayFile.Read(temp["out"]);
        Assert.Equal([Eight], saved.Arrays);
        Assert.Equal("=A1+1", saved.Columns[0].Name);
    }

    [Theory]
    [InlineData("blocks.csv", "3-7")]
    [InlineData("centre-points.csv", "1-4")]
    [InlineData("blocks.csv", "5")]
    public void What_was_chosen_is_saved_so_that_it_needs_no_options(string name, string columns)
    {
        var file = ArrayFile.Read(Input(name), new() { Columns = columns });
        file.WriteCsv(temp["out"]);
        Assert.Equal(file.Arrays, ArrayFile.Read(temp["out"]).Arrays);
    }

    [Fact]
    public void One_array_is_saved_and_never_over_its_source()
    {
        var list = temp.Write("list", $"4 8 2\n1\n{Eight}\n2\n{Eight}\n-1\n");
        Oaproofs.Run("inspect", list, "--write", temp["out"]).AssertRefused("choose one with --array");
        Oaproofs.Run("inspect", list, "--array", "2", "--write", list).AssertRefused("would replace");
        Oaproofs.Run("inspect", list, "--array", "2", "--write", temp["out"]);
        Assert.Equal("X1,X2,X3,X4\n" + Lines(Eight, "0/1", ","), File.ReadAllText(temp["out"]));
    }
}
