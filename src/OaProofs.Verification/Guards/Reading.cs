namespace OaProofs.Verification.Guards;

[Flags]
internal enum Parameter
{
    K = 1,
    S = 2,
    T = 4,
    N = 8,
    Design = 16,
    Label = 32,
}

/// <summary>
/// What some steps have looked at of their case. They would have done just the same for any case that agrees with it on
/// that much, so they cannot stand for both.
/// </summary>
internal sealed class Reading
{
    private Parameter read;

    /// <summary>Decides a case, which is undecided if its steps would have done just the same for another.</summary>
    /// <param name="at">The case.</param>
    /// <param name="siblings">All the cases that have the same steps.</param>
    /// <param name="decide">Takes the steps of a case.</param>
    public static CheckResult Watch(Case at, Case[] siblings, Func<Case, CheckResult> decide)
    {
        var reading = new Reading();
        var result = decide(at.WatchedBy(reading));
        bool IsAlike(Case other) => other != at && !reading.TellsApart(at.Parameters, other.Parameters);
        return result.Verdict == Verdict.Proved && Array.Find(siblings, IsAlike) is { } twin
            ? result.Doubted($"the steps never look at what sets {at} apart from {twin}, so cannot prove both")
            : result;
    }

    public void Note(Parameter parameter) => read |= parameter;

    private bool TellsApart(Parameters a, Parameters b) =>
        (read.HasFlag(Parameter.K) && a.K != b.K)
        || (read.HasFlag(Parameter.S) && a.S != b.S)
        || (read.HasFlag(Parameter.T) && a.T != b.T)
        || (read.HasFlag(Parameter.N) && a.N != b.N)
        || (read.HasFlag(Parameter.Design) && !a.IsSameDesign(b))
        || (read.HasFlag(Parameter.Label) && IsOnlyNamed(a) && a.Label != b.Label);

    // Any other label is read only to be put in a step's name.
    private static bool IsOnlyNamed(Parameters at) => at.Kind is CaseKind.Example or CaseKind.General;
}
