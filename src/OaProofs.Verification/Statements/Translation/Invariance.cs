using OaProofs.Verification.Statements.Language;

namespace OaProofs.Verification.Statements.Translation;

/// <summary>
/// Sees from its form that a formula keeps its value when an object's levels or factors are renamed. Those renamings
/// send every kind of object to its own kind. A formula that is not seen to be invariant may still be.
/// </summary>
internal static class Invariance
{
    public const string Reduction =
        "The formula names no particular run or set, and renaming levels or factors takes any run, or any set of one "
        + "size, to the first. So the solver is asked about that one.";

    public static bool UnderIsomorphism(Syntax formula) => Holds(formula, ofFactors: true, ofLevels: true, []);

    /// <summary>The domain of the outermost "all", if its first run, or first set of a size, is enough.</summary>
    public static Syntax? Narrowable(Syntax formula, Design design)
    {
        var conclusion = formula;
        while (conclusion.Op == Op.Implies)
        {
            conclusion = conclusion.Parts[1];
        }

        return conclusion switch
        {
            (Op.All, [{ Op: Op.Runs } runs, _]) when Holds(formula, ofFactors: false, ofLevels: true, []) => runs,
            (Op.All, [{ Op: Op.Sets } sets, _]) when design.Symbols is not null
                && Holds(formula, ofFactors: true, ofLevels: false, []) => sets,
            _ => null,
        };
    }

    /// <param name="node">A part of the formula.</param>
    /// <param name="ofFactors">Whether factors with as many levels may change places.</param>
    /// <param name="ofLevels">Whether the levels of a factor may.</param>
    /// <param name="runs">The variables that range over all runs. Their numbers are not invariant.</param>
    private static bool Holds(Syntax node, bool ofFactors, bool ofLevels, string[] runs)
    {
        bool Part(Syntax part) => Holds(part, ofFactors, ofLevels, runs);
        static bool IsSigned(Syntax part) => part.Op is Op.J or Op.Coefficient;
        return node switch
        {
            (Op.Frequency or Op.Entry or Op.Distance, var parts) => parts.All(part => runs.Any(part.IsVariable)),
            (Op.Variable, _) => !runs.Contains(node.Name),
            (Op.Set, [_, ..]) when ofFactors => false,
            (_, [{ Op: Op.Runs }, var body]) => Holds(body, ofFactors, ofLevels, [.. runs, node.Name]),

            // Renaming levels changes only the sign of J(S) or of a coefficient.
            (Op.Abs, [var a]) when IsSigned(a) => Part(a.Parts[0]),
            (Op.Power, [var a, { Op: Op.Numeral } n]) when IsSigned(a) && n.Value % 2 == 0 => Part(a.Parts[0]),
            (Op.Equal or Op.Unequal, [var a, { Op: Op.Numeral, Value.IsZero: true }]) when IsSigned(a) =>
                Part(a.Parts[0]),
            _ when ofLevels && IsSigned(node) => false,
            (_, var parts) => parts.All(Part),
        };
    }
}
