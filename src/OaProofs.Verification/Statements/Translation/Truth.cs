namespace OaProofs.Verification.Statements.Translation;

/// <summary>Connectives that know which formulas have no unknown, and read no further than they must.</summary>
internal static class Truth
{
    private static readonly Formula False = !Smt.Formula.True;

    public static Formula Formula(bool value) => value ? Smt.Formula.True : False;

    /// <summary>The value of a formula, if it has no unknown.</summary>
    public static bool? Of(Formula formula) => formula == Smt.Formula.True ? true : formula == False ? false : null;

    public static Formula Not(Formula formula) => Of(formula) is { } known ? Formula(!known) : !formula;

    public static Formula All(params IEnumerable<Formula> parts) => Join(parts, decisive: false, Smt.Formula.All);

    public static Formula Any(params IEnumerable<Formula> parts) => Join(parts, decisive: true, Smt.Formula.Any);

    private static Formula Join(IEnumerable<Formula> parts, bool decisive, Func<IEnumerable<Formula>, Formula> join)
    {
        List<Formula> open = [];
        foreach (var part in parts.Where(part => Of(part) != !decisive))
        {
            if (Of(part) == decisive)
            {
                return part;
            }

            open.Add(part);
        }

        return open is [] ? Formula(!decisive) : join(open);
    }
}
