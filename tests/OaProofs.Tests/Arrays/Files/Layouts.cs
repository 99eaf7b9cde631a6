using OaProofs.Arrays;

namespace OaProofs.Tests.Arrays.Files;

/// <summary>Random orthogonal arrays, and the ways in which programs print them.</summary>
internal static class Layouts
{
    /// <summary>Each takes the runs, as the symbols that it is to print.</summary>
    public static Dictionary<string, Func<string[][], Random, string>> All { get; } = new()
    {
        ["one-line JSON"] = (runs, _) => $"[{Join(", ", runs, run => $"[{Join(", ", run)}]")}]",
        ["indented JSON"] = (runs, _) => $"[\n{Join(",\n", runs, run => $"  [\n    {Join(",\n    ", run)}\n  ]")}\n]",
        ["one-line MATLAB"] = (runs, _) => $"X = [{Join("; ", runs, run => Join(" ", run))}];",
        ["continued MATLAB"] = (runs, random) =>
            $"X = [ ...\n{Join("; ...\n", runs, run => Wrap(run, " ", " ...\n", random))}];",
        ["NumPy"] = (runs, random) =>
            $"array([{Join(",\n       ", runs, run => $"[{Wrap(run, ", ", ",\n        ", random)}]")}], dtype=int8)",
        ["NumPy print"] = (runs, random) => $"[{Join("\n ", runs, run => $"[{Wrap(run, " ", "\n  ", random)}]")}]",
        ["labelled lists"] = (runs, _) => Join("\n", runs.Select((run, i) => $"{i,2}: [{Join(", ", run)}]")),
        ["labelled tuples"] = (runs, _) =>
            Join("\n", runs.Select((run, i) => $"Run {i + 1}: ({Join(", ", run.Select(level => $"'{level}'"))})")),
        ["R panels"] = (runs, random) => Panels(
            runs, random, columns => Join(" ", columns.Select(f => $"[,{f + 1}]")), run => $"[{run + 1},]"),
        ["pandas panels"] = (runs, random) => Panels(
            runs, random, columns => Join(" ", columns.Select(f => $"x{f}")) + " \\", run => $"{run}"),
        ["MATLAB panels"] = (runs, random) => "X =\n\n" + Panels(
            runs, random, columns => columns.Length == runs[0].Length ? "" : Caption(columns), _ => ""),
        ["pages"] = (runs, random) => Join("", runs.Index().Chunk(random.Next(3, 9)).Select(page =>
            $"run.no {Names(runs, " ")}\n"
            + Join("", page.Select(run => $"{run.Index + 1} {run.Index + 1} {Join(" ", run.Item)}\n")))),
        ["rule"] = (runs, _) =>
            $"X{Join(" ", runs[0].Select((_, f) => $"{f + 1}"))}\n-----\n{Join("\n", runs, run => Join(" ", run))}",
        ["prose"] = (runs, _) =>
            $"{Join(" ", runs[0].Select((_, f) => $"word{(char)('a' + f)}"))}\n\n{Names(runs, " ")}\n-----\n"
            + Join("\n", runs, run => Join(" ", run)),
        ["export"] = (runs, random) => Export(runs, random, centre: null),
    };

    /// <summary>Some columns of a saturated array, with its runs and each factor's levels in a random order.</summary>
    public static FactorialDesign Random(Random random, bool twoLevel = false)
    {
        var sylvester = new FactorialDesign(16, Enumerable.Repeat(2, 15), (run, f) => int.PopCount(run & (f + 1)) % 2);
        var whole = new[] { Fixtures.Eight, Fixtures.Twelve, sylvester, Fixtures.Nine }[random.Next(twoLevel ? 3 : 4)];
        var factors = Shuffled(whole.Factors, random)[..random.Next(2, whole.Factors + 1)];
        var runs = Shuffled(whole.Runs, random);
        var levels = Array.ConvertAll(factors, f => Shuffled(whole.Levels[f], random));
        return new(whole.Runs, levels.Select(l => l.Length), (run, f) => levels[f][whole[runs[run], factors[f]]]);
    }

    public static string[][] Symbols(FactorialDesign design, params string[] symbols) =>
    [
        .. Enumerable.Range(0, design.Runs)
            .Select(run => Enumerable.Range(0, design.Factors).Select(f => symbols[design[run, f]]).ToArray()),
    ];

    /// <summary>A table with some of the usual bookkeeping columns, a response, and perhaps centre points.</summary>
    public static string Export(string[][] runs, Random random, string centre)
    {
        var rows = runs.ToList();
        for (var left = centre is null ? 0 : random.Next(1, 6); left > 0; left--)
        {
            rows.Insert(random.Next(rows.Count + 1), [.. runs[0].Select(_ => centre)]);
        }

        (string[] Names, Func<int, string> Value)[] usual =
        [
            (["StdOrder", "Std", "run.no"], run => $"{run + 1}"),
            (["Blocks", "Block", "Blk"], run => $"{(2 * run / rows.Count) + 1}"),
            (["Random Block", "block_no"], run => $"Day{(run % 4) + 1}"),
            (["rep", "Replicate"], run => $"{(run % 2) + 1}"),
            (["Whole Plots", "WP"], run => $"{(run / 2) + 1}"),
            (["CenterPt", "PtType"], run => rows[run][0] == centre ? "0" : "1"),
            (["trt", "Pattern"], run => $"t{Join("_", rows[run])}"),
        ];
        var kept = usual.Where(_ => random.Next(2) == 0).ToArray();
        var gap = random.GetItems([",", ";", "\t"], 1)[0];
        var header = kept.Select(column => random.GetItems(column.Names, 1)[0]).Append(Names(runs, gap)).Append("y");
        return $"{Join(gap, header)}\n" + Join("\n", rows.Select((row, run) =>
            Join(gap, [.. kept.Select(column => column.Value(run)), .. row, $"{run + 10}.5"])));
    }

    private static string Panels(string[][] runs, Random random, Func<int[], string> head, Func<int, string> label) =>
        Join("", Enumerable.Range(0, runs[0].Length).Chunk(random.Next(2, 9)).Select(columns =>
            $"{head(columns)}\n"
            + Join("", runs.Select((run, i) => $"{label(i)} {Join(" ", columns.Select(f => run[f]))}\n"))));

    private static string Caption(int[] columns) => $"  Columns {columns[0] + 1} through {columns[^1] + 1}\n";

    private static string Wrap(string[] run, string gap, string lineEnd, Random random) =>
        Join(lineEnd, run.Chunk(random.Next(2, 9)).Select(part => Join(gap, part)));

    private static string Names(string[][] runs, string gap) => Join(gap, runs[0].Select((_, f) => $"F{f + 1}"));

    private static string Join(string gap, IEnumerable<string> parts) => string.Join(gap, parts);

    private static string Join(string gap, string[][] runs, Func<string[], string> line) =>
        Join(gap, runs.Select(line));

    private static int[] Shuffled(int count, Random random) =>
        [.. Enumerable.Range(0, count).OrderBy(_ => random.Next())];
}
