namespace OaProofs.Verification.Statements.Language;

/// <summary>What a formula speaks of.</summary>
[Flags]
internal enum Topic
{
    /// <summary>The parameters alone, as a condition does.</summary>
    Parameters = 1,
    Design = 2,
    Array = 4,
    Point = 8,
    SignVector = 16,
    Image = 32,
}

/// <summary>A statement as it was read: "for CONDITION, …, every OBJECT: FORMULA".</summary>
/// <param name="Source">The text, for errors to point into.</param>
/// <param name="Place">Where the statement starts in it.</param>
/// <param name="Formula">What is stated of each object.</param>
internal sealed record Sentence(SourceText Source, int Place, Syntax Formula)
{
    /// <summary>The level counts, if a condition lists them.</summary>
    public int[]? Levels { get; init; }

    /// <summary>The other conditions.</summary>
    public Syntax[] Conditions { get; init; } = [];

    public Topic Topic { get; init; } = Topic.Design;

    /// <summary>The d of image(d).</summary>
    public Syntax? ImageOrder { get; init; }

    /// <summary>The conditions that do not speak of N, as one; null if there is none.</summary>
    public Syntax? OnDesign => Conjunction([.. Conjuncts.Where(condition => !condition.Mentions("N"))]);

    /// <summary>The same for those that do.</summary>
    public Syntax? OnRuns => Conjunction([.. Conjuncts.Where(condition => condition.Mentions("N"))]);

    /// <summary>What must hold of each object. A case may leave N open, so the conditions on N are in it.</summary>
    public Syntax OfEachObject =>
        Topic != Topic.Design && OnRuns is { } condition ? new(Op.Implies, condition, Formula) : Formula;

    /// <summary>Such as "sign vector" or "image(1)".</summary>
    public string ObjectName => Topic switch
    {
        Topic.Array => "array",
        Topic.Point => "point",
        Topic.SignVector => "sign vector",
        Topic.Image => $"image({ImageOrder})",
        _ => "design",
    };

    private IEnumerable<Syntax> Conjuncts => Conditions.SelectMany(condition => condition.Conjuncts);

    /// <summary>The statement in a form that reads back as the same tree.</summary>
    public override string ToString()
    {
        string?[] heading =
        [
            Levels is null ? null : $"levels = [{string.Join(", ", Levels)}]",
            .. Conditions.Select(Printer.Closed),
            Topic == Topic.Design ? null : $"every {ObjectName}",
        ];
        return $"for {string.Join(", ", heading.OfType<string>())}: {Formula}";
    }

    // By halves, so that a long list of conditions makes no deep tree.
    private static Syntax? Conjunction(Syntax[] all) => all switch
    {
        [] => null,
        [var only] => only,
        _ => new(Op.And, Conjunction(all[..(all.Length / 2)])!, Conjunction(all[(all.Length / 2)..])!),
    };
}
