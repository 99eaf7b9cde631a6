using System.Buffers;
using System.Text;
using System.Text.Json;
using OaProofs.Arrays.Equivalence;

namespace OaProofs.Arrays.Classification;

/// <summary>
/// The content of <c>run.json</c>, which says whose results a folder holds, or of a voucher. A share's also has the
/// digest of all the parents, which share it is, and the rule by which classes descend from them.
/// </summary>
internal sealed class RunManifest
{
    /// <summary>
    /// Names the rule for which parent a class comes from. Shares made under different rules must not mix, so raise it
    /// with any change to the column scores or the canonical labelling. A test pins what each number stands for.
    /// </summary>
    public const int Labelling = 1;

    /// <summary>
    /// The length of a share's list of equal level counts. The arrays do not depend on it, so it is only a record.
    /// </summary>
    public const string ListedKey = "listed";

    private const string Format = "oaproofs-classification";
    private const int Version = 1;
    private const int MaxBytes = 1 << 16;

    private readonly JsonElement root;

    private RunManifest(JsonElement root) => this.root = root;

    public static RunManifest Of(ArrayFamily family, ParentFiles? parents) => Of(family, json =>
    {
        if (parents is not null)
        {
            json.WriteString("from", parents.Digest);
            json.WriteString("shard", $"{parents.Shard}");
            json.WriteString("release", typeof(RunManifest).Assembly.GetName().Version?.ToString(3));
            json.WriteNumber("labelling", Labelling);
            if (parents.Shard.IsBlock)
            {
                json.WriteString("deal", "blocks");
            }

            if (family is { Levels: not [], IsMixed: false })
            {
                json.WriteNumber(ListedKey, family.Levels.Length);
            }
        }
    });

    /// <summary>The family's keys, and then others.</summary>
    public static RunManifest Of(ArrayFamily family, Action<Utf8JsonWriter> writeOthers)
    {
        ArrayBufferWriter<byte> buffer = new();
        using var json = new Utf8JsonWriter(buffer, new() { Indented = true, NewLine = "\n" });
        json.WriteStartObject();
        json.WriteString("format", Format);
        json.WriteNumber("version", Version);
        json.WriteNumber("runs", family.Runs);
        if (family.IsMixed)
        {
            json.WriteString("levels", string.Join(',', family.Levels));
        }
        else
        {
            json.WriteNumber("symbols", family.Symbols);
        }

        json.WriteNumber("strength", family.Strength);
        json.WriteString("under", family.Under == Relation.OD ? "od" : "isomorphism");
        writeOthers(json);
        json.WriteEndObject();
        json.Flush();
        return new(JsonElement.Parse(buffer.WrittenSpan));
    }

    /// <summary>A stored manifest, or null if the stream holds none.</summary>
    public static RunManifest? Read(Stream stored)
    {
        if (stored.Length > MaxBytes)
        {
            return null;
        }

        try
        {
            using var document = JsonDocument.Parse(stored, new() { AllowDuplicateProperties = false });
            RunManifest manifest = new(document.RootElement.Clone());

            // A broken string or a huge exponent passes the parser, and fails only when it is used.
            _ = JsonElement.DeepEquals(manifest.root, manifest.root);
            _ = Show(manifest.root);
            return manifest.Text("format") == Format ? manifest : null;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or ArgumentException)
        {
            return null;
        }
    }

    /// <summary>Whether this release knows the meaning of the keys.</summary>
    public bool HasKnownVersion => Number("version") == Version;

    /// <summary>The k at which a share's list of levels ends, or null if it has none.</summary>
    public int? Listed => Text("levels")?.Split(',').Length ?? Number(ListedKey);

    public override string ToString() => $"{root.GetRawText()}\n";

    public string? Text(string key) =>
        Member(key) is { ValueKind: JsonValueKind.String } text ? text.GetString() : null;

    public int? Number(string key) =>
        Member(key) is { ValueKind: JsonValueKind.Number } number && number.TryGetInt32(out var value) ? value : null;

    /// <summary>
    /// The first key in which another manifest differs, with both values, or null. The release is only a record.
    /// </summary>
    public (string Key, string Theirs, string Ours)? FindDifference(RunManifest other, params string[] ignored)
    {
        var keys = root.EnumerateObject().Concat(other.root.EnumerateObject()).Select(member => member.Name);
        var key = keys.Except(["release", .. ignored]).FirstOrDefault(key => !AreEqual(Member(key), other.Member(key)));
        return key is null ? null : (key, Show(other.Member(key)), Show(Member(key)));
    }

    private JsonElement? Member(string key)
    {
        if (root.TryGetProperty(key, out var value) && value.ValueKind != JsonValueKind.Null)
        {
            return value;
        }

        // The first release named itself and not its labelling.
        return key == "labelling" && Text("release") == "1.0.0" ? JsonElement.Parse("1") : null;
    }

    private static bool AreEqual(JsonElement? a, JsonElement? b) =>
        a is { } first && b is { } second ? JsonElement.DeepEquals(first, second) : a is null && b is null;

    // The writer puts the value on one line and escapes whatever a terminal would act on.
    private static string Show(JsonElement? value)
    {
        if (value is not { } element)
        {
            return "not set";
        }

        ArrayBufferWriter<byte> buffer = new();
        using var json = new Utf8JsonWriter(buffer);
        element.WriteTo(json);
        json.Flush();
        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }
}
