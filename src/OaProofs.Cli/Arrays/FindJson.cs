using System.Text.Json;
using OaProofs.Existence;

namespace OaProofs.Cli.Arrays;

/// <summary>What <c>find --json</c> prints.</summary>
internal static class FindJson
{
    public static void Print(Terminal terminal, FindResult result, ConfoundingReport? confounding) =>
        terminal.Json(json => Write(json, result, confounding));

    private static void Write(Utf8JsonWriter json, FindResult result, ConfoundingReport? confounding)
    {
        json.WriteNumbers("levels", [.. result.Design.Levels]);
        json.WriteNumber("strength", result.Design.Strength);
        if (result.Blocks is { } blocks)
        {
            json.WriteNumber("blocks", blocks);
        }

        WriteVerdict(json, result);
        if (result.WordLengthPattern is [])
        {
            json.WriteNull("wordLengthPattern");
        }
        else
        {
            json.WriteStrings("wordLengthPattern", result.WordLengthPattern.Select(words => $"{words}"));
        }

        if (result.Array is null)
        {
            json.WriteNumbers("nearestRuns", result.NearestRuns.AsSpan());
            json.WriteNumberOrNull("planRuns", result.PlanRuns);
            return;
        }

        json.WriteBoolean("leastAberration", result.HasLeastAberration);
        json.WriteBoolean("cutShort", result.IsCutShort);
        json.WriteBoolean("balanced", result.IsBalanced);
        json.WriteNumber("distinctRuns", result.DistinctRuns);
        ConfoundingReport.Write(json, confounding);
    }

    private static void WriteVerdict(Utf8JsonWriter json, FindResult result)
    {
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
    }
}
