namespace OaProofs.Verification.Statements.Language;

/// <summary>The limits on a statement. Past one of them it is refused.</summary>
internal static class StatementLimits
{
    public const int FileBytes = 1 << 20;

    /// <summary>Words, numbers and signs in one statement.</summary>
    public const int Lexemes = 2000;

    /// <summary>Brackets, quantifiers, signs and exponents within each other.</summary>
    public const int Nesting = 40;

    /// <summary>Operations on each other's results, as in a long sum. It keeps each walk shallow.</summary>
    public const int Height = 150;

    /// <summary>Nodes of the tree. A chain such as a ≤ b ≤ c has its middle twice.</summary>
    public const int Nodes = 4 * Lexemes;

    /// <summary>Digits of any number that is written or worked out.</summary>
    public const int Digits = 100_000;

    /// <summary>Members of the domain of a quantifier, a sum or a count.</summary>
    public const int Domain = 1 << 20;

    public const int Cases = 10_000, Factors = 128, Symbols = 256, Runs = 1 << 15;

    /// <summary>Operations in finding the cases. That is done in reading, before any time limit starts.</summary>
    public const int StepsOfConditions = 5_000_000;

    /// <summary>Runs of the full factorial, for <c>order</c>.</summary>
    public const int GroupRuns = 1 << 14;

    /// <summary>Factors, for sign vectors and images.</summary>
    public const int VectorFactors = 12;
}
