using System.Text;
using System.Text.Json.Nodes;
using OaProofs.Arrays.Equivalence;
using OaProofs.Core;
using OaProofs.Existence.Towers;

namespace OaProofs.Tests.Existence.Towers;

/// <summary>Whole certificates with a tower, as trees that a test can change.</summary>
internal static class Certificates
{
    /// <summary>Levels as in "3,2^5".</summary>
    public static Design DesignOf(string levels, int strength) => new(
        from power in levels.Split(',')
        let numbers = power.Split('^').Select(int.Parse).ToArray()
        from count in Enumerable.Repeat(numbers[0], numbers.ElementAtOrDefault(1) is > 0 and var copies ? copies : 1)
        select count,
        strength);

    public static JsonNode Make(int runs, string levels, int strength, Relation under = Relation.Isomorphism)
    {
        var design = DesignOf(levels, strength);
        using MemoryStream tower = new();
        Assert.Null(new TowerMaker(runs, design.Levels, strength, under).Make(tower, null, default));
        return Around(runs, design, Encoding.UTF8.GetString(tower.ToArray()));
    }

    public static JsonNode Around(int runs, Design design, string tower) => JsonNode.Parse($$$"""
        {"format":"nonexistence","version":1,"levels":[{{{string.Join(',', design.Levels)}}}],
        "strength":{{{design.Strength}}},"runs":{{{runs}}},"why":[{"runs":[{{{runs}}}],"why":{"tower":{{{tower}}} }}]}
        """);

    public static JsonNode Tower(this JsonNode certificate) => certificate["why"][0]["why"]["tower"];

    public static JsonArray Tree(this JsonNode certificate) => certificate.Tower()["tree"].AsArray();

    /// <summary>Why the checker rejects it, or null.</summary>
    public static string Fault(this JsonNode certificate) => Fault(certificate.ToJsonString());

    public static string Fault(string text) => Kernel.CoqChecker.Confirmed(Requests.Check(text), text);
}
