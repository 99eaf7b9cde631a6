namespace OaProofs.Verification;

/// <summary>A premise, and the case for which it must be proved.</summary>
internal sealed record Need(string Premise, Case At);
