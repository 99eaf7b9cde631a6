namespace OaProofs.Verification.Statements.Language;

/// <summary>Writes a tree so that it reads back as itself, with brackets wherever a reader might hesitate.</summary>
internal static class Printer
{
    public static string Of(Syntax node)
    {
        var (spelling, tier) = (Word.Of(node.Op).Spelling, Word.Of(node.Op).Tier);
        return node switch
        {
            (Op.Numeral or Op.Variable, _) => node.Name,
            (Op.Set, var factors) => Listed(factors),
            (Op.List, var items) => $"{{{Listed(items)}}}",
            (Op.All or Op.Some, [var domain, var body]) => $"{spelling} {node.Name} in {domain}: {body}",
            (Op.Sum or Op.Count, [var domain, var body]) => $"{spelling}({node.Name} in {domain}: {body})",
            (Op.Factorial, [var a]) => $"{Above(tier, a)}!",
            (Op.Negative, [var a]) => $"-{Above(tier, a)}",
            (Op.Not, [var a]) => $"not {Above(Tier.Test, a)}",
            (Op.Power, [var a, var b]) => $"{Above(Tier.Factorial, a)}^{Above(Tier.Factorial, b)}",
            (Op.Interval, [var a, var b]) => $"{Above(Tier.Factorial, a)}..{Above(Tier.Factorial, b)}",
            (Op.Mod, [var a, var b]) => $"{Above(Tier.Sign, a)} mod {Above(Tier.Sign, b)}",
            (Op.Over, [{ Parts: [] } or (Op.Negative, [{ Parts: [] }]), { Parts: [] } b]) => $"{node.Parts[0]}/{b}",
            (_, []) => spelling,
            (_, var parts) when tier == Tier.Atom => $"{spelling}({Listed(parts)})",
            _ => $"{Operand(node, isLeft: true)} {spelling} {Operand(node, isLeft: false)}",
        };
    }

    /// <summary>The same, for a place where more text follows.</summary>
    public static string Closed(Syntax node) => Above(Tier.Quantifier, node);

    private static string Listed(Syntax[] items) => string.Join(", ", items.Select(Closed));

    private static string Above(Tier tier, Syntax node) => Word.Of(node.Op).Tier > tier ? $"{node}" : $"({node})";

    private static string Operand(Syntax parent, bool isLeft)
    {
        var (part, tier) = (parent.Parts[isLeft ? 0 : 1], Word.Of(parent.Op).Tier);
        return (parent.Op, part.Op) switch
        {
            (_, Op.Mod) when tier > Tier.Test => $"({part})",
            (Op.Or, Op.And) or (Op.Implies, Op.And or Op.Or) => $"({part})",
            (not Op.Implies, _) when isLeft => Above(tier - 1, part),
            _ => Above(tier, part),
        };
    }
}
