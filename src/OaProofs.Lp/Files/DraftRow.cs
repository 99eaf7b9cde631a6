using Fractions;

namespace OaProofs.Lp.Files;

/// <summary>A constraint being read. Its entries may come in any order, and name a variable more than once.</summary>
internal sealed record DraftRow(string Name)
{
    public List<(int Variable, Fraction Coefficient)> Entries { get; } = [];

    public Fraction Lower { get; set; } = Fraction.NegativeInfinity;

    public Fraction Upper { get; set; } = Fraction.PositiveInfinity;

    public bool IsFree => Lower.IsInfinity && Upper.IsInfinity;

    public Constraint Build()
    {
        var sums = Arithmetic.Collect(Entries, (a, b) => a + b, value => value.IsZero);
        return new(Name, [.. sums.Select(sum => new LinearTerm(sum.Index, sum.Value))], Lower, Upper);
    }
}
