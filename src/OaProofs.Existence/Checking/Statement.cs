using OaProofs.Core;

namespace OaProofs.Existence.Checking;

/// <summary>
/// What a certificate says before its evidence: that no array with this design has <paramref name="Runs"/> runs, or
/// that none has fewer than <paramref name="LowerBound"/>. Exactly one of the two is given.
/// </summary>
internal sealed record Statement(Design Design, int? Runs, int? LowerBound)
{
    public const string Format = "nonexistence";
    public const int Version = 1;
    public const int MaxRuns = 1 << 24;

    private const int MaxFactors = 10_000;

    /// <summary>Reads the keys before "why", in any order.</summary>
    /// <exception cref="InputException">They make no statement, or the version is another.</exception>
    public static Statement Read(TokenReader json)
    {
        try
        {
            return ReadKeys(json);
        }
        catch (RejectionException fault)
        {
            throw new InputException($"not a certificate: {fault.Message}", fault);
        }
    }

    private static Statement ReadKeys(TokenReader json)
    {
        HashSet<string> keys = [];
        Dictionary<string, int> numbers = [];
        int[] levels = [];
        json.StartObject();
        while (!json.TryKey("why"))
        {
            var key = json.Key();
            RejectionException.Unless(keys.Add(key), $"it repeats \"{key}\"");
            switch (key)
            {
                case "format":
                    RejectionException.Unless(json.Text() == Format, $"its format is not \"{Format}\"");
                    break;
                case "version":
                    RequireVersion(json.Integer(0, int.MaxValue));
                    break;
                case "levels":
                    levels = json.Integers(0, int.MaxValue, MaxFactors);
                    break;
                case "strength" or "runs" or "lowerBound":
                    numbers[key] = json.Integer(key == "strength" ? 0 : 1, MaxRuns);
                    break;
                default:
                    throw new RejectionException($"it has the unknown key \"{key}\"");
            }
        }

        foreach (var key in (string[])["format", "version", "levels", "strength"])
        {
            RejectionException.Unless(keys.Contains(key), $"it has no \"{key}\" before \"why\"");
        }

        RejectionException.Unless(
            keys.Contains("runs") != keys.Contains("lowerBound"),
            "it needs either \"runs\" or \"lowerBound\" before \"why\"");
        Design design = new(levels, numbers["strength"]);
        return numbers.TryGetValue("runs", out var runs)
            ? new(design, runs, LowerBound: null)
            : new(design, Runs: null, numbers["lowerBound"]);
    }

    private static void RequireVersion(int version)
    {
        if (version != Version)
        {
            throw new InputException($"the certificate has version {version}, and this program reads only {Version}");
        }
    }
}
