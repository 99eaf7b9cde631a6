using System.Collections.Immutable;
using OaProofs.Arrays.Equivalence;
using OaProofs.Arrays.Files;
using OaProofs.Arrays.Statistics;
using OaProofs.Core;

namespace OaProofs.Cli.Arrays;

/// <summary>Tells people what keeps an array's strength from being greater, in the words of its file.</summary>
internal sealed class ShortfallText(Terminal terminal, ArrayFile file)
{
    /// <summary>Of more level combinations than this, only the commonest and the rarest are shown.</summary>
    private const int MaxCombinations = 16;

    /// <summary>Of one column, and again of two.</summary>
    private const int MaxOmissions = 6;

    /// <summary>Says how many sets of columns are unbalanced, and shows the counts in so many of them.</summary>
    public void Print(Inspection inspection, int shown)
    {
        var design = inspection.Design;
        var size = inspection.Strength + 1;
        if (size > design.Factors)
        {
            terminal.Line($"Strength {size} needs {size} factors.");
            return;
        }

        // The strength shows that one set is unbalanced, even if the search stopped before it.
        var shortfall = inspection.FindShortfall();
        var found = Math.Max(shortfall.Sets.Length, 1);
        var verdict = size == 1 ? "Not an orthogonal array" : $"The strength is not {size}";
        var howMany = shortfall.IsComplete ? $"{found}" : $"at least {found}";
        var sets = size == 1 ? "columns" : $"sets of {size} columns";
        var ending = shortfall.Sets switch
        {
            [] => ".",
            _ when found > shown => ", such as",
            _ => ":",
        };
        terminal.Line($"{verdict}: {howMany} of {Combinatorics.Binomial(design.Factors, size)} {sets} "
            + $"{(found == 1 ? "is" : "are")} unbalanced{ending}");
        foreach (var set in shortfall.Sets.Take(shown))
        {
            PrintCounts(set);
        }

        if (shown > 1 && !shortfall.CommonFactors.IsEmpty)
        {
            terminal.Line($"Each of these sets holds {Columns(shortfall.CommonFactors)}.");
        }
    }

    public void PrintAdvice(Inspection inspection)
    {
        var design = inspection.Design;
        var factors = Enumerable.Range(0, design.Factors);
        if (inspection is { Strength: 0, HasProportionalFrequencies: true })
        {
            terminal.Line("But the frequencies are proportional, so main effects are orthogonal.");
        }

        switch (inspection.Repair)
        {
            case { Run: { } run, Levels: { } levels } repair:
                terminal.Line($"A change to {file.DescribeRun(run)} alone gives strength {repair.Strength}:");
                var changes = factors.Where(f => design[run, f] != levels[f]).Select(f =>
                    $"column {file.Columns[f]} from {Symbol(f, design[run, f])} to {Symbol(f, levels[f])}");
                terminal.Wrap("  ", changes, ", ");
                break;
            case { Run: { } run } repair:
                terminal.Line($"Without {file.DescribeRun(run)} the array has strength {repair.Strength}.");
                break;
            case { Levels: { } levels } repair:
                terminal.Line($"One more run gives strength {repair.Strength}:");
                terminal.Wrap("  ", factors.Zip(levels, Symbol), " ");
                break;
            case null when Hadamard.IsMatrix(design):
                var normalized = Inspection.Of(Hadamard.Normalize(design));
                terminal.Line("This is a Hadamard matrix; `oaproofs equivalent --under od` takes it as it is.");
                terminal.Line("Multiplying each run by its first entry, and dropping that column, gives an array of "
                    + $"{design.Factors - 1} factors and strength {normalized.Strength}.");
                break;
            case null when design.Factors >= design.Runs:
                terminal.Line("Strength 2 needs more runs than factors.");
                break;
        }
    }

    public void PrintOmissions(IReadOnlyList<Omission> omissions)
    {
        if (omissions.Count > 0)
        {
            terminal.Line("Leaving out columns raises the strength:");
        }

        foreach (var equals in omissions.GroupBy(omission => omission.Factors.Length))
        {
            foreach (var omission in equals.Take(MaxOmissions))
            {
                var names = string.Join(" and ", omission.Factors.Select(Name));
                var flags = file.SettingsWithout(omission.Factors)?.Describe(SettingFlags.Word);
                var gain = $"without {names} the strength is {omission.Strength}";
                terminal.Line(flags is null ? $"  {gain}" : $"  {gain}: {flags}");
            }

            if (equals.Count() - MaxOmissions is > 0 and var others)
            {
                terminal.Line($"  and {English.Count(others, "more such choice")}");
            }
        }
    }

    /// <summary>A factor's name, unless that would not tell it from the others, or would pass for a place.</summary>
    private string Name(int factor)
    {
        var column = file.Columns[factor];
        var isTelling = column.Name.Any(char.IsLetter) && file.Columns.Count(other => other.Name == column.Name) == 1;
        return isTelling ? column.Name : $"column {column}";
    }

    private void PrintCounts(UnbalancedSet set)
    {
        var counts = set.CountRuns();
        var isOneColumn = set.Factors.Length == 1;
        var noun = isOneColumn ? "level" : "combination";
        var expectation = file.Runs % counts.Length == 0
            ? $"each {noun} should be in {English.Count(file.Runs / counts.Length, "run")}"
            : $"{counts.Length} {noun}s cannot share {file.Runs} runs equally";
        terminal.Line($"  {Columns(set.Factors)}: {expectation}");

        var shown = counts.Length <= MaxCombinations
            ? Enumerable.Range(0, counts.Length)
            : [Array.IndexOf(counts, counts.Max()), Array.IndexOf(counts, counts.Min())];
        terminal.Wrap("    ", shown.Select(index => $"{Combination(index)} is in {counts[index]}"), ", ");

        string Combination(int index)
        {
            var symbols = string.Join(' ', set.Factors.Zip(set.Combination(index), Symbol));
            return isOneColumn ? symbols : $"({symbols})";
        }
    }

    private string Symbol(int factor, int level) => file.Columns[factor].DescribeLevel(level);

    private string Columns(ImmutableArray<int> factors) =>
        $"{English.Noun(factors.Length, "column")} {string.Join(", ", factors.Select(factor => file.Columns[factor]))}";
}
