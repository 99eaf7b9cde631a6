namespace OaProofs.Properties;

/// <summary>What a property was tried on without failing. It is no proof.</summary>
public sealed class Sampled
{
    private const int MostListed = 2;

    internal Sampled(int count, Design[] designs)
    {
        Count = count;
        Range = designs is [] ? "" : RangeOf(designs);
    }

    /// <summary>The number of cases.</summary>
    public int Count { get; }

    /// <summary>The least and greatest parameters of the designs that were drawn; empty if there were none.</summary>
    public string Range { get; }

    /// <summary>Such as "sampled, 100 cases within k=1…12, s=2, t=0…12, n≤4096".</summary>
    public override string ToString() => $"sampled, {Count} cases{(Range == "" ? "" : $" within {Range}")}";

    private static string RangeOf(Design[] designs)
    {
        var factors = Span(designs.Select(design => design.Factors));
        var levels = Span(designs.SelectMany(design => design.Levels));
        var mixed = designs.Any(design => design.Symbols is null) ? " and mixed" : "";
        var strengths = Span(designs.Select(design => design.Strength));
        return $"k={factors}, s={levels}{mixed}, t={strengths}, n≤{designs.Max(design => design.Variables)}";
    }

    private static string Span(IEnumerable<int> values) => values.Distinct().Order().ToArray() switch
    {
        { Length: <= MostListed } few => string.Join(',', few),
        var many => $"{many[0]}…{many[^1]}",
    };
}
