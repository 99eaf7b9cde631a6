using System.Text;
using OaProofs.Arrays.Files;
using static OaProofs.Tests.Arrays.Files.Fixtures;

namespace OaProofs.Tests.Arrays.Files;

public class TableTests
{
    private const string Baking = """
        run,flour,heat,time,rise
        1,rye,180,9:00,4.1
        2,wheat,180,9:00,5
        3,rye,220,9:00,4.1
        4,wheat,220,9:00,6.2
        5,rye,180,14:00,3.9
        6,wheat,180,14:00,5.5
        7,rye,220,14:00,4.4
        8,wheat,220,14:00,7

        """;

    private static readonly string Plain = Lines(Eight, "0/1", " ");

    [Theory]
    [InlineData("", "0/1", " ", "{0}", "")]
    [InlineData("", "1/2", "\t", "{0}\t", "\n\n")]
    [InlineData("", "0/1", "", "{0}", "Table 3 in Chapter 5")]
    [InlineData("OA(8, 4, 2, 3)\n", "+/-", "", "{0}", "")]
    [InlineData("", "+/\u2212", " ", "{1}  {0}", "")]
    [InlineData("", "1.000000000000000000e+00/-1.0", " ", "{0}", "")]
    [InlineData("8 4\n", "0/1", " ", "{0}", "")]
    [InlineData("1,2,3,4\r\n", "1/2", ",", "{0}\r", "")]
    [InlineData("RUNS = 8\nFACTORS = 4\n\nX X X X\n1 2 3 4\n-------\n", "1/2", " ", "{0}", "END\n")]
    [InlineData("1 = 1 + 234\n2 = 2 + 134\n3 = 3 + 124\n4 = 4 + 123\n\nA B C D\n", "+1/-1", "  ", " {0}", "")]
    [InlineData("\"\",\"A\",\"B\",\"C\",\"D\",\"y\"\n", "1/-1", ",", "\"{1}\",{0},1{1}.5", "")]
    [InlineData("sep=;\nA;B;C;D;y\n", "0,5/1,5", ";", "{0};{1},25", ";;;;\n")]
    [InlineData("Trial 7,,,,\n\nA,B,C,D,y\n-,-,-,-,kg\n", "very dry/very wet", ", ", "{0}, {1}", "Total,,,,36\n")]
    [InlineData("A,B,C,D,\"yield,\nper \"\"plot\"\"\"\n", "\"a, b\"/\"c, d\"", ",", "{0},", "")]
    [InlineData("A,B,C,D\n", "5\"/6\"", ",", "{0}", "")]
    [InlineData("A,B,C,D\n", "A/B", ",", "{0}", "")]
    [InlineData("```\n| A | B | C | D |\n|---|:-:|---|---|\n", "high/low", " | ", "| {0} |", "```\n")]
    [InlineData("[\n", "0/1", ", ", " [{0}],", "]\n")]
    [InlineData("     [,1] [,2] [,3] [,4]\n", "1/-1", "   ", "[{1},]  {0}", "")]
    [InlineData("\\begin{tabular}\n", "$+$/$-$", " & ", "{0} \\\\\n\\hline", "\\end{tabular}")]
    [InlineData("A = [", "0/1", " ", "{0};", "]")]
    [InlineData("array([", "0/1", ", ", "[{0}],", "])")]
    [InlineData("# made by hand\n# 0 0 0 0\n", "0/1", " ", "{0}", "# 1 1 1 1\n")]
    [InlineData("A B C D y\n", "1/2", " ", "{0} {1},5", "")]
    [InlineData("A,B,C,D,note\n", "1/2", ",", "{0},checked", "")]
    public void The_design_is_found_in_any_dress(string top, string symbols, string gap, string line, string end) =>
        Assert.Equal([Eight], Read(top + Lines(Eight, symbols, gap, line) + end).Arrays);

    [Fact]
    public void Encodings_and_gzip_change_nothing()
    {
        var text = Baking.Replace("rye", "rég").Replace("\n", "\r\n");
        byte[][] files =
        [
            Encoding.Latin1.GetBytes(text),
            [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes(text)],
            Gzip([.. Encoding.UTF8.GetPreamble(), .. Encoding.UTF8.GetBytes(text.Replace("1,ré", "1,re\u0301"))]),
        ];
        Assert.All(files, file => Assert.Equal(Read(Baking).Arrays, Read(file).Arrays));
    }

    [Fact]
    public void What_was_taken_and_left_out_is_reported()
    {
        var file = Read("Loaves\n" + Baking.Replace("5,rye", "\n# oven cleaned\n5,rye") + "by the night shift");
        var table = file.Table;
        Assert.Equal(2, table.HeaderLine);
        Assert.Equal("3-6,9-12", NumberList.Format(table.RunLines));
        Assert.Equal<int>([1, 8, 13], table.LinesLeftOut);
        Assert.Equal(["2 (flour)", "3 (heat)", "4 (time)"], file.Columns.Select(column => $"{column}"));
        Assert.Equal(["1 (run)", "5 (rise)"], table.ColumnsLeftOut.Select(column => $"{column}"));
    }

    [Theory]
    [InlineData("time,FLOUR", "4,2")]
    [InlineData("2-3, rise", "2-3,5")]
    [InlineData("4-", "4-5")]
    public void Columns_are_chosen_by_name_or_number(string columns, string chosen) =>
        Assert.Equal(chosen, NumberList.Format(Columns(Read(Baking, new() { Columns = columns }))));

    [Theory]
    [InlineData(" ")]
    [InlineData(",")]
    public void Names_line_up_when_R_leaves_out_that_of_the_row_names(string gap)
    {
        var text = "A B C D\n" + Lines(Eight, "0/1", " ", "{1} {0}");
        Assert.Equal([3], Columns(Read(text.Replace(" ", gap), new() { Columns = "B" })));
    }

    [Theory]
    [InlineData("salt", "no column is named 'salt'")]
    [InlineData("2,flour", "column 2 twice")]
    [InlineData("2-6", "there are only 5")]
    public void A_bad_choice_of_columns_is_refused(string columns, string message) =>
        Assert.Contains(message, Refusal(Baking, new() { Columns = columns }));

    [Theory]
    [InlineData("012 120 201 000 111 222 021 102 210")]
    [InlineData("00 01 10")]
    [InlineData("1000 0100 0010 0001")]
    [InlineData("0000 1001 0101 1100 0011 1010 0110 1121")]
    [InlineData("0000 1001 0101 1100 0011 1010 0110")]
    [InlineData("0 1 1 0")]
    [InlineData("00 01 12 23 31 00")]
    public void A_bare_matrix_is_read_as_it_stands(string runs) =>
        Assert.Equal([Design(runs)], Read(Lines(Design(runs), "0/1/2/3", " ")).Arrays);

    [Fact]
    public void A_numbering_made_of_levels_is_told_by_the_balance() =>
        Assert.Equal([Design("000 011 022 101 112 120 202 210 221")], Read(
            "1,2,3\n" + Lines(Design("000 011 022 101 112 120 202 210 221"), "1/2/3", ",")).Arrays);

    [Theory]
    [InlineData("3,rye", "3,wheat")]
    [InlineData("8,wheat,220,14:00,7\n", "")]
    public void A_factor_with_one_wrong_or_missing_run_stays_a_factor(string usual, string damage) =>
        Assert.Equal([2, 3, 4], Columns(Read(Baking.Replace(usual, damage))));

    [Fact]
    public void Run_numbers_that_each_replicate_repeats_are_no_factor()
    {
        var file = Read("run,day,A,B,C,D\n" + Lines(Eight, "0/1", ",", "{1},Mon,{0}\n{1},Tue,{0}"));
        Assert.Equal([2, 3, 4, 5, 6], Columns(file));
    }

    [Fact]
    public void A_factor_that_is_aliased_with_some_others_stays_a_factor() =>
        Assert.Equal(5, Read(
            "A,B,C,D,E\n" + Lines(Design("00000 10100 21001 31101 00011 10111 21010 31110"), "a/b/c/d", ",")).Factors);

    [Fact]
    public void A_response_may_have_gaps() =>
        Assert.Equal(
            [2, 3, 4], Columns(Read(Baking.Replace(",5\n", "\n").Replace(",7\n", ",\n").Replace(",3.9", ",NA"))));

    [Fact]
    public void A_constant_column_is_left_out_unless_it_is_asked_for()
    {
        var file = Read(Lines(Eight, "+/-", "", "-{0}"));
        Assert.Equal([Eight], file.Arrays);
        Assert.Equal(
            Design("10000 11001 10101 11100 10011 11010 10110 11111"), file.WithConstantColumns().Arrays.Single());
    }

    [Theory]
    [InlineData("3,rye", "3,Rye", "'Rye' only on line 4", "--columns 2-4 to take it as it is or --columns 3-4")]
    [InlineData("1,rye,180", "1,rye,n/a", "'n/a' only on line 2", "--columns 2,4 to leave")]
    [InlineData("3,rye,220", "3,rye,", "line 4 has no value in column 3 (heat)", "--columns 2,4")]
    [InlineData("8,wheat,220,14:00,7", "8,wheat,2", "line 9", "--lines 2-8")]
    [InlineData("8,wheat,220,14:00,7", "wheat,220,14:00,7,", "line 9 ('wheat 220 14:00 7') has levels", "--lines 2-8")]
    [InlineData("5,rye", "second day,\n5,rye", "line 6 ('second day') is no run", "--lines 2-5,7-10")]
    [InlineData("14:00,7\n", "14:00,7\n9,oat,200,11:30,5\n", "line 10 ('9 oat 200 11:30 5') may", "--lines 2-10")]
    public void Doubt_in_a_table_names_the_place_and_the_flag(string usual, string odd, string place, string flag)
    {
        var message = Refusal(Baking.Replace(usual, odd));
        Assert.Contains(place, message);
        Assert.Contains(flag, message);
    }

    [Theory]
    [InlineData("0 0 0 0\n", "0 0 0\n", "line 1 ('0 0 0') has 3 cells, but the runs have 4", "--lines 2-8")]
    [InlineData("0 0 1 1", "0 01 1", "line 5 ('0 01 1') has 3 cells", "--lines")]
    [InlineData("1 1 1 1\n", "1", "line 8 ('1') has 1 cell", "--lines 1-7")]
    [InlineData("1 1 1 1\n", "1 1 1 1 (lost)\n", "line 8 ('1 1 1 1 (lost)') has 5 cells", "--lines 1-7")]
    [InlineData("0 0 0 0\n", "2 2 2 2\n0 0 0 0\n", "line 1 ('2 2 2 2') may or may not", "--lines 2-9 to leave")]
    [InlineData("0 0 0 0\n", "8 1 1 1\n0 0 0 0\n", "line 1 ('8 1 1 1') may or may not", "--lines 2-9 to leave")]
    [InlineData("1 1 1 1\n", "1 1 1 1\n\n0 0 1 1\n0 1 0 1\n1 0 1 0\n1 1 0 0", "one array or 2", "--lines 1-8 for")]
    [InlineData("0 1 1 0\n", "Page 2\n0 1 1 0\n", "lines 1-6 and lines 8-9 both look like runs", "--lines")]
    [InlineData("1 1 1 1\n", "1 1 1 1\nNext:\na x\na y\nb x\nb y\n", "lines 1-8 and lines 10-13", "--lines")]
    public void Doubt_in_a_matrix_names_the_place_and_the_flag(string usual, string odd, string place, string flag)
    {
        var message = Refusal(Plain.Replace(usual, odd));
        Assert.Contains(place, message);
        Assert.Contains(flag, message);
    }

    [Fact]
    public void The_flags_settle_what_the_messages_ask()
    {
        var scored = "A B C D score\n" + string.Concat(Plain.Split('\n').Zip("34435443", (run, y) => $"{run} {y}\n"));
        Assert.Contains("column 5 (score) holds", Refusal(scored));
        Assert.Equal([Eight], Read(scored, new() { Columns = "1-4" }).Arrays);

        var grouped = "00 00\n10 01\n01 01\n11 00\n00 11\n10 10\n01 10\n11 11\n";
        Assert.Contains("--separator none", Refusal(grouped));
        Assert.Equal([Eight], Read(grouped, new() { Separator = Separator.None }).Arrays);
        Assert.Equal<int>([4, 4], Read(grouped, new() { Separator = Separator.Blank }).Arrays.Single().Levels);

        var paged = Plain.Replace("0 1 1 0", "Page 2\n0 1 1 0");
        Assert.Equal([Eight], Read(paged, new() { Lines = "1-6,8-" }).Arrays);
    }

    [Theory]
    [InlineData("", "no table")]
    [InlineData("A,B,C\n", "no table")]
    [InlineData("++\n++\n--\n", "line 3 ('- -') may or may not be a run")]
    [InlineData("x,y\n1.5,7\n2.5,9\n0.5,8\n4.5,6\n", "name the factors with --columns")]
    [InlineData("\u0001\u0002\u0003\u0004", "neither text")]
    public void A_file_without_a_clear_design_is_refused(string text, string message) =>
        Assert.Contains(message, Refusal(text));

    [CrossCheckFact("some seconds")]
    public void Tables_past_the_limits_are_refused()
    {
        Assert.Contains("past the limit", Refusal(string.Concat(Enumerable.Repeat("0 ", Limits.Columns + 1))));
        Assert.Contains("past the limit", Refusal(string.Concat(Enumerable.Repeat("0\n", Limits.Rows + 1))));
        Assert.Contains("line 2 is past the limit", Refusal("a,b\na,\"" + new string('x', Limits.LineLength)));
        Assert.Contains("15 MiB", Refusal(new byte[Limits.TableBytes + 1]));
    }

    [Fact]
    public void A_message_cannot_drive_the_terminal() =>
        Assert.Contains(@"'\u001b[2Jrye'", Refusal(Baking.Replace("3,rye", "3,\e[2Jrye")));
}
