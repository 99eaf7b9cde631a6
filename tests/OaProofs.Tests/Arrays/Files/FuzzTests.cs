using System.Text;
using FsCheck;
using FsCheck.Fluent;
using OaProofs.Arrays.Files;
using OaProofs.Core;
using static OaProofs.Tests.Arrays.Files.Fixtures;

namespace OaProofs.Tests.Arrays.Files;

/// <summary>Damaged files are read or refused with a message; any other exception fails.</summary>
public class FuzzTests
{
    private static readonly string Csv =
        "Trial\n\"run\",A,B,C,D,y\n" + Lines(Nine, "low/\"mid\"/2.5", ",", "{1},{0},{1}.5");

    private static readonly byte[][] Tokens =
    [
        .. "0 1 -1 9 99999999999 1e9 + - \" , ; | # [ ] ( ) ' ... --- < > A1 é \ufffe \t \n \r \0"
            .Split(' ').Select(Encoding.UTF8.GetBytes),
        [], [], [32], [0xff, 0xfe], Integers(-1), Integers(int.MaxValue), Integers(1002), Integers(1003), Integers(8),
    ];

    private static readonly Dictionary<string, (byte[] Seed, Func<byte[], byte[]> Pack)> Formats = new()
    {
        ["matrix"] = (Bytes("L8\n1 2 3 4\n-------\n" + Lines(Eight, "1/2", " ")), bytes => bytes),
        ["tiny"] = (Bytes("0 1\n1 0\n0 0\n"), bytes => bytes),
        ["signs"] = (Bytes(Lines(Eight, "+/-", "") + "the end"), bytes => bytes),
        ["list"] = (Bytes("A := [\n" + Lines(Nine, "0/1/2", ", ", "[{0}],") + "];"), bytes => bytes),
        ["one line"] = (Input("one-line.json"), bytes => bytes),
        ["continued"] = (Input("continued-lines.m"), bytes => bytes),
        ["panels"] = (Input("wrapped-columns.txt"), bytes => bytes),
        ["captions"] = (Bytes($"Columns 1 through 4\n{Eight}\nColumns 5 through 8\n{Eight}\n"), bytes => bytes),
        ["pages"] = (Input("repeated-header.txt"), bytes => bytes),
        ["wide"] = (Input("packed-wide-column.txt"), bytes => bytes),
        ["centre"] = (Input("centre-flag.csv"), bytes => bytes),
        ["signed"] = (Input("signed.oa"), bytes => bytes),
        ["csv"] = (Bytes(Csv), bytes => bytes),
        ["gzip"] = (Gzip(Bytes(Csv)), bytes => bytes),
        ["OApackage text"] = (Bytes($"4 8 2\n1\n{Eight}\n2\n{Eight}\n-1\n"), bytes => bytes),
        ["OApackage binary"] = (Integers(65, 1, 4, 3, 2, 1001, 9999, 9999, 1, 0x6ac, 0, 2, 0xcac, 0), bytes => bytes),
        ["OApackage differences"] = (Integers(65, 1, 4, 3, 2, 1002, 0, 0, 1, 3, 0x6ac, 0, 2, 1, 0xc, 0), Gzip),
        ["zip"] = (Xlsx(Sheet(Csv)), bytes => bytes),
        ["sheet"] = (Bytes(Sheet(Csv)), bytes => Xlsx(Encoding.UTF8.GetString(bytes))),
    };

    private static readonly Arbitrary<Edit[]> Edits = Arb.From(
        from count in Gen.Choose(1, 4)
        from edits in (
            from place in Gen.Choose(0, 1 << 16)
            from cut in Gen.Elements(0, 0, 1, 1, 1, 2, 4, 9, 1000)
            from token in Gen.Choose(0, Tokens.Length - 1)
            from overwrite in Gen.Elements(true, false)
            select new Edit(place, overwrite ? Tokens[token].Length : cut, token)).ArrayOf(count)
        select edits,
        edits => edits.Select((_, i) => (Edit[])[.. edits[..i], .. edits[(i + 1)..]]));

    public static TheoryData<string> Names => [.. Formats.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void No_damage_crashes_a_reader(string format) => Fuzz(format, 100);

    [CrossCheckTheory("a minute")]
    [MemberData(nameof(Names))]
    public void No_damage_crashes_a_reader_in_a_long_run(string format) => Fuzz(format, 10_000);

    /// <summary>Whatever happens inside one run, the other runs are read, or the file is refused.</summary>
    [Theory]
    [InlineData("", "0/1", "", "{0}")]
    [InlineData("L12\n\n", "1/2", " ", "{0}")]
    [InlineData("run,A,B,C,D,E,F,G,H,I,J,K,y\n", "lo/hi", ",", "{1},{0},{1}.5")]
    public void Damage_to_a_run_never_costs_a_factor_or_another_run(string top, string symbols, string gap, string line)
    {
        var runs = Lines(Twelve, symbols, gap, line).Split('\n')[..^1];
        var whole = Read(top + string.Join('\n', runs));
        Sampling.AssertAll(Edits, edits =>
        {
            var hit = edits.Sum(edit => edit.Token) % runs.Length;
            var damage = Encoding.UTF8.GetString(Apply(Bytes(runs[hit]), edits)).ReplaceLineEndings("");
            var text = top + string.Join('\n', runs.Select((run, i) => i == hit ? damage : run));
            if (TryRead(Bytes(text), new()) is { } file)
            {
                Assert.Equal(Columns(whole), Columns(file));
                Assert.Empty(whole.Table.RunLines.Where((_, i) => i != hit).Except(file.Table.RunLines));
            }
        });
    }

    private static void Fuzz(string format, int count)
    {
        ReadOptions[] options =
        [
            new(), new(), new() { Columns = "1-2" }, new() { Lines = "2-" }, new() { Separator = Separator.None },
            new() { Transpose = true },
        ];
        var (seed, pack) = Formats[format];
        Assert.NotNull(TryRead(pack(seed), new()));
        var refused = 0;
        ReadOptions Flags(Edit[] edits) => options[edits.Sum(edit => edit.Place) % options.Length];
        void Try(Edit[] edits) => refused += TryRead(pack(Apply(seed, edits)), Flags(edits)) is null ? 1 : 0;
        Sampling.AssertAll(Edits, Try, count);
        Assert.InRange(refused, 1, count);
    }

    private static ArrayFile TryRead(byte[] bytes, ReadOptions options)
    {
        try
        {
            var file = Read(bytes, options);
            Assert.All(file.Arrays, design => Assert.Equal((file.Runs, file.Factors), (design.Runs, design.Factors)));
            Assert.Empty(file.Table?.LinesLeftOut.Intersect(file.Table.RunLines) ?? []);
            Assert.NotEmpty(file.Notes);
            return file;
        }
        catch (InputException refusal)
        {
            Assert.Matches(@"^file: \P{Cc}+\z", refusal.Message);
            return null;
        }
    }

    private static byte[] Apply(byte[] bytes, Edit[] edits) => edits.Aggregate(bytes, (before, edit) =>
    {
        var place = edit.Place % (before.Length + 1);
        return [.. before[..place], .. Tokens[edit.Token], .. before.Skip(place + edit.Cut)];
    });

    private static byte[] Input(string name) => File.ReadAllBytes(ExportTests.Input(name));

    private static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);

    private sealed record Edit(int Place, int Cut, int Token);
}
