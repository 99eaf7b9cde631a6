namespace OaProofs.Benchmarks;

/// <summary>The whole process of <c>prove</c>, for each row of a table of verdicts and statements.</summary>
internal sealed class ProveBenchmark : IBenchmark
{
    private const string UsualTable = "tests/OaProofs.Tests/Statements/statements.tsv";
    private const double MaxSeconds = 2;

    // In the order of their exit codes.
    private static readonly string[] Verdicts = ["proved", "refuted", "error", "undecided"];

    public string Name => "prove";

    public bool Run(string[] arguments)
    {
        Console.WriteLine("| Statement | Verdict | Seconds |\n| --- | --- | ---: |");
        var met = true;
        foreach (var row in File.ReadLines(arguments.FirstOrDefault(UsualTable)).Skip(1).Select(row => row.Split('\t')))
        {
            var run = ToolRun.Ending(Array.IndexOf(Verdicts, row[0]), "prove", row[1]);
            Console.WriteLine($"| `{row[1]}` | {row[0]} | {run.Seconds:0.00} |");
            met &= run.Seconds < MaxSeconds;
        }

        return met;
    }
}
