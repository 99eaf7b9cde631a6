namespace OaProofs.Verification;

/// <summary>What Coq made of a <see cref="KernelCertificate"/>: it is accepted, rejected or left open.</summary>
public sealed class KernelCheck
{
    internal KernelCheck(string? fault, bool isRejected)
    {
        Fault = fault;
        IsRejected = isRejected;
    }

    /// <summary>Whether Coq proved the theorem, with no assumption.</summary>
    public bool IsAccepted => Fault is null;

    /// <summary>Whether Coq's checker ran to its end, and did not accept the evidence.</summary>
    public bool IsRejected { get; }

    /// <summary>Why it is not accepted, in one line; null if it is.</summary>
    public string? Fault { get; }
}
