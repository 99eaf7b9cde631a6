using Fractions;
using OaProofs.Core;

namespace OaProofs.Lp.Files;

/// <summary>Moves through a CPLEX LP file, and reads its small parts: labels, numbers, variables and sums.</summary>
internal sealed class LpCursor(string text, ModelBuilder model)
{
    private readonly LpHyphens hyphens = new(text, model);

    /// <summary>The next token to be read.</summary>
    public LpToken Token { get; private set; } = LpToken.First(text);

    public bool AtEnd => Token.Kind == LpTokenKind.EndOfFile;

    public bool AtSectionEnd => AtEnd || LpSection.At(Token, model) is not null;

    public bool AtLabel => Token.StartsLabel;

    public LpToken Take()
    {
        var taken = Token;
        model.Line = taken.Line;
        Token = taken.Next();
        return taken;
    }

    /// <summary>The section whose heading comes next, if one does.</summary>
    public string? ReadHeading()
    {
        if (LpSection.At(Token, model) is not var (section, body))
        {
            return null;
        }

        model.Line = Token.Line;
        Token = body;
        return section;
    }

    /// <summary>The name before a colon, if one comes next.</summary>
    public string? ReadLabel()
    {
        if (!AtLabel)
        {
            return null;
        }

        var name = Token.Word;
        model.Line = Token.Line;
        Token = Token.EndOfWord().Next();
        Take();
        return name;
    }

    public Fraction ReadNumber()
    {
        var sign = ReadSigns();
        return Token.IsNumber ? sign * model.Number(Take().Text) : throw Expected("a number");
    }

    /// <summary>A variable that stands by itself, under Bounds or in a list of integers.</summary>
    public DraftVariable ReadVariable()
    {
        hyphens.CheckAlone(Token);
        return ReadName(isHeading: !Token.IsIndented && AtSectionEnd);
    }

    /// <summary>Hands over each term of a linear expression, which may be empty, and returns its constant.</summary>
    public Fraction ReadSum(bool isObjective, Action<DraftVariable, Fraction> add)
    {
        var constant = Fraction.Zero;
        if (Token.IsComparison || AtHeadingInSum(isObjective))
        {
            return constant;
        }

        hyphens.StartSum();
        do
        {
            Fraction coefficient = ReadSigns();
            var hasNumber = Token.Kind == LpTokenKind.Number;
            if (hasNumber)
            {
                coefficient *= model.Number(Take().Text);
            }

            var isConstant = hasNumber && (Token.Kind != LpTokenKind.Name || AtHeadingInSum(isObjective) || AtLabel);
            if (isConstant)
            {
                constant += coefficient;
            }
            else
            {
                hyphens.CheckTerm(Token);
                add(ReadName(isHeading: !Token.IsIndented && AtHeadingInSum(isObjective)), coefficient);
            }
        }
        while (Token.Kind == LpTokenKind.Sign);

        return constant;
    }

    /// <summary>The error for the next token. Some tokens give away a feature that we refuse.</summary>
    public InputException Expected(string wanted)
    {
        model.Line = Token.Line;
        return Token.Text switch
        {
            "[" or "^" => model.Unsupported("quadratic terms"),
            [var power] when LpToken.Superscripts.Contains(power) => model.Unsupported("quadratic terms"),
            "*" => model.Error(
                "quadratic terms are not supported, and * stands neither after a coefficient nor in a variable's name"),
            "->" or "<->" => model.Unsupported("indicator constraints"),
            "," or "/" => model.Error("a number must be a decimal with a point, such as 1.5"),
            "" => model.Error($"expected {wanted}, but the file ends"),
            var found => model.Error($"expected {wanted}, not {ModelBuilder.Quote(found)}"),
        };
    }

    private DraftVariable ReadName(bool isHeading) => Token is { Kind: LpTokenKind.Name, IsNumber: false } && !isHeading
        ? model.Declare(Take().Text)
        : throw Expected("a variable");

    /// <summary>
    /// Whether a section starts where a variable could stand. No row ends there, so an indented keyword is a variable.
    /// The objective may end there, so a keyword is a variable only if the constraints are still to come, or if it is
    /// indented and has nothing under it.
    /// </summary>
    private bool AtHeadingInSum(bool isObjective)
    {
        if (LpSection.At(Token, model) is not var (section, body))
        {
            return AtEnd;
        }

        if (body != Token.Next())
        {
            return true;
        }

        if (!isObjective)
        {
            return !Token.IsIndented;
        }

        var listsVariables = section is LpSection.General or LpSection.Binary;
        var isBare = Token.IsIndented && listsVariables && LpSection.At(body, model) is not null;
        return !isBare && !LpSection.ConstraintsFollow(Token, model);
    }

    private int ReadSigns()
    {
        var sign = 1;
        while (Token.Kind == LpTokenKind.Sign)
        {
            sign *= Take().Is("-") ? -1 : 1;
        }

        return sign;
    }
}
