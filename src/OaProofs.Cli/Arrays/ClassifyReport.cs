using System.Text.Json;
using OaProofs.Arrays.Classification;
using OaProofs.Arrays.Equivalence;

namespace OaProofs.Cli.Arrays;

/// <summary>The counts of a classification. People get each line as soon as it is known.</summary>
internal sealed class ClassifyReport(Terminal terminal, bool json, ClassificationRun run, ClassificationOptions options)
{
    private readonly ArrayFamily family = run.Family;

    // Not the steps themselves, which would keep every list of classes in memory.
    private readonly List<Row> rows = [];
    private int? firstSkipped;

    public int LastFactors => rows is [.., var last] ? last.Factors : family.Strength;

    public void Add(ClassificationStep step)
    {
        var pattern = step.LeastAberration?.WordLengthPattern.Select(words => $"{words}").ToArray();
        Add(new Row(step.Factors, step.Classes.Count, step.Audit, pattern));
    }

    /// <summary>Adds the row of a k that a bound rules out, and passes over those before it.</summary>
    public void SkipTo(int factors)
    {
        firstSkipped = LastFactors + 1 < factors ? LastFactors + 1 : null;
        Add(new Row(factors, Classes: 0, Audit: null, Pattern: null));
    }

    private void Add(Row row)
    {
        rows.Add(row);
        if (json)
        {
            return;
        }

        if (rows.Count == 1)
        {
            WriteHeading();
        }

        var vectors = row.Audit is { } audit ? $"  {audit.FromClasses,24}" : "";
        var least = row.Pattern is { } pattern ? $"  {string.Join(' ', pattern.Skip(family.Strength + 1))}" : "";
        terminal.Line($"{row.Factors,4}{row.Classes,12}{vectors}{least}".TrimEnd());
        terminal.Out.Flush();
    }

    /// <summary>Ends the report. The file is the one that the best array went to, if any.</summary>
    public void Finish(string? bestFile)
    {
        if (json)
        {
            terminal.Json(WriteJson);
            return;
        }

        if (run.Impossibility is { } reason)
        {
            terminal.Line($"There is no such array: {reason}.");
        }

        if (firstSkipped is { } skipped)
        {
            terminal.Line($"The counts from k = {skipped} are left out. For those, give a smaller k, or --out.");
        }

        if (run.ParentsGiven is { } given && family.HasWholeIndex)
        {
            terminal.Line(options.Shard is not { } shard
                ? $"These are the classes that descend from the {given} parents given."
                : $"These descend from share {shard}: {run.ParentsInShare} of the {given} parents.");
            terminal.Line("A class descends from just one of its subarrays: a full count needs every class of parent.");
        }

        if (rows[^1].Audit is { Agrees: true } && LastFactors > family.Strength)
        {
            terminal.Line("At each k, the classes and their parents give the same number of frequency vectors.");
        }

        if (bestFile is not null)
        {
            terminal.Line($"No array with {rows[^1].Factors} factors has less aberration than the one in {bestFile}.");
        }
    }

    private void WriteHeading()
    {
        var relation = family.Under == Relation.OD ? "OD-equivalence" : "isomorphism";
        var levels = string.Join(',', family.Levels);
        var arrays = family.IsMixed
            ? $"OA({family.Runs}, k, {family.Strength}) with the first k of the levels {levels}"
            : $"OA({family.Runs}, k, {family.Symbols}, {family.Strength})";
        var vectors = options.Audit ? $"  {"frequency vectors",24}" : "";
        var least = options.FindLeastAberration ? $"  least A{family.Strength + 1}, A{family.Strength + 2}, ..." : "";
        terminal.Line($"{arrays} up to {relation}");
        terminal.Line($"   k     classes{vectors}{least}");
    }

    private void WriteJson(Utf8JsonWriter writer)
    {
        writer.WriteNumber("runs", family.Runs);
        writer.WriteNumberOrNull("symbols", family.IsMixed ? null : family.Symbols);
        if (!family.Levels.IsEmpty)
        {
            writer.WriteStartArray("levels");
            foreach (var levels in family.Levels)
            {
                writer.WriteNumberValue(levels);
            }

            writer.WriteEndArray();
        }

        writer.WriteNumber("strength", family.Strength);
        writer.WriteString("under", SettingFlags.Word(family.Under));
        if (run.ParentsInShare is { } parents)
        {
            writer.WriteNumber("parents", parents);
            writer.WriteString("shard", $"{options.Shard ?? Shard.Whole}");
            writer.WriteOptional("deal", options.Shard is { IsBlock: true } ? "blocks" : null);
        }

        writer.WriteObjects("counts", rows, row => WriteRow(writer, row));
        writer.WriteOptional("reason", run.Impossibility);
        if (firstSkipped is { } skipped)
        {
            writer.WriteNumber("skippedFrom", skipped);
        }
    }

    private static void WriteRow(Utf8JsonWriter writer, Row row)
    {
        writer.WriteNumber("factors", row.Factors);
        writer.WriteNumber("classes", row.Classes);
        if (row.Audit is { } audit)
        {
            writer.WriteString("frequencyVectors", $"{audit.FromClasses}");
            writer.WriteOptional("frequencyVectorsFromParents", audit.Agrees ? null : $"{audit.FromParents}");
        }

        if (row.Pattern is { } pattern)
        {
            writer.WriteStrings("leastWordLengthPattern", pattern);
        }
    }

    private sealed record Row(int Factors, int Classes, DoubleCount? Audit, string[]? Pattern);
}
