using System.Globalization;
using System.Text.Json;
using Fractions;
using OaProofs.Arrays.Files;
using OaProofs.Arrays.Statistics;

namespace OaProofs.Benchmarks;

/// <summary>
/// <c>aberration FOLDER</c> times the whole of <c>find</c> on each row of two tables, each with a header, and counts
/// the rows on which it is no worse. aberration.tsv has levels, N, A3, A4, A5 and a source, where an empty cell is
/// unknown. blocks.tsv has N, k two-level factors, the blocks, A3, A4, and the interactions that are confounded with
/// blocks.
/// </summary>
internal sealed class AberrationBenchmark : IBenchmark
{
    private const string Textbook = "FrF2", InBlocks = "blocks";
    private const int MostTextbookRuns = 128;

    public string Name => "aberration";

    public bool Run(string[] arguments)
    {
        if (arguments is not [var folder])
        {
            Console.Error.WriteLine("Name the folder that has aberration.tsv and blocks.tsv.");
            return false;
        }

        Answer[] answers =
            [.. Rows(folder, "aberration.tsv").Select(Plain), .. Rows(folder, "blocks.tsv").Select(Blocked)];
        Console.WriteLine("| Rows from | Rows | No worse | Better | Proved least | Median seconds | Most seconds |");
        Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: | ---: |");
        foreach (var group in answers.GroupBy(answer => answer.Source))
        {
            double[] seconds = [.. group.Select(answer => answer.Seconds).Order()];
            Console.WriteLine(
                $"| {group.Key} | {seconds.Length} | {group.Count(answer => answer.Order <= 0)} "
                + $"| {group.Count(answer => answer.Order < 0)} | {group.Count(answer => answer.IsLeast)} "
                + $"| {seconds[seconds.Length / 2]:F2} | {seconds[^1]:F2} |");
        }

        var worse = Array.FindAll(answers, answer => answer.Order > 0);
        Console.WriteLine($"\nWorse: {List(worse)}");
        Console.WriteLine($"A second or more: {List(answers.Where(answer => answer.Seconds >= 1))}");
        return !worse.Any(answer => answer.IsRequired)
            && worse.Length <= answers.Count(answer => !answer.IsRequired) / 10;
    }

    private static Answer Plain(string[] row)
    {
        var (levels, runs, source) = (row[0], row[1], row[^1]);
        var run = ToolRun.Of("find", "--levels", levels, "-N", runs, "--json");
        var isRequired = source == Textbook && int.Parse(runs, CultureInfo.InvariantCulture) <= MostTextbookRuns;
        return new($"{levels} in {runs}", source, isRequired, run, Order(Pattern(run)[3..], row[2..^1]));
    }

    /// <summary>The interactions with blocks are the words of length 3 that the column of blocks adds.</summary>
    private static Answer Blocked(string[] row)
    {
        var (runs, factors, blocks) = (row[0], row[1], row[2]);
        var file = Path.GetTempFileName();
        var run = ToolRun.Of("find", "-k", factors, "-N", runs, "--blocks", blocks, "-o", file, "--json");
        var whole = Inspection.Of(ArrayFile.Read(file, new() { Columns = "1-" }).Arrays.Single()).WordLengthPattern;
        File.Delete(file);

        var alone = Pattern(run);
        var order = Order([alone[3], alone.ElementAtOrDefault(4), whole[3] - alone[3]], row[3..]);
        return new($"2^{factors} in {runs}, {blocks} blocks", InBlocks, IsRequired: true, run, order);
    }

    private static Fraction[] Pattern(ToolRun run) =>
        [.. JsonElement.Parse(run.Output).GetProperty("wordLengthPattern").EnumerateArray().Select(a => Parse($"{a}"))];

    /// <summary>Negative if ours is the lesser, as far as both go.</summary>
    private static int Order(Fraction[] ours, string[] theirs) => ours
        .Zip(theirs.TakeWhile(cell => cell.Length > 0), (words, cell) => words.CompareTo(Parse(cell)))
        .FirstOrDefault(sign => sign != 0);

    private static Fraction Parse(string text) => Fraction.FromString(text, CultureInfo.InvariantCulture);

    private static string List(IEnumerable<Answer> answers) =>
        string.Join("; ", answers.Select(answer => answer.Request).DefaultIfEmpty("none"));

    private static IEnumerable<string[]> Rows(string folder, string name) =>
        File.ReadLines(Path.Combine(folder, name)).Skip(1).Select(line => line.Split('\t'));

    private sealed record Answer(string Request, string Source, bool IsRequired, ToolRun Run, int Order)
    {
        public double Seconds => Run.Seconds;

        public bool IsLeast => JsonElement.Parse(Run.Output).GetProperty("leastAberration").GetBoolean();
    }
}
