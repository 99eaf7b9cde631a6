namespace OaProofs.Verification;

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

    public void Note(Parameter parameter) => read |= parameter;

    public bool TellsApart(Parameters a, Parameters b) =>
        (read.HasFlag(Parameter.K) && a.K != b.K)
        || (read.HasFlag(Parameter.S) && a.S != b.S)
        || (read.HasFlag(Parameter.T) && a.T != b.T)
        || (read.HasFlag(Parameter.N) && a.N != b.N)
        || (read.HasFlag(Parameter.Design) && !a.IsSameDesign(b))
        || (read.HasFlag(Parameter.Label) && IsOnlyNamed(a) && a.Label != b.Label);

    // Any other label is read only to be put in a step's name.
    private static bool IsOnlyNamed(Parameters at) => at.Kind is CaseKind.Example or CaseKind.General;
}
