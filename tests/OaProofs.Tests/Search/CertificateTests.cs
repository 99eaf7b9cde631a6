using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using FsCheck.Fluent;
using OaProofs.Core;
using OaProofs.Search;

namespace OaProofs.Tests.Search;

public sealed class CertificateTests : IDisposable
{
    // Version 1 is promised for ever, so this text never changes.
    private const string Frozen = """
        {
          "version": 1,
          "levels": [2,2,2,2],
          "strength": 2,
          "order": "1920",
          "base": [0,3,5,9],
          "cellSizes": [16,10,6,2],
          "generators": [
            [0,1,2,3,4,5,6,7,15,14,13,12,11,10,9,8],
            [0,2,1,3,4,6,5,7,8,10,9,11,12,14,13,15],
            [0,1,2,3,8,9,10,11,4,5,6,7,12,13,14,15],
            [0,1,4,5,2,3,6,7,8,9,12,13,10,11,14,15],
            [1,0,3,2,5,4,7,6,9,8,11,10,13,12,15,14]
          ]
        }
        """;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_version_1_certificate_is_accepted()
    {
        var run = Check(Frozen);
        Assert.Equal(
            (0, "accepted: for levels 2^4, t=2, the generators generate G^LP, and its order is 1920\n"),
            (run.ExitCode, run.Output));
        Assert.Equal(
            """{"levels":[2,2,2,2],"strength":2,"verdict":"accepted","order":"1920"}""",
            Check(Frozen, "--json").Output.TrimEnd());
    }

    [Fact]
    public void Version_1_is_written_byte_for_byte()
    {
        Certificate.Parse(Frozen).Write(folder["again.json"]);
        Assert.Equal(Encoding.UTF8.GetBytes($"{Frozen}\n"), File.ReadAllBytes(folder["again.json"]));
    }

    [Fact]
    public void A_gzipped_certificate_is_accepted_whole_and_refused_wherever_it_is_cut()
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            gzip.Write(Encoding.UTF8.GetBytes(Frozen));
        }

        // The last cuts lose only the trailer, and leave all the JSON. The first two bytes mark the file as gzip.
        byte[] whole = packed.ToArray();
        Assert.Equal(0, Oaproofs.Run("check", folder.Write("whole.json.gz", whole)).ExitCode);
        Assert.All(Enumerable.Range(2, whole.Length - 2), length =>
            Oaproofs.Run("check", folder.Write("cut.json.gz", whole[..length])).AssertRefused("cut short"));
    }

    [Fact]
    public void What_is_written_reads_back()
    {
        var text = new StringWriter();
        new DesignSearch(new Design([2, 3, 2], 2)).Certify().Write(text);
        Assert.Equal("768", Check(text.ToString(), "--json").Json.GetProperty("order").GetString());
    }

    [Theory]
    [InlineData(2, 2, 2, 2)]
    [InlineData(3, 2, 4)]
    [InlineData(2, 3, 3, 2)]
    public void The_checker_rebuilds_the_projector_of_the_explicit_constraints(params int[] levels)
    {
        var factorial = new FullFactorial(levels);
        int[] runs = [.. Enumerable.Range(0, factorial.Runs)];
        int Agreeing(int x, int y) =>
            Enumerable.Range(0, levels.Length).Sum(f => factorial.Level(x, f) == factorial.Level(y, f) ? 1 << f : 0);
        foreach (var design in Enumerable.Range(0, levels.Length + 1).Select(t => new Design(levels, t)))
        {
            // A projection lies in the space, and what it leaves is orthogonal to the space.
            var rows = RowSpace.Of(design);
            foreach (int x in runs)
            {
                var column = Array.ConvertAll(
                    runs, y => ProjectorColours.Entry(levels, design.Strength, Agreeing(x, y)));
                Assert.True(rows.Contains(column));
                Assert.All(rows.Basis, row => Assert.Equal(runs.Length * row[x], Vectors.Dot(row, column)));
            }
        }
    }

    [Fact]
    public void A_certificate_that_a_Windows_shell_saved_is_accepted()
    {
        byte[] bytes = [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Frozen.ReplaceLineEndings("\r\n"))];
        Assert.Equal(0, Oaproofs.Run("check", folder.Write("saved.json", bytes)).ExitCode);
    }

    [Theory]
    [InlineData("""{"order": "3840"}""", "the cell sizes allow less than the order")]
    [InlineData("""{"order": "384"}""", "the generators give more than the order")]
    [InlineData("""{"order": "3840", "cellSizes": [32,10,6,2]}""", "has 16 runs, not 32")]
    [InlineData("""{"order": "960", "cellSizes": [16,10,6,1]}""", "has 2 runs, not 1")]
    [InlineData("""{"order": "160", "base": [0,3], "cellSizes": [16,10]}""", "the base is too short")]
    [InlineData("""{"order": "1", "base": [], "cellSizes": [], "generators": []}""", "the base is too short")]
    [InlineData("""{"base": [0,0,3,5]}""", "base point 0 is not a run, or is already fixed")]
    [InlineData("""{"base": [16,3,5,9]}""", "base point 16 is not a run")]
    [InlineData("""{"cellSizes": [16,120]}""", "4 base points and 2 cell sizes")]
    [InlineData("""{"strength": 1}""", "the cell of base point")]
    [InlineData("""{"strength": 3}""", "the cell of base point")]
    [InlineData("""{"levels": [4,4], "strength": 1}""", "the cell of base point")]
    [InlineData("""{"generators": [[1,0,2,3,4,5,6,7,8,9,10,11,12,13,14,15]]}""", "changes the projector's entry")]
    [InlineData("""{"generators": [[0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0]]}""", "is not a permutation")]
    [InlineData("""{"generators": [[-1,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15]]}""", "is not a permutation")]
    [InlineData("""{"generators": [[1,0]]}""", "is not a permutation")]
    public void A_forgery_is_rejected(string changes, string reason)
    {
        var run = Check(With(changes), "--json");
        Assert.Equal((1, "rejected"), (run.ExitCode, run.Json.GetProperty("verdict").GetString()));
        Assert.Contains(reason, run.Json.GetProperty("reason").GetString());
    }

    [Fact]
    public void Too_few_generators_leave_the_order_undecided()
    {
        var run = Check(With("""{"generators": [[1,0,3,2,5,4,7,6,9,8,11,10,13,12,15,14]]}"""));
        Assert.Equal(3, run.ExitCode);
        Assert.Contains("the bounds do not meet; for levels 2^4, t=2, the order of G^LP is from 2 to 1920", run.Output);
    }

    [Fact]
    public void A_subgroup_is_not_accepted_as_the_group()
    {
        var honest = new DesignSearch(Design.Of(4, 2, 2)).Certify();
        var subgroup = new DesignSearch(Design.Of(4, 2, 1)).Certify();
        var forged = new Certificate(honest.Design, subgroup.Order, honest.Base, honest.CellSizes, subgroup.Generators);
        Assert.Equal(1920, Assert.IsType<CertificateCheck.Undecided>(forged.Check()).UpperBound);
    }

    [Theory]
    [InlineData("""{"version": 2, "levels": null}""", "has version 2")]
    [InlineData("""{"order": 1920}""", "expected a string of at most 62000 digits in \"order\"")]
    [InlineData("""{"order": "1e99999999"}""", "digits in \"order\"")]
    [InlineData("""{"base": [0.5]}""", "expected a 32-bit integer in \"base\"")]
    [InlineData("""{"generators": [null]}""", "expected an array in \"generators\"")]
    [InlineData("""{"strength": 5}""", "the strength t must be from 0 to 4")]
    [InlineData("""{"levels": [10000,10000,10000,10000]}""", "more than 16384 variables")]
    public void A_malformed_certificate_is_refused(string changes, string cause) =>
        Check(With(changes)).AssertRefused(cause);

    [Theory]
    [InlineData("", "line 1")]
    [InlineData("[]", "it has no \"version\"")]
    [InlineData("{\"version\": 1}", "it has no \"levels\"")]
    [InlineData("{\"version\": 1,\n\"levels\": [2,", "line 2")]
    [InlineData("{\"version\": 1, \"version\": 1}", "repeats a key")]
    [InlineData("{\"\\ud800\": 1}", "not valid Unicode")]
    public void Other_text_is_refused(string text, string cause) => Check(text).AssertRefused(cause);

    [Fact]
    public void Oversized_input_is_refused()
    {
        using (var file = File.Create(folder["large.json"]))
        {
            file.SetLength(1L << 28);
        }

        Oaproofs.Run("check", folder["large.json"]).AssertRefused("128 MiB");
        Check(With($$"""{"order": "{{new string('9', 100_000)}}"}""")).AssertRefused("62000 digits");
        Check(new string('[', 100_000)).AssertRefused("not a certificate");
        Check(new string(',', 18_000_000)).AssertRefused("more than 16777216 numbers");
        Assert.Throws<InputException>(new DesignSearch(Design.Of(1, 4097, 1)).Certify);
    }

    [Fact]
    public void No_damage_crashes_the_reader_or_gets_a_false_order_accepted()
    {
        string[] pieces = ["", "0", "1", "2", "3", "-", ",", "[", "]", "{", "\"", "\\", "e9", "null", "2147483647"];
        var edit = from at in Gen.Choose(0, Frozen.Length - 10)
                   from cut in Gen.Choose(0, 2)
                   from piece in Gen.Elements(pieces)
                   select (At: at, Cut: cut, Piece: piece);
        var damage = Arb.From(
            Gen.Choose(1, 3).SelectMany(count => edit.ArrayOf(count)),
            edits => edits.Select(one => edits.Except([one]).ToArray()));
        Sampling.AssertAll(damage, count: 3000, asserts: edits =>
        {
            string text = edits.Aggregate(Frozen, (text, e) => text.Remove(e.At, e.Cut).Insert(e.At, e.Piece));
            try
            {
                var certificate = Certificate.Parse(text);
                if (certificate.Design.Variables < 200
                    && certificate.Check() is CertificateCheck.Accepted { Order: var order })
                {
                    Assert.Equal(new DesignSearch(certificate.Design).Order, order);
                }
            }
            catch (InputException refusal)
            {
                Assert.DoesNotContain('\n', refusal.Message);
            }
        });
    }

    private static string With(string changes)
    {
        var certificate = JsonNode.Parse(Frozen);
        foreach (var (key, value) in JsonNode.Parse(changes).AsObject())
        {
            certificate[key] = value?.DeepClone();
        }

        return certificate.ToJsonString();
    }

    private Oaproofs Check(string text, params string[] options) =>
        Oaproofs.Run(["check", folder.Write("certificate.json", text), .. options]);
}
