namespace OaProofs.Claims.Encodings;

/// <summary>Proves that an array does not exist, with <c>certificate</c> evidence.</summary>
public static class Tower
{
    /// <summary>
    /// The step that makes a tower for a case of <see cref="Case.OfArrays"/>, and has the checker judge it. For two
    /// levels and even t the tower uses OD-equivalence, and so the check rests on the claims that justify it.
    /// </summary>
    public static Step RulesOut(Case at) => new CertifiedAbsence(at, Premises(at));

    // Strength t is a statement about each t factors, so strength is needed only for k = t.
    internal static (string Id, Case At)[] Premises(Case at) => at.S == 2 && at.Strength % 2 == 0
        ? [("od-equivalence", at), ("strength", Case.Of(Design.Of(at.Strength, 2, at.Strength)))]
        : [];
}
