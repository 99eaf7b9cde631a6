using System.Numerics;
using Fractions;
using OaProofs.Verification.Statements.Language;

namespace OaProofs.Verification.Statements.Evaluation;

/// <summary>A vector with the entry +1 or −1 in each of the 2^k runs.</summary>
internal sealed class SignVector(Design design, long[] entries) : Specimen(design)
{
    private Expansion Expansion => field ??= new(entries);

    private Dictionary<int, Fraction> Coefficients =>
        field ??= Expansion.Terms.ToDictionary(term => term.Effect.Mask, term => new Fraction(term.J, entries.Length));

    public override Fraction Read(Op word, BigInteger argument) => word switch
    {
        Op.Entry => entries[(int)argument],
        Op.Coefficient => Coefficients.GetValueOrDefault((int)argument, Fraction.Zero),
        _ => Expansion.Terms.Max(term => term.Effect.Order),
    };

    public override string ToString() => $"y = {Expansion}";
}
