using System.Text.Json;
using OaProofs.Arrays.Statistics;
using OaProofs.Core;

namespace OaProofs.Cli.Arrays;

/// <summary>What <c>inspect --json</c> prints.</summary>
internal static class InspectJson
{
    private const int MaxSets = 10;

    /// <summary>Prints an array at a time, since a file may hold millions.</summary>
    public static void Print(
        Terminal terminal,
        ArrayInput input,
        IEnumerable<InspectedArray> arrays,
        int? listJ,
        bool listsAliases,
        CancellationToken cancellation) =>
        terminal.Json((json, printSoFar) =>
        {
            json.WriteObjects("arrays", arrays, array =>
            {
                WriteFacts(json, array);
                var confounding = input.Confounding(array.Inspection, cancellation);
                ConfoundingReport.Write(json, confounding);
                if (listsAliases)
                {
                    confounding.WriteAliases(json);
                }

                WriteJ(json, array.Inspection, listJ);
                WriteShortfall(json, array.Inspection);
                WriteRepair(json, array.Inspection.Repair);
                if (input.File.Count == 1)
                {
                    WriteOmissions(json, array.Inspection.FindOmissions(cancellation));
                }

                printSoFar();
            });
            input.Write(json, "source");
        });

    private static void WriteFacts(Utf8JsonWriter json, InspectedArray array)
    {
        var inspection = array.Inspection;
        json.WriteNumber("runs", inspection.Design.Runs);
        json.WriteNumber("factors", inspection.Design.Factors);
        json.WriteNumbers("levels", inspection.Design.Levels.AsSpan());
        json.WriteNumber("strength", inspection.Strength);
        json.WriteNumberOrNull("resolution", inspection.Resolution);
        json.WriteBoolean("proportionalFrequencies", inspection.HasProportionalFrequencies);
        json.WriteNumberOrNull("index", inspection.Indices is [var only] ? only : null);
        json.WriteNumbers("indices", inspection.Indices.AsSpan());
        json.WriteStrings("wordLengthPattern", inspection.WordLengthPattern.Select(words => $"{words}"));
        json.WriteString("automorphismGroupOrder", array.Automorphisms is { } order ? $"{order}" : null);
        json.WriteString("repeatedRunPermutations", $"{array.RunSwaps}");
    }

    private static void WriteJ(Utf8JsonWriter json, Inspection inspection, int? listJ)
    {
        if (inspection.JCharacteristics is not { } j)
        {
            json.WriteNull("jCharacteristics");
            return;
        }

        json.WriteObjects("jCharacteristics", j.QuickOrdersAbove(inspection.Strength), order =>
        {
            json.WriteNumber("order", order);
            json.WriteObjects("frequencies", j.Frequencies(order), frequency =>
            {
                json.WriteNumber("absoluteValue", frequency.Value);
                json.WriteNumber("sets", frequency.Sets);
            });
        });
        if (listJ is { } size)
        {
            json.WriteObjects("jValues", Combinatorics.Subsets(inspection.Design.Factors, size), set =>
            {
                json.WriteNumbers("factors", set);
                json.WriteNumber("value", j[set]);
            });
        }
    }

    private static void WriteShortfall(Utf8JsonWriter json, Inspection inspection) =>
        json.WriteObjects("unbalanced", inspection.FindShortfall(MaxSets).Sets, set =>
        {
            json.WriteNumbers("factors", set.Factors.AsSpan());
            json.WriteNumbers("counts", set.CountRuns());
        });

    private static void WriteOmissions(Utf8JsonWriter json, IEnumerable<Omission> omissions) =>
        json.WriteObjects("omissions", omissions, omission =>
        {
            json.WriteNumbers("factors", omission.Factors.AsSpan());
            json.WriteNumber("strength", omission.Strength);
        });

    private static void WriteRepair(Utf8JsonWriter json, RunRepair? repair)
    {
        if (repair is null)
        {
            json.WriteNull("repair");
            return;
        }

        json.WriteStartObject("repair");
        json.WriteNumberOrNull("run", repair.Run);
        if (repair.Levels is { } levels)
        {
            json.WriteNumbers("levels", levels.AsSpan());
        }
        else
        {
            json.WriteNull("levels");
        }

        json.WriteNumber("strength", repair.Strength);
        json.WriteEndObject();
    }
}
