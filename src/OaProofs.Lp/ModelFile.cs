using OaProofs.Core;
using OaProofs.IO;
using OaProofs.Lp.Files;

namespace OaProofs.Lp;

/// <summary>A model as read from MPS, fixed or free, or from CPLEX LP. Numbers are exact: 0.1 is one tenth.</summary>
public sealed class ModelFile
{
    // DOS ends a text file with Ctrl+Z.
    private const char DosEndMark = '\x1a';

    private ModelFile(ModelBuilder model)
    {
        Program = model.Build();
        Notes = [.. model.Notes];
    }

    /// <summary>The program that the file describes.</summary>
    public LinearProgram Program { get; }

    /// <summary>A line for each convention that the reading depends on and on which solvers differ.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>Reads a file, gzipped or not. Its content decides the format, since names often say neither.</summary>
    /// <exception cref="InputException">It is missing, malformed, cut short, not linear, or past a limit.</exception>
    public static ModelFile Read(string path) => Read(path, CancellationToken.None);

    /// <inheritdoc cref="Read(string)"/>
    public static ModelFile Read(string path, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Parse(InputFile.Decode(InputFile.ReadBytes(path, ModelLimits.FileBytes)), path, cancellation);
    }

    /// <summary>Reads a model from text.</summary>
    /// <param name="text">MPS or CPLEX LP.</param>
    /// <param name="source">What errors and notes call the text.</param>
    /// <exception cref="InputException">It is malformed, cut short, not linear, or past a limit.</exception>
    public static ModelFile Parse(string text, string source = "the text")
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(source);
        return Parse(text, source, CancellationToken.None);
    }

    private static ModelFile Parse(string text, string source, CancellationToken cancellation)
    {
        text = text.TrimEnd(DosEndMark);
        var first = LpToken.First(text);
        if (first.Kind == LpTokenKind.EndOfFile)
        {
            throw new InputException($"{source} holds no model");
        }

        var isMps = first.Is(MpsReader.CommentMark) || MpsSection.Names.Any(first.Is);
        return new(isMps ? MpsReader.Read(text, source, cancellation) : LpReader.Read(text, source, cancellation));
    }
}
