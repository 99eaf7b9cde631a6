using OaProofs.Existence;

namespace OaProofs.Cli.Arrays;

/// <summary>What <c>find</c> prints.</summary>
internal sealed class FindReport(Terminal terminal, FindResult result)
{
    private const int MaxListed = 6, MaxWordLengths = 3;

    public void WriteJson() => terminal.Json(json =>
    {
        json.WriteNumbers("levels", [.. result.Design.Levels]);
        json.WriteNumber("strength", result.Design.Strength);
        if (result.Exists is { } exists)
        {
            json.WriteBoolean("exists", exists);
        }
        else
        {
            json.WriteNull("exists");
        }

        json.WriteNumberOrNull("runs", result.Runs);
        if (result.LowerBound is { } bound)
        {
            json.WriteNumber("lowerBound", bound);
            json.WriteBoolean("least", result.IsLeast);
            json.WriteNumbers("openRuns", result.OpenRuns.AsSpan());
        }

        json.WriteString("method", result.Method);
        if (result.WordLengthPattern is [])
        {
            json.WriteNull("wordLengthPattern");
        }
        else
        {
            json.WriteStrings("wordLengthPattern", result.WordLengthPattern.Select(words => $"{words}"));
        }
    });

    /// <param name="names">What to show the array with, or null if it went to a file.</param>
    public void WriteText(FactorNames? names)
    {
        terminal.Line($"levels {result.Design}: {Verdict()}");
        terminal.Line(result.Array is null ? result.Method : $"made from {result.Method}");
        if (result.LowerBound is not null)
        {
            foreach (var sizes in result.RuledOut.GroupBy(pair => pair.Value, pair => pair.Key))
            {
                terminal.Line($"{List([.. sizes])} {Are(sizes.Count())} ruled out by {sizes.Key}");
            }
        }

        var lengths = result.WordLengthPattern.Select((words, length) => $"A{length}={words}")
            .Skip(result.Design.Strength + 1).Take(MaxWordLengths).ToArray();
        if (lengths is not [])
        {
            terminal.Line($"word lengths {string.Join(' ', lengths)}");
        }

        if (names is not null && result.Array is { } array)
        {
            ArrayTable.Show(terminal, array, names);
        }
    }

    private string Verdict() => result switch
    {
        { Exists: false } => $"no array has {English.Count(result.Runs.GetValueOrDefault(), "run")}",
        { Exists: null, LowerBound: null } => $"undecided for {result.Runs} runs",
        { Exists: null } => $"no array was found; none has fewer than {result.LowerBound} runs",
        { IsLeast: true } => $"{result.Runs} runs, the least possible",
        { LowerBound: null } => $"{result.Runs} runs",
        _ => $"{result.Runs} runs; {List([.. result.OpenRuns])} {Are(result.OpenRuns.Length)} not ruled out",
    };

    private static string Are(int count) => count == 1 ? "is" : "are";

    private static string List(int[] sizes) => sizes switch
    {
        [var only] => $"{only}",
        { Length: > MaxListed } => $"{sizes.Length} sizes from {sizes[0]} to {sizes[^1]}",
        _ => $"{string.Join(", ", sizes[..^1])} and {sizes[^1]}",
    };
}
