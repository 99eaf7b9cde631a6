using System.Text.Json;

namespace OaProofs.Benchmarks;

/// <summary>Both groups of large models with a simple structure.</summary>
internal sealed class LargeModelBenchmark : IBenchmark
{
    private const int Seconds = 10;
    private const int MiB = 1024;
    private const int Many = 100_000;
    private const int Some = 10_000;
    private const int Side = 64;

    public string Name => "large-models";

    public bool Run(string[] arguments)
    {
        var lines = Enumerable.Range(0, Side).SelectMany(i => new[] { Sum(Side, i * Side), Sum(Side, i, Side) });
        (string Name, int Variables, IEnumerable<string> Rows)[] models =
        [
            ("100,000 identical columns", Many, [$"{Sum(Many)} >= 1"]),
            ("100,000 variables in pairs", Many, Enumerable.Range(0, Many / 2).Select(i => $"{Sum(2, 2 * i)} <= 1")),
            ("10,000 with only bounds", Some, Enumerable.Range(0, Some).Select(i => $"x{i} <= 1").Prepend("Bounds")),
            ("10,000 in a path", Some, Enumerable.Range(0, Some - 1).Select(i => $"{Sum(2, i)} <= 1")),
            ("64 × 64 assignments", Side * Side, lines.Select(line => $"{line} = 1")),
            .. from size in (int[])[8_000, Many]
               from model in new[] { Chain(size), Star(size) }
               select model,
        ];
        Console.WriteLine("| Model | G^LP | Seconds | CPU seconds | MiB |");
        Console.WriteLine("| --- | ---: | ---: | ---: | ---: |");
        return models.Select(model => Measure(model.Name, model.Variables, model.Rows)).Aggregate((a, b) => a & b);
    }

    private static (string, int, IEnumerable<string>) Chain(int size) =>
        ($"{size:N0} in a chain of equations", size, Enumerable.Range(0, size - 2).Select(i => $"{Sum(3, i)} = 1"));

    private static (string, int, IEnumerable<string>) Star(int size) =>
        ($"{size:N0} in a star", size, Enumerable.Range(1, size - 1).Select(i => $"{i} x0 + {i} x{i} <= {i}"));

    private static string Sum(int count, int first = 0, int step = 1) =>
        string.Join(" + ", Enumerable.Range(0, count).Select(i => $"x{first + i * step}"));

    private static bool Measure(string name, int variables, IEnumerable<string> rows)
    {
        var file = Path.GetTempFileName();
        try
        {
            File.WriteAllLines(file, ["Minimize", Sum(variables), "Subject To", .. rows, "End"]);
            var run = MiplibBenchmark.Symmetry(file);
            var order = JsonElement.Parse(run.Output).GetProperty("relaxation").GetProperty("order").GetString();
            var shown = MiplibBenchmark.Short(order);
            Console.WriteLine($"| {name} | {shown} | {run.Seconds:F1} | {run.CpuSeconds:F1} | {run.PeakMiB} |");
            return order is not null && run.Seconds < Seconds && run.PeakMiB < MiB;
        }
        finally
        {
            File.Delete(file);
        }
    }
}
