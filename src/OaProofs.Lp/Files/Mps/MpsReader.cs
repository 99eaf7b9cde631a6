using OaProofs.Core;
using static OaProofs.Lp.Files.ModelBuilder;

namespace OaProofs.Lp.Files;

/// <summary>Reads fixed and free MPS. Where solvers differ, it follows CPLEX and leaves a note.</summary>
/// <remarks>This class follows the sections and cuts lines into fields, which it hands on.</remarks>
internal sealed class MpsReader
{
    public const string CommentMark = "*";

    private readonly bool isFixed;
    private readonly ModelBuilder model;
    private readonly MpsMatrix matrix;
    private readonly MpsBounds bounds;
    private readonly HashSet<string> seen = [];
    private string section = "";
    private string lastName = "";
    private int? lineOfSenseComment;

    private MpsReader(string source, bool isFixed, CancellationToken cancellation)
    {
        this.isFixed = isFixed;
        model = new(source, cancellation);
        var sets = new MpsSets(model);
        matrix = new(model, sets);
        bounds = new(model, sets, isFixed);
    }

    /// <summary>Nothing in a file says which layout it has, so try both, and blame the one that got further.</summary>
    public static ModelBuilder Read(string text, string source, CancellationToken cancellation)
    {
        var free = new MpsReader(source, isFixed: false, cancellation);
        var strict = new MpsReader(source, isFixed: true, cancellation);
        try
        {
            return free.Read(text);
        }
        catch (InputException freeError)
        {
            try
            {
                return strict.Read(text);
            }
            catch (InputException) when (strict.model.Line <= free.model.Line)
            {
                throw freeError;
            }
        }
    }

    private static bool SaysMaximize(string line) => line.StartsWith(CommentMark, StringComparison.Ordinal)
        && string.Concat(MpsCard.Words(line)).StartsWith("*SENSE:MAX", StringComparison.OrdinalIgnoreCase);

    private ModelBuilder Read(string text)
    {
        using var lines = new StringReader(text);
        for (var number = 1; lines.ReadLine() is { } line; number++)
        {
            model.Line = number;
            lineOfSenseComment ??= SaysMaximize(line) ? number : null;
            if (line.StartsWith(CommentMark, StringComparison.Ordinal) || MpsCard.Words(line) is not [_, ..] words)
            {
                continue;
            }

            var keyword = words[0].ToUpperInvariant();
            if (IsHeader(keyword, line, words))
            {
                ReadHeader(keyword, line, words);
            }
            else
            {
                ReadData(line, words);
            }
        }

        if (!seen.Contains("ENDATA"))
        {
            throw model.Error("the file ends without ENDATA, so it may be cut short");
        }

        if (lineOfSenseComment is { } commentLine && !seen.Overlaps(["OBJSENSE", "OBJSENS"]))
        {
            model.Maximize = true;
            model.Line = commentLine;
            model.Note("the objective is maximised, as this comment of PuLP's says; solvers ignore it and minimise");
        }

        matrix.FinishObjective();
        bounds.ApplyDefaults();
        return model;
    }

    private bool IsHeader(string keyword, string line, string[] words)
    {
        // After ENDATA only a section that we refuse still counts, since ignoring it would change the model.
        var isDue = MpsSection.Names.Contains(keyword) && !seen.Contains(keyword) && section != "ENDATA";
        if (!isDue && MpsSection.UnsupportedFeature(keyword) is null)
        {
            return false;
        }

        // A row, column or set may bear the name of a section, but then it has fields after it.
        var mayBeName = words.Length > 1 && seen.Contains("ROWS");
        var looksLikeData = char.IsWhiteSpace(line[0]) || words.Length is 3 or 5;
        return !(mayBeName && looksLikeData);
    }

    private void ReadHeader(string keyword, string line, string[] words)
    {
        seen.Add(keyword);
        section = keyword;
        lastName = "";
        if (keyword == "NAME")
        {
            model.Name = line.Trim()[keyword.Length..].Trim();
        }
        else if (keyword.StartsWith("OBJ", StringComparison.Ordinal) && words.Length > 1)
        {
            ReadData(line, words[1..]);
        }
    }

    private void ReadData(string line, string[] words)
    {
        switch (section)
        {
            case "OBJSENSE" or "OBJSENS":
                model.Maximize = string.Join(' ', words).ToUpperInvariant() switch
                {
                    "MAX" or "MAXIMIZE" => true,
                    "MIN" or "MINIMIZE" => false,
                    _ => throw model.Error($"OBJSENSE must be MIN or MAX, not {Quote(line.Trim())}"),
                };
                break;
            case "OBJNAME":
                matrix.Objective = seen.Contains("COLUMNS")
                    ? throw model.Error("OBJNAME must come before COLUMNS")
                    : string.Join(' ', words);
                break;
            case "ROWS":
                matrix.ReadRow(Fields(line, words, hasCode: true));
                break;
            case "COLUMNS":
                matrix.ReadColumn(Fields(line, words, hasCode: false));
                break;
            case "RHS" or "RANGES":
                matrix.ReadLimits(section, Fields(line, words, hasCode: false));
                break;
            case "BOUNDS":
                bounds.Read(Fields(line, words, hasCode: true));
                break;
            case "ENDATA":
                model.Note("the text after ENDATA is ignored");
                break;
            default:
                throw MpsSection.UnsupportedFeature(section) is { } feature
                    ? model.Unsupported(feature)
                    : model.Error($"expected an MPS section such as ROWS, not {Quote(words[0])}");
        }
    }

    /// <summary>The fields of a line of data. In some sections the first is a code, such as N or UP.</summary>
    private string[] Fields(string line, string[] words, bool hasCode) =>
        isFixed ? FixedFields(line, hasCode) : FreeFields(words);

    private string[] FreeFields(string[] words)
    {
        if (words.Length == 1)
        {
            throw model.Error($"{Quote(words[0])} is an unknown or repeated section, or an incomplete line");
        }

        // From the third field on, a $ in place of a row or column name starts a comment.
        var comment = Array.FindIndex(words, startIndex: 2, word =>
            word[0] == '$' && !matrix.HasRow(word) && model.Find(word) is null);
        return comment < 0 ? words : words[..comment];
    }

    private string[] FixedFields(string line, bool hasCode)
    {
        if (MpsCard.FixedFields(line) is not [var code, var name, .. var others] || (code.Length > 0) != hasCode)
        {
            throw model.Error("the line is not in the columns of fixed MPS, as the lines before it are");
        }

        // A blank name repeats the one on the line before.
        lastName = name.Length > 0 ? name : lastName;
        var rest = others.Where(field => field.Length > 0);
        return hasCode ? [code, lastName, .. rest] : [lastName, .. rest];
    }
}
