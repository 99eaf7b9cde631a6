using System.Text.Json.Nodes;
using FsCheck.Fluent;
using OaProofs.Arrays.Equivalence;
using OaProofs.Core;
using OaProofs.Existence.Towers;
using static OaProofs.Tests.Existence.Towers.Certificates;

namespace OaProofs.Tests.Existence.Towers;

/// <summary>Towers that are damaged or forged.</summary>
public sealed class TowerCheckerTests
{
    private const string Uncovered = "leads to no listed array";

    public static TheoryData<int, string, int, Relation> Towers => new()
    {
        { 12, "3,2^5", 2, Relation.Isomorphism },
        { 18, "3^8", 2, Relation.Isomorphism },
        { 40, "5,2^7", 3, Relation.Isomorphism },
        { 12, "2^12", 2, Relation.OD },
        { 80, "2^7", 4, Relation.OD },
    };

    // Every later release must accept these files of format version 1.
    [Theory]
    [InlineData("mixed-12.json")]
    [InlineData("three-levels-54.json")]
    [InlineData("od-96.json")]
    [InlineData("officers-36.json")]
    public void A_stored_tower_is_accepted(string name) =>
        Assert.Null(Fault(File.ReadAllText(Repository.At($"tests/OaProofs.Tests/Existence/Towers/Frozen/{name}"))));

    [Theory]
    [MemberData(nameof(Towers))]
    public void No_listed_array_can_be_removed(int runs, string levels, int strength, Relation under)
    {
        var whole = Make(runs, levels, strength, under);
        Assert.Null(whole.Fault());
        foreach (var (entry, place) in Places(whole.Tree()).Index().Skip(1))
        {
            // The array goes with its descendants, and so do the maps from them. The other maps are renumbered.
            var cut = whole.DeepClone();
            var places = Places(cut.Tree());
            Place[] removed = [place, .. places.Skip(entry + 1).TakeWhile(later => later.Factors > place.Factors)];
            foreach (var (other, maps) in places.Zip(cut.Tree().Select(node => node["maps"].AsArray())))
            {
                var gone = removed.Where(array => array.Factors == other.Factors + 1).Select(array => array.Number);
                maps.RemoveAll(map => gone.Contains((int)map["from"]));
                foreach (var map in maps)
                {
                    map["from"] = (int)map["from"] - gone.Count(number => number < (int)map["from"]);
                }
            }

            cut.Tree()[place.Parent]["children"].AsArray().RemoveAt(place.Sibling);
            cut.Tree().RemoveRange(entry, removed.Length);
            Assert.Contains(Uncovered, cut.Fault());
        }
    }

    [Theory]
    [MemberData(nameof(Towers))]
    public void No_level_can_be_left_out(int runs, string levels, int strength, Relation under)
    {
        var whole = Make(runs, levels, strength, under);
        var places = Places(whole.Tree());
        foreach (var factors in Enumerable.Range(1, places.Max(place => place.Factors)))
        {
            Assert.NotNull(Without(place => place.Factors == factors).Fault());

            // Nor may the tower end early, with nothing named for the arrays below.
            var shortened = Without(place => place.Factors >= factors);
            foreach (var (_, entry) in places.Where(place => place.Factors < factors).Zip(shortened.Tree())
                .Where(pair => pair.First.Factors == factors - 1))
            {
                (entry["children"], entry["maps"]) = (new JsonArray(), new JsonArray());
            }

            Assert.Contains(Uncovered, shortened.Fault());
        }

        JsonNode Without(Func<Place, bool> isLeftOut)
        {
            var cut = whole.DeepClone();
            cut.Tree().RemoveAll(cut.Tree().Where((_, entry) => isLeftOut(places[entry])).ToHashSet().Contains);
            return cut;
        }
    }

    [Theory]
    [InlineData(18, "3^8", 2, Relation.Isomorphism)]
    [InlineData(96, "2^8", 4, Relation.OD)]
    public void No_map_can_be_removed_or_come_from_another_array(int runs, string levels, int strength, Relation under)
    {
        var whole = Make(runs, levels, strength, under);
        var maps = whole.Tree().SelectMany(entry => entry["maps"].AsArray()).ToList();
        Assert.NotEmpty(maps);
        foreach (var map in maps)
        {
            var (list, index, from) = (map.Parent.AsArray(), map.GetElementIndex(), (int)map["from"]);
            list.RemoveAt(index);
            Assert.Contains(Uncovered, whole.Fault());
            list.Insert(index, map);

            // With luck the map still leads to the parent, but then it names another column.
            map["from"] = from == 0 ? 1 : from - 1;
            Assert.Matches($"a map does not lead to|a map is from no listed array|{Uncovered}", whole.Fault());
            map["from"] = from;
        }
    }

    // In 3,2^5 with 12 runs, the array 0 with 3 factors has no automorphism that only renames its last factor.
    [Theory]
    [InlineData("[[0,0,1,2],[1,0,1],[2,0,1]]", null)]
    [InlineData("[[0,0,1,2],[1,0,1],[2,1,0]]", "an automorphism of array 0 with 3 factors is not one")]
    [InlineData("[[0,0,1,2],[1,0,1],[1,0,1]]", "does not permute the factors")]
    [InlineData("[[0,0,1,2],[1,0,1],[3,0,1]]", "does not permute the factors")]
    [InlineData("[[1,0,1,2],[0,0,1],[2,0,1]]", "changes a number of levels")]
    [InlineData("[[0,0,1,1],[1,0,1],[2,0,1]]", "does not permute levels")]
    [InlineData("[[0,0,1],[1,0,1],[2,0,1]]", "does not permute levels")]
    [InlineData("[[0,0,1,2],[1,0,1]]", "expected a list")]
    [InlineData("[[0,0,1,2],[1,0,1],[2,0,1],[3,0,1]]", "expected the end of a list")]
    public void A_false_automorphism_is_rejected(string map, string fault)
    {
        var certificate = Make(12, "3,2^5", 2);
        certificate.Tree()[3]["automorphisms"].AsArray().Add(JsonNode.Parse(map));
        Assert.Contains(fault ?? "accepted", certificate.Fault() ?? "accepted");
    }

    // One OA(12, 3, 2, 2) has every run, so there this map keeps the set of runs, and not their numbers of copies.
    [Fact]
    public void An_automorphism_must_keep_the_copies_of_each_run()
    {
        var whole = Make(12, "2^12", 2);
        var entries = Places(whole.Tree()).Index().Where(pair => pair.Item.Factors == 3).ToList();
        Assert.Equal(2, entries.Count);
        foreach (var (entry, _) in entries)
        {
            var forged = whole.DeepClone();
            forged.Tree()[entry]["automorphisms"].AsArray().Add(JsonNode.Parse("[[0,0,1],[1,0,1],[2,1,0]]"));
            Assert.Contains("is not one", forged.Fault());
        }
    }

    [Fact]
    public void A_wrong_map_is_rejected()
    {
        var certificate = Make(20, "5,2^9", 2);
        var map = certificate.Tree().SelectMany(entry => entry["maps"].AsArray()).Last()["map"];
        (map[1][1], map[1][2]) = ((int)map[1][2], (int)map[1][1]);
        Assert.Contains("a map does not lead to", certificate.Fault());
    }

    // OA(16, 9, 2, 3) and OA(18, 8, 3, 2) do not exist, but these are no proofs of it.
    [Theory]
    [InlineData(16, "2^9", 3, "an even strength")]
    [InlineData(18, "3^8", 2, "two levels")]
    [InlineData(12, "3,2^5", 2, "two levels")]
    public void An_OD_map_is_rejected_where_it_is_not_proved(int runs, string levels, int strength, string cause)
    {
        var certificate = Make(runs, levels, strength);
        foreach (var entry in certificate.Tree())
        {
            foreach (var map in entry["automorphisms"].AsArray().Concat(entry["maps"].AsArray().Select(m => m["map"])))
            {
                map.AsArray().Add(new JsonArray(map.AsArray().Count, 0, 1));
            }
        }

        Assert.Contains("expected the end of a list", certificate.Fault());
        certificate.Tower()["equivalence"] = "od";
        Assert.Contains($"OD-equivalence needs {cause}", certificate.Fault());
    }

    [Theory]
    [InlineData(80, "2^6", 4, "an array with all the factors")]
    [InlineData(80, "2^7", 3, Uncovered)]
    [InlineData(80, "2^7", 2, Uncovered)]
    [InlineData(96, "2^7", 4, "does not have 96 entries")]
    [InlineData(64, "2^7", 4, "at most 64 numbers")]
    [InlineData(80, "2^7", 1, "a strength from 2")]
    [InlineData(1024, "2^7", 4, "at most 510 runs")]
    public void A_statement_changed_to_an_array_that_exists_is_rejected(int runs, string levels, int t, string fault)
    {
        var tower = Make(80, "2^7", 4).Tower();
        var design = DesignOf(levels, t);
        Assert.NotNull(Around(runs, design, tower.ToJsonString()).Fault());

        tower["levels"] = new JsonArray([.. design.Levels.Select(count => JsonValue.Create(count))]);
        Assert.Contains(fault, Around(runs, design, tower.ToJsonString()).Fault());
    }

    // The forger starts from what the maker wrote before it found the array, or from a tower for one more factor.
    [CrossCheckTheory("some seconds")]
    [InlineData(12, "3,2^4", "3,2^5", 2, Relation.Isomorphism)]
    [InlineData(18, "3^7", "3^8", 2, Relation.Isomorphism)]
    [InlineData(12, "2^11", "2^12", 2, Relation.OD)]
    [InlineData(16, "2^8", "2^9", 3, Relation.Isomorphism)]
    public void No_random_edit_forges_a_tower(int runs, string levels, string more, int strength, Relation under)
    {
        var design = DesignOf(levels, strength);
        using MemoryStream unfinished = new();
        Assert.NotNull(new TowerMaker(runs, design.Levels, strength, under).Make(unfinished, null, default));
        var longer = Make(runs, more, strength, under).Tower();
        longer["levels"].AsArray().RemoveAt(design.Factors);
        string[] starts = [System.Text.Encoding.UTF8.GetString(unfinished.ToArray()), longer.ToJsonString()];

        Sampling.AssertAll(Arb.From(Gen.Choose(0, 1 << 30)), seed =>
        {
            Random random = new(seed);
            var forged = Around(runs, design, starts[random.Next(2)]);
            for (var edits = random.Next(4); edits > 0; edits--)
            {
                Edit(forged.Tree(), random);
            }

            Assert.NotNull(forged.Fault());
        });
    }

    [CrossCheckFact("some seconds")]
    public void A_tower_that_is_cut_short_anywhere_is_rejected()
    {
        var text = Make(12, "3,2^5", 2).ToJsonString();
        var lengths = Enumerable.Range(0, text.Length).Skip(text.IndexOf("\"tower\"", StringComparison.Ordinal));
        Assert.All(lengths, length => Assert.Contains("cut short", Fault(text[..length])));
    }

    [Fact]
    public void A_tower_past_a_limit_is_rejected()
    {
        var repeated = Make(12, "3,2^5", 2);
        repeated.Tree()[0]["automorphisms"] = new JsonArray([.. new int[1025].Select(_ => new JsonArray())]);
        Assert.Contains("over 1024 automorphisms", repeated.Fault());

        var constant = $$"""{"automorphisms":[],"children":[[{{string.Join(',', new int[256])}}]],"maps":[]}""";
        var tower = $$"""{"equivalence":"isomorphism","levels":[2,2,2],"tree":[{{constant}}]}""";
        Assert.Contains("not balanced", Around(256, Design.Of(3, 2, 2), tower).Fault());
    }

    /// <summary>Removes, copies or moves an item of some list, or changes a number.</summary>
    private static void Edit(JsonArray tree, Random random)
    {
        var list = tree;
        while (random.Next(5) > 0 && Lists(list) is { Count: > 0 } inner)
        {
            list = inner[random.Next(inner.Count)];
        }

        if (list.Count == 0)
        {
            return;
        }

        var index = random.Next(list.Count);
        var item = list[index] switch
        {
            JsonValue => JsonValue.Create(random.Next(-1, 4)),
            var other => other.DeepClone(),
        };
        if (item is JsonObject map && map.ContainsKey("from"))
        {
            map["from"] = random.Next(4);
        }

        var kind = item is JsonValue ? 0 : random.Next(4);
        list.RemoveRange(index, kind == 1 ? 0 : 1);
        if (kind != 2)
        {
            list.Insert(kind == 0 ? index : random.Next(list.Count + 1), item);
        }

        static List<JsonArray> Lists(JsonArray outer) =>
        [
            .. outer.SelectMany(item => item is JsonObject entry ? entry.Select(pair => pair.Value) : [item])
                .OfType<JsonArray>().Where(inner => inner.Count > 0),
        ];
    }

    /// <summary>Where the array of each entry stands in the tree.</summary>
    private static List<Place> Places(JsonArray tree)
    {
        List<Place> places = [];
        var listed = new int[tree.Count + 1];
        Visit(new(0, 0, -1, 0));
        return places;

        void Visit(Place place)
        {
            var (entry, first) = (places.Count, listed[place.Factors + 1]);
            var children = tree[entry]["children"].AsArray().Count;
            places.Add(place);
            listed[place.Factors + 1] += children;
            for (var child = 0; child < children; child++)
            {
                Visit(new(place.Factors + 1, first + child, entry, child));
            }
        }
    }

    private sealed record Place(int Factors, int Number, int Parent, int Sibling);
}
