using System.Numerics;
using Fractions;
using OaProofs.Verification.Statements.Evaluation;
using OaProofs.Verification.Statements.Language;

namespace OaProofs.Verification.Statements.Deciding;

/// <summary>Whole numbers between which a condition keeps a parameter. Null is no bound that its form shows.</summary>
internal sealed record Bounds(BigInteger? Low, BigInteger? High)
{
    private static readonly string[] Parameters = ["k", "s", "t", "N"];

    /// <param name="condition">The condition.</param>
    /// <param name="name">The parameter.</param>
    /// <param name="known">The values of the parameters that a bound may speak of.</param>
    public static Bounds Of(Syntax condition, string name, Dictionary<string, Fraction> known)
    {
        bool IsKnown(Syntax number) => !Parameters.Except(known.Keys).Any(number.Mentions);
        BigInteger? Floor(Syntax number) => IsKnown(number) ? Exact.Floor(new Evaluator(known).Value(number)) : null;
        BigInteger? Below(Syntax number) => -Floor(new(Op.Negative, number)) - 1;
        Bounds At(Syntax number) => new(Floor(number), Floor(number));

        return condition switch
        {
            (Op.And, [var a, var b]) => Both(Of(a, name, known), Of(b, name, known)),
            (Op.Or, [var a, var b]) => Either(Of(a, name, known), Of(b, name, known)),
            (Op.Equal, [var a, var b]) when a.IsVariable(name) => At(b),
            (Op.Equal, [var a, var b]) when b.IsVariable(name) => At(a),
            (Op.AtMost, [var a, var b]) when a.IsVariable(name) => new(null, Floor(b)),
            (Op.AtLeast, [var a, var b]) when b.IsVariable(name) => new(null, Floor(a)),
            (Op.Less, [var a, var b]) when a.IsVariable(name) => new(null, Below(b)),
            (Op.Greater, [var a, var b]) when b.IsVariable(name) => new(null, Below(a)),
            (Op.In, [var a, (Op.Interval, var ends)]) when a.IsVariable(name) => new(Floor(ends[0]), Floor(ends[1])),
            (Op.In, [var a, (Op.List, [_, ..] items)]) when a.IsVariable(name) => items.Select(At).Aggregate(Either),
            _ => new(null, null),
        };
    }

    // Min and Max pass over a null.
    private static Bounds Both(Bounds a, Bounds b) => new(new[] { a.Low, b.Low }.Max(), new[] { a.High, b.High }.Min());

    private static Bounds Either(Bounds a, Bounds b) => new(
        a.Low is null || a.Low < b.Low ? a.Low : b.Low,
        a.High is null || a.High > b.High ? a.High : b.High);
}
