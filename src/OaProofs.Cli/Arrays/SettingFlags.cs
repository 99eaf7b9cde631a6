using OaProofs.Core;

namespace OaProofs.Cli.Arrays;

/// <summary>The tool's words for the settings that the library's errors and notes name.</summary>
internal static class SettingFlags
{
    private static readonly Dictionary<string, string> Names = new()
    {
        ["ReadOptions.Columns"] = "--columns",
        ["ReadOptions.Lines"] = "--lines",
        ["ReadOptions.Sheet"] = "--sheet",
        ["ReadOptions.Separator"] = "--separator",
        ["ReadOptions.Transpose"] = "--transpose",
        ["ClassificationOptions.MaxFactors"] = "--max-k",
        ["ClassificationOptions.Folder"] = "--out",
        ["ClassificationOptions.ParentFiles"] = "--from",
        ["ClassificationOptions.Shard"] = "--shard",
        ["ClassificationOptions.Audit"] = "--audit",
        ["ClassificationOptions.FindLeastAberration"] = "--best",
        ["FindOptions.MaxRuns"] = "--max-runs",
        ["ArrayFile.Pick"] = "--array, given once for each file",
        ["Inspection.Of"] = "inspect",
        ["FormulationGroup.Of"] = "--only formulation",
        ["RelaxationOptions.CountFacets"] = "--no-facets",
        ["under"] = "--under",
    };

    /// <summary>Such as "--lines 2-9".</summary>
    public static string Word(Setting setting)
    {
        var flag = Names.GetValueOrDefault(setting.Name, setting.Name);
        return setting.Value switch
        {
            null => flag,
            Enum choice => $"{flag} {Word(choice)}",
            var value => $"{flag} {value}",
        };
    }

    /// <summary>A separator or a relation as flags and JSON spell it.</summary>
    public static string Word(Enum choice) => $"{choice}".ToLowerInvariant();
}
