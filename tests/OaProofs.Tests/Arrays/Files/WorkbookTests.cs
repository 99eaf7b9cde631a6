using static OaProofs.Tests.Arrays.Files.Fixtures;

namespace OaProofs.Tests.Arrays.Files;

public class WorkbookTests
{
    private static readonly string Design9 =
        Sheet("Trial\n\n,run,A,B,C,D,y\n" + Lines(Nine, "a/b/c", ",", ",{1},{0},{1}.5"));

    private static readonly string Design8 = Sheet(Lines(Eight, "1/-1", ","));

    [Fact]
    public void The_design_is_found_among_notes()
    {
        var file = Read(Xlsx(Sheet("Read me\nmade on,Monday\nmade by,hand"), Design9, Sheet("")));
        Assert.Equal([Nine], file.Arrays);
        Assert.Equal("sheet 'S2' of a workbook", file.Format);
        Assert.Equal([3, 4, 5, 6], Columns(file));
        Assert.Equal((3, 4), (file.Table.HeaderLine, file.Table.RunLines[0]));
    }

    [Fact]
    public void Two_designs_need_a_choice()
    {
        var workbook = Xlsx(Design9, Design8);
        Assert.Contains("'S1', 'S2' each hold a design; choose one with --sheet", Refusal(workbook));
        Assert.Equal([Eight], Read(workbook, new() { Sheet = "s2" }).Arrays);
        Assert.Contains("no sheet 'S3', only 'S1', 'S2'", Refusal(workbook, new() { Sheet = "S3" }));
    }

    [Fact]
    public void Merged_cells_and_rounding_noise_read_as_they_look()
    {
        var sheet = Sheet(
            "A,B\nlow,0.3\n,0.7\nmid,0.30000000000000004\n,0.7",
            "<mergeCells><mergeCell ref=\"A2:A3\"/><mergeCell ref=\"A4:A5\"/></mergeCells>");
        Assert.Equal([Design("00 01 10 11")], Read(Xlsx(sheet)).Arrays);
    }

    [CrossCheckFact("some seconds")]
    public void A_zip_bomb_is_refused() =>
        Assert.Contains("unpacks to more than 64 MiB", Refusal(Xlsx(Design8 + new string(' ', 65 << 20))));

    [Fact]
    public void A_cell_in_the_far_corner_is_refused()
    {
        var sheet = """<sheetData><row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>""";
        Assert.Contains("past the limit", Refusal(Xlsx(sheet)));
    }

    [Fact]
    public void Other_containers_are_named()
    {
        Assert.Contains("save the design as .xlsx or CSV", Refusal(Zip(("content.xml", "<document/>"))));
        Assert.Contains("an .xls workbook", Refusal([0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1]));
    }
}
