using OaProofs.Arrays;
using OaProofs.Arrays.Files;
using OaProofs.Existence;
using Tool = OaProofs.Tests.Support.Oaproofs;

namespace OaProofs.Tests.Existence;

public sealed class RunSheetTests : IDisposable
{
    private static readonly string[] Cold =
        ["--factor", "store=-20C,4C", "--factor", "dose=\"0,5\",\"2,25\"", "--factor", "lot=007,12"];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_sheet_has_runs_blocks_factors_and_responses()
    {
        var run = Find(
            "--factor", "a=x,y", "--factor", "b=1,2", "--blocks", "2", "-N", "4", "-o", folder["a.csv"],
            "--run-sheet", folder["s.csv"], "--response", "yield", "--response", "taste, 1 to 5");
        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        Assert.Equal("block,a,b\n1,x,1\n1,y,2\n2,x,2\n2,y,1\n", File.ReadAllText(folder["a.csv"]));
        Assert.Equal(
            "run,block,a,b,yield,\"taste, 1 to 5\"\n1,1,x,1,,\n2,1,y,2,,\n3,2,x,2,,\n4,2,y,1,,\n",
            File.ReadAllText(folder["s.csv"]));
    }

    [Theory]
    [InlineData("--run-sheet", "s.csv")]
    [InlineData("--run-sheet", "s.xlsx")]
    [InlineData("-o", "a.csv")]
    [InlineData("-o", "a.XLSX")]
    public void Inspect_reads_a_sheet_back_with_its_blocks(string flag, string file)
    {
        var found = Find("-k", "5", "-N", "16", "--blocks", "4", "--seed", "3", flag, folder[file], "--json").Json;
        var read = Tool.Run("inspect", folder[file], "--json").Json.GetProperty("arrays")[0];
        Assert.Equal(7, found.GetProperty("clearInteractions").GetArrayLength());
        Assert.All(
            ["levels", "wordLengthPattern", "generators", "clearInteractions"],
            key => Assert.Equal(found.GetProperty(key).GetRawText(), read.GetProperty(key).GetRawText()));
    }

    [CrossCheckFact("Python")]
    public void Python_reads_a_sheet_back()
    {
        Find([.. Cold, "--run-sheet", folder["s.csv"], "--response", "y"]);
        const string Script = "import csv, sys; r = list(csv.DictReader(open(sys.argv[1]))); print(len(r), r[-1])";
        Assert.Equal(
            "4 {'run': '4', 'store': '4C', 'dose': '2,25', 'lot': '007', 'y': ''}",
            CrossCheck.Run("python3", "", "-c", Script, folder["s.csv"]).Trim());
    }

    [Fact]
    public void A_changed_label_is_reported_and_a_workbook_needs_no_change()
    {
        var (csv, book) = (Find([.. Cold, "-o", folder["a.csv"]]), Find([.. Cold, "-o", folder["a.xlsx"]]));
        Assert.Matches("an apostrophe stands before '-20C'.* a workbook .* needs no such change", csv.Error);
        Assert.Equal("", book.Error);
        Assert.Equal("PK"u8, File.ReadAllBytes(folder["a.xlsx"]).AsSpan(0, 2));
        var labels = ArrayFile.Read(folder["a.xlsx"]).Columns.SelectMany(column => column.Symbols);
        Assert.Equal(["-20C", "0,5", "007", "12", "2,25", "4C"], labels.Order(StringComparer.Ordinal));
    }

    [Fact]
    public void A_factor_named_block_gets_plain_CSV_and_a_hint()
    {
        var run = Find("--factor", "block=1,2", "--factor", "b=x,y", "--factor", "c=x,y", "-o", folder["a.csv"]);
        Assert.Equal("block,b,c", File.ReadLines(folder["a.csv"]).First());
        Assert.Contains("give inspect --columns 1-3", run.Error);
    }

    [Fact]
    public void An_array_that_an_earlier_version_wrote_after_a_comment_opens_whole()
    {
        File.WriteAllText(
            folder["a.csv"],
            "# Every column is a factor and every line below the names is a run.\n"
            + "block,b,c\n1,x,x\n1,y,y\n2,x,y\n2,y,x\n");
        Assert.Equal(["block", "b", "c"], ArrayFile.Read(folder["a.csv"]).Columns.Select(column => column.Name));
    }

    [Theory]
    [InlineData("a=\"a,b\",c", "a|a,b|c")]
    [InlineData("a= \"say \"\"no\"\"\" , 5\" pipe", "a|say \"no\"| 5\" pipe")]
    [InlineData("\"x=y\"=1,=2", "x=y|1|=2")]
    public void A_label_may_be_quoted_as_in_CSV(string text, string parts)
    {
        var (name, labels) = FactorNames.ParseFactor(text);
        Assert.Equal(parts, string.Join('|', labels.Prepend(name)));
    }

    [Theory]
    [InlineData("a.csv")]
    [InlineData("a.xlsx")]
    public void Cancelling_leaves_the_old_file(string file)
    {
        File.WriteAllText(folder[file], "old");
        var sheet = RunSheet.Bare(folder[file], FactorNames.Numbered([2]));
        Assert.ThrowsAny<OperationCanceledException>(
            () => sheet.Write(FactorialDesign.FromRuns([[0], [1]]), new(canceled: true)));
        Assert.Equal(["old"], Directory.GetFiles(folder.Root).Select(File.ReadAllText));
    }

    [Fact]
    public void An_array_at_the_limit_on_cells_is_written()
    {
        FactorialDesign array = new(4096, Enumerable.Repeat(2, 1024), (run, _) => run % 2);
        RunSheet.Bare(folder["a.csv"], FactorNames.Numbered(array.Levels)).Write(array);
        Assert.Equal(4097, File.ReadLines(folder["a.csv"]).Count());
    }

    [CrossCheckFact("some seconds")]
    public void Such_an_array_is_found_and_written()
    {
        Assert.Equal(0, Find("-k", "1024", "-N", "4096", "-o", folder["a.csv"]).ExitCode);
        Assert.Equal(4097, File.ReadLines(folder["a.csv"]).Count());
    }

    private static Tool Find(params string[] arguments) => Tool.Run(["find", .. arguments, "--timeout", "600"]);
}
