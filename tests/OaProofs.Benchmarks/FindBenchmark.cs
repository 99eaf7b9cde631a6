using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using OaProofs.Cli;
using OaProofs.Core;
using OaProofs.Existence;

namespace OaProofs.Benchmarks;

/// <summary>
/// <c>find [FOLDER [SECONDS]]</c> times the whole command on some requests whose least N is known. The folder has three
/// tables, each with a header: parents.tsv, with the N and the levels of a catalogue's parent arrays of strength 2;
/// stronger.tsv, with the N, t and levels of other arrays; and requests.tsv, with levels and the least N in the
/// catalogues at strength 2. Each of their rows gets so many seconds, or else 1.
/// </summary>
internal sealed class FindBenchmark : IBenchmark
{
    private static readonly (string Levels, int Strength, int Runs)[] Known =
    [
        ("3^13", 2, 27), ("3^12,2^11", 2, 36), ("7^8", 2, 49), ("2^235", 2, 236), ("3,2^5", 2, 24), ("3,2^9", 3, 48),
        ("4^17", 3, 256), ("2^11", 4, 128), ("3^12", 5, 729), ("2^24", 7, 4096), ("26^4", 2, 676), ("2^13", 7, 1536),
    ];

    public string Name => "find";

    public bool Run(string[] arguments)
    {
        var isMet = Commands();
        if (arguments is [var folder, ..])
        {
            var seconds = arguments is [_, var given] ? double.Parse(given, CultureInfo.InvariantCulture) : 1;
            FindOptions options = new() { Timeout = TimeSpan.FromSeconds(seconds), OnlyExistence = true };
            isMet &= Arrays("Parents", Rows(folder, "parents.tsv"), options, sizes: [32, 64]);
            isMet &= Arrays("Stronger arrays", Rows(folder, "stronger.tsv"), options, sizes: [64, 1024]);
            isMet &= Requests(Rows(folder, "requests.tsv"), options);
        }

        return isMet;
    }

    private static bool Commands()
    {
        var isMet = true;
        Console.WriteLine("| Levels | t | N | Least | Seconds | CPU seconds |");
        Console.WriteLine("| --- | ---: | ---: | --- | ---: | ---: |");
        foreach (var (levels, strength, runs) in Known)
        {
            var run = ToolRun.Of("find", "--levels", levels, "-t", $"{strength}", "--json");
            var json = JsonElement.Parse(run.Output);
            var (found, isLeast) = (json.GetProperty("runs").GetInt32(), json.GetProperty("least").GetBoolean());
            isMet &= found == runs && isLeast;
            var least = isLeast ? "yes" : "no";
            Console.WriteLine(
                $"| {levels} | {strength} | {found} | {least} | {run.Seconds:F2} | {run.CpuSeconds:F2} |");
        }

        return isMet;
    }

    /// <summary>Every array up to the first size must be built, and those missed up to the second are named.</summary>
    private static bool Arrays(string title, string[][] rows, FindOptions options, int[] sizes)
    {
        var answers = Array.ConvertAll(rows, row => Ask(
            row[^1], row is [_, var t, _] ? Number(t) : 2, Number(row[0]), options with { Runs = Number(row[0]) }));
        Console.WriteLine($"\n| {title} | Built | Of | Median seconds | Most seconds |");
        Console.WriteLine("| --- | ---: | ---: | ---: | ---: |");
        foreach (var most in (int[])[.. sizes, answers.Max(answer => answer.Catalogue)])
        {
            var within = Array.FindAll(answers, answer => answer.Catalogue <= most);
            var built = Array.FindAll(within, answer => answer.Result.Exists == true);
            Console.WriteLine($"| N ≤ {most} | {built.Length} | {within.Length} | {Times(built)} |");
        }

        var missed = Array.FindAll(answers, answer => answer.Catalogue <= sizes[1] && answer.Result.Exists != true);
        Console.WriteLine($"\nNot built with N ≤ {sizes[1]}: {List(missed, answer => $"{answer.Catalogue}")}");
        return missed.All(answer => answer.Catalogue > sizes[0])
            && answers.All(answer => answer.Result.Exists != false);
    }

    private static bool Requests(string[][] rows, FindOptions options)
    {
        var answers = Array.ConvertAll(rows, row => Ask(row[0], strength: 2, Number(row[1]), options));
        var answered = answers.Count(answer => answer.Result.Exists == true);
        var larger = Array.FindAll(answers, answer => answer.Result.Runs > answer.Catalogue);
        var least = Array.FindAll(answers, answer => answer.Result.IsLeast);
        Console.WriteLine("\n| Requests | Answered | Catalogues' N | Proved least | Median seconds | Most seconds |");
        Console.WriteLine("| ---: | ---: | ---: | ---: | ---: | ---: |");
        var asSmall = answered - larger.Length;
        Console.WriteLine($"| {rows.Length} | {answered} | {asSmall} | {least.Length} | {Times(least)} |");
        Console.WriteLine($"\nLarger: {List(larger, answer => $"{answer.Result.Runs} for {answer.Catalogue}")}");
        return answered == rows.Length && larger.Length <= rows.Length / 10
            && answers.All(answer => answer.Result.LowerBound <= answer.Catalogue);
    }

    private static Answer Ask(string levels, int strength, int catalogue, FindOptions options)
    {
        var watch = Stopwatch.StartNew();
        using var result = ArrayFinder.Find(new Design(DesignOptions.ParseLevels(levels), strength), options);
        return new(levels, catalogue, result, watch.Elapsed.TotalSeconds);
    }

    private static string Times(Answer[] answers)
    {
        double[] seconds = [.. answers.Select(answer => answer.Seconds).Order().DefaultIfEmpty()];
        return $"{seconds[seconds.Length / 2]:F3} | {seconds[^1]:F2}";
    }

    private static string List(Answer[] answers, Func<Answer, string> runs) =>
        answers is [] ? "none" : string.Join("; ", answers.Select(answer => $"{answer.Levels} ({runs(answer)})"));

    private static string[][] Rows(string folder, string name) =>
        [.. File.ReadLines(Path.Combine(folder, name)).Skip(1).Select(line => line.Split('\t'))];

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private sealed record Answer(string Levels, int Catalogue, FindResult Result, double Seconds);
}
