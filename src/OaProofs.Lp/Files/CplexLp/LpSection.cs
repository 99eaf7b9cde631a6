namespace OaProofs.Lp.Files;

/// <summary>The keywords of the CPLEX LP format. A section that we refuse goes by the name of its feature.</summary>
internal static class LpSection
{
    public const string Constraints = "Subject To";
    public const string Bounds = "Bounds";
    public const string General = "General";
    public const string Binary = "Binary";
    public const string End = "End";

    public static readonly string[] Minimize = ["minimize", "minimise", "minimum", "min"];
    public static readonly string[] Maximize = ["maximize", "maximise", "maximum", "max"];

    // A phrase comes before any that starts it.
    private static readonly (string[] Words, string Section)[] Headings =
    [
        .. Spellings(Constraints, "subject to", "such that", "st", "s.t.", "st."),
        .. Spellings(Bounds, "bounds", "bound"),
        .. Spellings("general constraints", "general constraints", "gencons"),
        .. Spellings(General, "general", "generals", "gen", "integer", "integers", "int"),
        .. Spellings(Binary, "binary", "binaries", "bin"),
        .. Spellings("semi-continuous variables", "semi - continuous", "semi - integer", "semis", "semi"),
        .. Spellings("partial integer variables", "partial integers"),
        .. Spellings("special ordered sets (SOS)", "sos", "sos1", "sos2"),
        .. Spellings("piecewise-linear terms", "pwl", "pwlobj"),
        .. Spellings("lazy constraints and user cuts", "lazy constraints", "user cuts"),
        .. Spellings(End, "end"),
    ];

    /// <summary>The section whose heading starts at the token, and the first token after the heading.</summary>
    public static (string Section, LpToken Body)? At(LpToken token, ModelBuilder model)
    {
        if (token is not { Kind: LpTokenKind.Name, StartsLine: true })
        {
            return null;
        }

        foreach (var (words, section) in Headings)
        {
            if (After(token, words) is { } body)
            {
                // Rows and variables may bear a keyword's name.
                var continuesSum = body is { Kind: LpTokenKind.Sign, StartsLine: false }
                    && section is not (Constraints or Bounds or End);
                var isFreed = section != Constraints && body.Is("free") && !body.StartsLine;
                var isUsedAsName = token.StartsLabel || body.IsComparison || continuesSum || isFreed;
                var isKnownVariable = token.IsIndented && model.Find(token.Text) is not null;
                var isName = words.Length == 1 && (isUsedAsName || isKnownVariable);
                return isName ? null : (section, body);
            }
        }

        return null;
    }

    /// <summary>Whether a heading of constraints follows the token, which then lies in the objective.</summary>
    public static bool ConstraintsFollow(LpToken token, ModelBuilder model)
    {
        for (token = token.Next(); token.Kind != LpTokenKind.EndOfFile; token = token.Next())
        {
            if (At(token, model)?.Section == Constraints)
            {
                return true;
            }
        }

        return false;
    }

    private static LpToken? After(LpToken token, string[] words)
    {
        var line = token.Line;
        foreach (var word in words)
        {
            if (!token.Is(word) || token.Line != line)
            {
                return null;
            }

            token = token.Next();
        }

        return token;
    }

    private static IEnumerable<(string[], string)> Spellings(string section, params string[] headings) =>
        headings.Select(heading => (heading.Split(' '), section));
}
