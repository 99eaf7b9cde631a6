using System.Numerics;
using OaProofs.Verification.Statements.Evaluation;
using OaProofs.Verification.Statements.Language;

namespace OaProofs.Verification.Statements.Deciding;

/// <summary>Whole numbers between which a condition keeps a parameter. Null is no bound that its form shows.</summary>
internal sealed record Bounds(BigInteger? Low, BigInteger? High)
{
    private static readonly string[] Parameters = ["k", "s", "t", "N"];

    /// <param name="condition">The condition.</param>
    /// <param name="name">The parameter.</param>
    /// <param name="known">The parameters that a bound may speak of.</param>
    /// <param name="evaluator">Has their values.</param>
    public static Bounds Of(Syntax condition, string name, IEnumerable<string> known, Evaluator evaluator)
    {
        BigInteger? Floor(Syntax number)
        {
            try
            {
                return Parameters.Except(known).Any(number.Mentions) ? null : Exact.Floor(evaluator.Value(number));
            }
            catch (UndefinedException)
            {
                // Another condition may rule these values out. If none does, reading them in order shows the error.
                return null;
            }
        }

        Bounds Within(Syntax part) => Of(part, name, known, evaluator);
        BigInteger? Below(Syntax number) => -Floor(new(Op.Negative, number)) - 1;
        Bounds At(Syntax number) => new(Floor(number), Floor(number));

        return condition switch
        {
            (Op.And, [var a, var b]) => Both(Within(a), Within(b)),
            (Op.Or, [var a, var b]) => Either(Within(a), Within(b)),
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
