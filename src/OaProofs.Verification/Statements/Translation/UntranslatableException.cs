namespace OaProofs.Verification.Statements.Translation;

/// <summary>A part of a statement is more than linear arithmetic can say, or is too large to write out.</summary>
internal sealed class UntranslatableException(string cause) : Exception(cause);
