using System.Text.Json.Nodes;
using FsCheck.Fluent;
using OaProofs.Arrays.Equivalence;
using OaProofs.Core;
using OaProofs.Existence;
using OaProofs.Tests.Existence;
using OaProofs.Tests.Existence.Towers;

namespace OaProofs.Tests.Kernel;

/// <summary>
/// The two checkers agree. Besides these tests, each one that forges a certificate shows it to Coq's checker too, by
/// way of <see cref="CoqChecker.Confirmed"/>.
/// </summary>
public sealed class AgreementTests
{
    [CrossCheckFact("Coq and MathComp")]
    public void On_small_real_and_damaged_certificates()
    {
        JsonNode[] real =
        [
            Found(null, "2^4", 2), Found(null, "2^9", 3), Found(null, "3,2^5", 2), Found(48, "6,2^9", 3),
            Found(18, "3^8", 2), Found(50, "5^12,2", 2), Found(48, "2^7", 4), Found(96, "3,2^7", 5),
            JsonNode.Parse("""
                {"format":"nonexistence","version":1,"levels":[2,2,2,4,2,2],"strength":3,"lowerBound":32,"why":[
                {"runs":[16],"why":{"divisors":[2,2,2,4,2,1],"why":{"fix":3,"why":{"rao":"5"}}}}]}
                """),
            Certificates.Make(12, "3,2^5", 2), Certificates.Make(9, "3^5", 2), Certificates.Make(16, "4^6", 2),
            Certificates.Make(16, "2^9", 3), Certificates.Make(12, "2^12", 2, Relation.OD),
            Certificates.Make(18, "6,3^7", 2), Certificates.Make(32, "2^7", 4, Relation.OD),
        ];
        var all = string.Concat(real.Select(certificate => certificate.ToJsonString()));
        Assert.All(["rao", "delsarte", "tower", "fix", "divisors"], reason => Assert.Contains($"\"{reason}\"", all));
        Assert.All(real, certificate => Assert.True(Agree(certificate)));

        List<bool> verdicts = [];
        void AgreeOnDamaged(int seed)
        {
            Random random = new(seed);
            var damaged = real[random.Next(real.Length)].DeepClone();
            for (var edits = random.Next(1, 3); edits > 0; edits--)
            {
                Damage(damaged, random);
            }

            verdicts.Add(Agree(damaged));
        }

        Sampling.AssertAll(Arb.From(Gen.Choose(0, 1 << 30)), AgreeOnDamaged, count: 300);
        Assert.Equal([false, true], verdicts.Distinct().Order());
    }

    // The checker in C# stops at its limit on N, before it can see the fault.
    [CrossCheckFact("Coq and MathComp")]
    public void Coq_rejects_a_forgery_that_is_past_a_limit_of_the_quick_checker()
    {
        var tower = Certificates.Make(80, "2^7", 4).Tower().ToJsonString();
        Assert.False(CoqChecker.Accepts(Certificates.Around(1024, Design.Of(7, 2, 4), tower).ToJsonString()));
    }

    private static bool Agree(JsonNode certificate)
    {
        var text = certificate.ToJsonString();
        var isAccepted = CoqChecker.Accepts(text);
        Assert.True(isAccepted == IsAcceptedInCSharp(text), $"Coq alone answers {isAccepted} for {text}");
        return isAccepted;
    }

    private static bool IsAcceptedInCSharp(string text)
    {
        try
        {
            return Requests.Check(text).IsAccepted;
        }
        catch (InputException)
        {
            return false;
        }
    }

    private static JsonNode Found(int? runs, string levels, int strength)
    {
        using var result = ArrayFinder.Find(Requests.Of(levels, strength), Requests.Patient with { Runs = runs });
        return JsonNode.Parse(Requests.Certificate(result));
    }

    /// <summary>Goes down a random path, and there changes a number, or removes, copies or moves an item.</summary>
    private static void Damage(JsonNode node, Random random)
    {
        JsonNode[] parts = node switch
        {
            JsonObject keys => [.. keys.Where(key => key.Key is not ("format" or "version" or "equivalence"))
                .SelectMany(key => Enumerable.Repeat(key.Value, key.Key is "why" or "tree" ? 4 : 1))],
            JsonArray list => [.. list],
            _ => [],
        };
        if (node is JsonValue value)
        {
            var number = long.Parse($"{value}", null) + random.GetItems([-2, -1, 1, 2], 1)[0];
            node.ReplaceWith(JsonNode.Parse(value.TryGetValue(out string _) ? $"\"{number}\"" : $"{Math.Abs(number)}"));
        }
        else if (node is JsonArray { Count: > 0 } list && random.Next(4) == 0)
        {
            var (place, kind) = (random.Next(list.Count), random.Next(3));
            var item = list[place].DeepClone();
            list.RemoveRange(place, kind == 0 ? 0 : 1);
            if (kind != 1)
            {
                list.Insert(random.Next(list.Count + 1), item);
            }
        }
        else if (parts is [_, ..])
        {
            Damage(parts[random.Next(parts.Length)], random);
        }
    }
}
