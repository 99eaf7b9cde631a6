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

    /// <summary>Such as "sign vector" or "image(1)".</summary>
    public string ObjectName => Topic switch
    {
        Topic.Array => "array",
        Topic.Point => "point",
        Topic.SignVector => "sign vector",
        Topic.Image => $"image({ImageOrder})",
        _ => "design",
    };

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
}
