using OaProofs.Arrays;
using OaProofs.Existence;

namespace OaProofs.Cli.Arrays;

/// <summary>What <c>find</c> prints for people.</summary>
internal sealed class FindText(Terminal terminal, FindResult result, FactorNames names)
{
    private const int MaxListed = 6, MaxWordLengths = 3;

    public void Print(ConfoundingReport? confounding, bool showsArray)
    {
        var blocks = result.Blocks is { } count ? $", {count} blocks" : "";
        terminal.Line($"levels {result.Design}{blocks}: {Verdict()}");
        terminal.Line(result.Array is null ? result.Method : $"made from {result.Method}");
        if (result.LowerBound is not null)
        {
            foreach (var sizes in result.RuledOut.GroupBy(pair => pair.Value, pair => pair.Key))
            {
                terminal.Line($"{List([.. sizes])} {Are(sizes.Count())} ruled out by {sizes.Key}");
            }
        }

        if (result.Array is not { } array)
        {
            PrintAlternatives();
            return;
        }

        PrintQuality(array, confounding);
        if (showsArray)
        {
            ArrayTable.Show(terminal, array, names, result.Blocks);
        }
    }

    private static string Are(int count) => count == 1 ? "is" : "are";

    private static string List(int[] sizes) => sizes switch
    {
        [var only] => $"{only}",
        { Length: > MaxListed } => $"{sizes.Length} sizes from {sizes[0]} to {sizes[^1]}",
        _ => $"{string.Join(", ", sizes[..^1])} and {sizes[^1]}",
    };

    private string Verdict() => result switch
    {
        { Exists: false } => $"no array has {English.Count(result.Runs.GetValueOrDefault(), "run")}",
        { Exists: null, LowerBound: null } => $"undecided for {result.Runs} runs",
        { Exists: null } => $"no array was found; none has fewer than {result.LowerBound} runs",
        { IsBalanced: false } =>
            $"{result.Runs} runs, not balanced; an orthogonal array needs at least {result.LowerBound}",
        { IsLeast: true } => $"{result.Runs} runs, the least possible",
        { LowerBound: null } => $"{result.Runs} runs",
        _ => $"{result.Runs} runs; {List([.. result.OpenRuns])} {Are(result.OpenRuns.Length)} not ruled out",
    };

    private void PrintAlternatives()
    {
        if (result.NearestRuns is [_, ..] nearest)
        {
            terminal.Line($"the nearest N known to work {Are(nearest.Length)} {List([.. nearest])}");
        }

        if (result.PlanRuns is { } runs)
        {
            terminal.Line(
                $"--max-runs {runs} gives a plan whose main effects are orthogonal, though it is not balanced");
        }
    }

    private void PrintQuality(FactorialDesign array, ConfoundingReport? confounding)
    {
        if (result.IsBalanced)
        {
            PrintWordLengths();
        }
        else
        {
            PrintImbalance(array);
        }

        if (result.IsCutShort)
        {
            terminal.Line("the time ran out before the search for less aberration ended; --timeout gives more");
        }

        if (result.DistinctRuns < array.Runs)
        {
            var repeats = array.Runs - result.DistinctRuns;
            terminal.Line(
                $"{English.Count(repeats, "run")} {Are(repeats)} repeated; {result.DistinctRuns} are different");
        }

        // A full factorial confounds nothing, unless with blocks.
        var isFull = result.WordLengthPattern is [_, .. var words] && words.All(count => count.IsZero);
        if (!isFull || result.Blocks is not null)
        {
            confounding?.Print(terminal);
        }
    }

    private void PrintWordLengths()
    {
        var pattern = result.WordLengthPattern;
        var lengths = pattern.Select((words, length) => $"A{length}={words}")
            .Skip(result.Design.Strength + 1).Take(MaxWordLengths).ToArray();
        if (lengths is not [])
        {
            var shortest = pattern.Index().Skip(1).FirstOrDefault(words => !words.Item.IsZero).Index;
            var resolution = shortest == 0 ? "no words" : $"resolution {Resolution.Roman(shortest)}";
            var least = result.HasLeastAberration ? ", and the least aberration possible" : "";
            terminal.Line($"word lengths {string.Join(' ', lengths)}: {resolution}{least}");
        }
    }

    private void PrintImbalance(FactorialDesign array)
    {
        terminal.Line(
            "main effects are orthogonal, as the frequencies are proportional, but not all levels are as common");
        var uneven =
            from factor in Enumerable.Range(0, array.Factors)
            let counts = array.Column(factor).ToArray().CountBy(level => level).OrderBy(level => level.Key).ToArray()
            where counts.Any(level => level.Value != counts[0].Value)
            select $"{names.Names[factor]} {string.Join(':', counts.Select(level => level.Value))}";
        terminal.Wrap("runs at each level ", uneven, ", ");
    }
}
