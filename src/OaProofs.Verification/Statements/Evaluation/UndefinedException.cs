using OaProofs.Verification.Statements.Language;

namespace OaProofs.Verification.Statements.Evaluation;

/// <summary>A part of a statement has no value, as 1/0 has none, or is past a limit.</summary>
internal sealed class UndefinedException(string cause, Syntax? part = null) : Exception(cause)
{
    /// <summary>The innermost part that has none.</summary>
    public Syntax? Part { get; set; } = part;

    public InputException In(SourceText source, string where) => source.Error(Part?.Place ?? 0, $"{Message}{where}");
}
