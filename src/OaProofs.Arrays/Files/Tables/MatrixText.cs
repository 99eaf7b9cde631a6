using System.Text;
using System.Text.RegularExpressions;
using OaProofs.Core;

namespace OaProofs.Arrays.Files.Tables;

/// <summary>
/// Gives each row of a bracketed matrix a line of its own, without the syntax. A row ends at a bracket or a semicolon,
/// and at the end of a line unless it is in inner brackets or MATLAB's three dots continue it.
/// </summary>
internal sealed partial class MatrixText
{
    private const string Continuation = "...";

    private readonly List<SourceLine> lines = [];
    private readonly Stack<(char Bracket, int Line, int LinesBefore)> open = [];
    private readonly List<(int Place, string Text)> lists = [];
    private readonly StringBuilder row = new();
    private int rowLine;
    private int matrices;

    /// <summary>The lines of the text. If it is to be read whole, every matrix must be closed.</summary>
    public static List<SourceLine> Unfold(string text, bool whole)
    {
        MatrixText matrix = new();
        foreach (var line in TextLine.Lines(text))
        {
            if (line.Number > Limits.Lines || line.Text.Length > Limits.LineLength)
            {
                throw new InputException(
                    $"line {line.Number} is past the limit of {Limits.Lines} lines of {Limits.LineLength} characters");
            }

            matrix.Read(line.Number, line.Text);
        }

        matrix.EndRow();
        if (whole && matrix.open.Count > 0)
        {
            throw InputException.Of(
                $"the bracket on line {matrix.open.Last().Line} is never closed, or has more than a matrix after it",
                $"if no run is missing, end the matrix with a plain bracket");
        }

        // A lone list is rather a title, such as "Design: OA(8, 4, 2, 3)".
        foreach (var (place, cells) in matrix.lists.Count > 1 ? matrix.lists : [])
        {
            matrix.lines[place] = matrix.lines[place] with { Text = cells };
        }

        return matrix.lines;
    }

    private void Read(int number, string line)
    {
        var match = MatrixLine().Match(line);
        var body = match.Groups["body"].Value.Trim();
        if (!match.Success || (open.Count == 0 && !Opening().IsMatch(body)))
        {
            EndRow();
            if (ListLine.Unwrap(line) is { } cells)
            {
                lists.Add((lines.Count, cells));
            }

            lines.Add(new(number, WithoutRowSyntax(line), matrices));
            return;
        }

        // Dots that stand alone, or in inner brackets, mark entries that a printout leaves out.
        var isContinued = open.Count <= 1 && body != Continuation
            && body.EndsWith(Continuation, StringComparison.Ordinal);
        foreach (Match token in Token().Matches(isContinued ? body[..^Continuation.Length] : body))
        {
            Take(number, token.Value);
        }

        if (isContinued || open.Count > 1)
        {
            Append(number, " ");
        }
        else
        {
            EndRow();
        }
    }

    private void Take(int number, string token)
    {
        switch (token)
        {
            case "[" or "{" or "(":
                EndRow();
                open.Push((token[0], number, lines.Count));
                break;
            case "]" or "}" or ")":
                Close(token[0]);
                break;
            case ";" or ['"', .., ':']:
                EndRow();
                break;
            case ['\'', .. var word, '\'']:
                Append(number, $"\"{word}\"");
                break;
            default:
                Append(number, token);
                break;
        }
    }

    private void Close(char bracket)
    {
        EndRow();

        // The parenthesis of a call such as array( was never counted as open.
        if (open.TryPeek(out var innermost) && (bracket == ')') == (innermost.Bracket == '('))
        {
            open.Pop();
            var heldSeveralRows = lines.Count > innermost.LinesBefore + 1;
            matrices += heldSeveralRows ? 1 : 0;
        }
    }

    private void Append(int number, string text)
    {
        if (row.Length == 0)
        {
            rowLine = number;
            text = text.TrimStart(' ', '\t', ',');
        }

        row.Append(text);
    }

    private void EndRow()
    {
        if (row.Length > 0)
        {
            lines.Add(new(rowLine, row.ToString().TrimEnd(' ', '\t', ','), matrices));
            row.Clear();
        }
    }

    /// <summary>A line outside any matrix, less the syntax that LaTeX and R put into a row of numbers.</summary>
    private static string WithoutRowSyntax(string line)
    {
        // R itself calls these columns V1, V2, … in a data frame.
        line = ColumnLabel().Replace(RowLabel().Replace(line, "$1"), "V$1");
        var row = LoneRow().Match(line);
        return row.Success ? RowSyntax().Replace(row.Groups["entries"].Value, " ") : line;
    }

    [GeneratedRegex(@"^\s*\[([0-9]+),\](?=\s)")]
    private static partial Regex RowLabel();

    [GeneratedRegex(@"\[,([0-9]+)\]")]
    private static partial Regex ColumnLabel();

    /// <summary>A line of a matrix as JSON, GAP, Python, Mathematica or MATLAB writes it.</summary>
    [GeneratedRegex(
        """
        ^ (?> \s* (Out\[\d+\] [:=] \s*)? ([\w.]+ \s* :?= \s*)? ([\w.]+ \( \s*)* (?= [\[{] ) )?   # A := np.array(
        (?<body> (?> ( [-+\u22120-9.,;\[\]{}()\s] | (?<= [0-9.]) [eE]
                     | (?i: true | false | null | none | nan? | inf (inity)? )
                     | "[^"]*" (\s* :)? | (?<! [\])] ) '[^'"]*' )* ) )
        ( (?<= [\]}] , \s* ) \w+ \s* = .* | [%\#] .* )? $                                      # dtype=int), a comment
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex MatrixLine();

    /// <summary>A bracket, but not one that labels a column or a row, as [,1] and [1,] do.</summary>
    [GeneratedRegex(@"^[\[{](?!,|[^\[\]{};]*[\]}][\s,]*[-+.0-9""])")]
    private static partial Regex Opening();

    [GeneratedRegex("""[\[\]{}();]|"[^"]*"(\s*:)?|'[^']*'|[^\[\]{}();"']+""")]
    private static partial Regex Token();

    [GeneratedRegex(
        """
        ^ (?= .* [\[\]{}&;] )                               # some syntax is there
        (?<entries> (?> [-+0-9.,\[\]{}&$ \t]* ) )           # numbers, signs and brackets
        \)? (;;? | \\\\ ([ ]* \\hline)?)? (?> [ \t]* ) $    # the end of a statement or a row
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex LoneRow();

    [GeneratedRegex(@"[\[\]{}&$]")]
    private static partial Regex RowSyntax();
}
