using System.Text.Json;

namespace OaProofs.Benchmarks;

/// <summary>
/// G^LP of each model of MIPLIB 3, from a folder of its <c>.gz</c> files. Names after the folder pick some of them. If
/// the folder has an ORDERS.tsv, its third and fourth columns give orders that must not change.
/// </summary>
internal sealed class MiplibBenchmark : IBenchmark
{
    private const int Seconds = 60;
    private const int MiB = 4096;
    private const int MostUnsettled = 4;

    public string Name => "miplib";

    /// <summary>The models in a folder, or those of them that are named after it.</summary>
    public static IEnumerable<string> Files(string[] arguments) => arguments switch
    {
        [] => throw new ArgumentException("Name the folder of MIPLIB 3.", nameof(arguments)),
        [var folder] => Directory.GetFiles(folder, "*.gz").Order(StringComparer.Ordinal),
        [var folder, .. var names] => names.Select(name => Path.Combine(folder, $"{name}.gz")),
    };

    /// <summary>Runs <c>symmetry</c> without a count of facets. A partial answer is a result too.</summary>
    public static ToolRun Symmetry(string file, params string[] options) => ToolRun.OfProgram(
        "sh",
        "",
        [
            "-c", "\"$0\" \"$@\" || true", ToolRun.Native ?? ToolRun.Portable,
            "symmetry", file, "--json", "--no-facets", "--timeout", $"{Seconds}", .. options,
        ]);

    public static string Short(string? order) =>
        order is { Length: > 12 } ? $"{order[0]}.{order[1..3]}e{order.Length - 1}" : order ?? "–";

    public bool Run(string[] arguments)
    {
        var files = Files(arguments).ToList();
        var table = Path.Combine(arguments[0], "ORDERS.tsv");
        var known = (File.Exists(table) ? File.ReadLines(table) : []).Select(line => line.Split('\t'))
            .ToDictionary(fields => fields[0]);
        var unsettled = 0;
        var changed = 0;
        Console.WriteLine("| Model | Formulation group | G^LP | Without fixed | Seconds | CPU seconds | MiB | Note |");
        Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: | ---: | --- |");
        foreach (var file in files)
        {
            var run = Symmetry(file);
            var json = JsonElement.Parse(run.Output);
            string? Text(string group, string key) =>
                json.GetProperty(group).TryGetProperty(key, out var value) ? value.GetString() : null;

            var written = Text("formulation", "order");
            var whole = Text("relaxation", "order");
            var agrees = known.GetValueOrDefault(Path.GetFileName(file)) is not { } orders
                || (Agrees(written, orders[2]) && Agrees(whole, orders[3]));
            unsettled += whole is null || run.PeakMiB > MiB ? 1 : 0;
            changed += agrees ? 0 : 1;
            Console.WriteLine(
                $"| {Path.GetFileNameWithoutExtension(file)} | {Short(written)} | {Short(whole)} "
                + $"| {Short(Text("relaxation", "orderWithoutFixed"))} | {run.Seconds:F1} | {run.CpuSeconds:F1} "
                + $"| {run.PeakMiB} | {(agrees ? Text("relaxation", "reason") : "AN ORDER HAS CHANGED")} |");
        }

        Console.WriteLine($"\n{files.Count - unsettled} of {files.Count} settled; {changed} changed.");
        return unsettled <= MostUnsettled && changed == 0;
    }

    /// <summary>The table has an order in full, or rounded as in 1.729137045e799, or a word if it has none.</summary>
    private static bool Agrees(string? order, string listed)
    {
        if (!char.IsAsciiDigit(listed[0]))
        {
            return true;
        }

        if (order is null || listed.Split('e') is not [var mantissa, var exponent])
        {
            return order == listed;
        }

        var digits = mantissa.Replace(".", "");
        return $"{order.Length - 1}" == exponent
            && long.Parse(digits, null) - long.Parse(order[..digits.Length], null) is 0 or 1;
    }
}
