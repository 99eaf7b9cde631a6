using System.Numerics;
using OaProofs.Existence.Checking;

namespace OaProofs.Verification;

/// <summary>
/// Writes a certificate's evidence as a term of Checker.v. It judges nothing but the shape of the JSON. Only numbers
/// pass through it: each is parsed and then printed anew, and every word comes from this file.
/// </summary>
/// <remarks>Each method throws <see cref="RejectionException"/> if the JSON has another shape.</remarks>
internal sealed class CoqEvidence(TokenReader json)
{
    // Coq's natural numbers are unary. No level count, degree or array's number in a certificate is near this.
    private const int MaxNatural = 1 << 16;

    public static string List<T>(IEnumerable<T> items, string separator = "; ") =>
        string.Join(separator, items) is { Length: > 0 } joined ? $"[:: {joined}]" : "[::]";

    /// <summary>The value of a certificate's key "why", which ends the file.</summary>
    public string Cases()
    {
        var cases = Items(Case, "\n  ");
        json.EndObject();
        RejectionException.Unless(!json.Skip(), "the file goes on after the certificate");
        return cases;
    }

    /// <summary>A tower, as the only case.</summary>
    public string TowerFor(int runs) => List([$"({List([Integer(runs)])}, {Tower()})"]);

    private static string Integer(BigInteger number) => FormattableString.Invariant($"({number})%Z");

    private string Case() => Object(() =>
    {
        var runs = Keyed("runs", () => Items(() => Integer(json.Integer(0, Statement.MaxRuns))));
        return $"({runs}, {Keyed("why", Reason)})";
    });

    private string Reason() => Object(() => json.Key() switch
    {
        "rao" => $"Checker.Rao {Integer(json.LongInteger())}",
        "delsarte" => $"Checker.Delsarte {Items(Multiplier, "\n    ")}",
        "tower" => Tower(),
        "fix" => $"Checker.Fix {Natural()} ({Keyed("why", Reason)})",
        "divisors" => $"Checker.Divisors {Naturals()} ({Keyed("why", Reason)})",
        var kind => throw new RejectionException($"\"{kind}\" is no kind of evidence"),
    });

    private string Multiplier() => Object(() =>
        $"({Keyed("degrees", Naturals)}, {Keyed("multiplier", () => Integer(json.LongInteger()))})");

    private string Tower() => Object(() =>
    {
        var isOD = Keyed("equivalence", json.Text) switch
        {
            "od" => "true",
            "isomorphism" => "false",
            _ => throw new RejectionException("the equivalence is neither \"isomorphism\" nor \"od\""),
        };
        return $"Checker.Tower {isOD} {Keyed("levels", Naturals)} {Keyed("tree", () => Items(Entry, "\n    "))}";
    });

    private string Entry() => Object(() =>
    {
        var automorphisms = Keyed("automorphisms", () => Items(Map));
        var children = Keyed("children", () => Items(Naturals));
        var maps = Keyed("maps", () => Items(() => Object(() => $"({Keyed("from", Natural)}, {Keyed("map", Map)})")));
        return $"Tower.Entry {automorphisms} {children} {maps}";
    });

    private string Map() => Items(Naturals);

    private string Naturals() => Items(Natural);

    private string Natural() => $"{json.Integer(0, MaxNatural)}";

    private string Items(Func<string> item, string gap = " ")
    {
        List<string> items = [];
        json.StartArray();
        while (json.HasItem())
        {
            items.Add(item());
        }

        return List(items, $";{gap}");
    }

    private string Keyed(string key, Func<string> value)
    {
        json.Key(key);
        return value();
    }

    private string Object(Func<string> members)
    {
        json.StartObject();
        var term = members();
        json.EndObject();
        return term;
    }
}
