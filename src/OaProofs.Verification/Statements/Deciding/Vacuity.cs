using OaProofs.Verification.Statements.Language;

namespace OaProofs.Verification.Statements.Deciding;

/// <summary>What some object of the range must meet, if a statement is to be true for more than want of one.</summary>
internal static class Vacuity
{
    public static Syntax True { get; } = new(Op.Equal, Zero, Zero);

    private static Syntax Zero => new(Op.Numeral) { Name = "0", Value = 0 };

    /// <summary>Each formula that needs a witness, with what to say if it has none.</summary>
    public static IEnumerable<(Syntax Formula, string Lack)> Needs(Syntax formula, string objectName) =>
        Within(formula, objectName).Prepend((True, $"{objectName} meets its conditions"));

    private static IEnumerable<(Syntax Formula, string Lack)> Within(Syntax formula, string objectName)
    {
        IEnumerable<(Syntax, string)> Inside(Syntax part, Func<Syntax, Syntax> wrap) =>
            Within(part, objectName).Select(need => (wrap(need.Formula), need.Lack));
        Syntax ForSome(Syntax body) => formula with { Op = Op.Some, Parts = [formula.Parts[0], body] };

        return formula switch
        {
            (Op.Implies, [var a, var b]) =>
                [(a, $"{objectName} meets '{a}'"), .. Inside(b, need => new(Op.And, a, need))],
            (Op.And, [var a, var b]) =>
                [.. Within(a, objectName), .. Inside(b, need => new(Op.And, a, need))],
            (Op.Or, [var a, var b]) =>
                [.. Within(a, objectName), .. Inside(b, need => new(Op.And, new(Op.Not, a), need))],
            (Op.All, [var domain, var body]) =>
                [(ForSome(True), $"case has a member of '{domain}'"), .. Inside(body, ForSome)],
            (Op.Some, [_, var body]) => Inside(body, ForSome),
            _ => [],
        };
    }
}
