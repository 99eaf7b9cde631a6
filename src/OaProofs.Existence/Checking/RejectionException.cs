using System.Diagnostics.CodeAnalysis;

namespace OaProofs.Existence.Checking;

/// <summary>The first fault in a certificate, in one line. It ends the check.</summary>
/// <param name="reason">What is wrong.</param>
/// <param name="isPastLimit">Whether it is only too large for the checker, and so may yet be true.</param>
internal sealed class RejectionException(string reason, bool isPastLimit = false) : Exception(reason)
{
    public bool IsPastLimit => isPastLimit;

    public static void Unless([DoesNotReturnIf(false)] bool holds, string reason)
    {
        if (!holds)
        {
            throw new RejectionException(reason);
        }
    }

    public static void UnlessWithinLimit([DoesNotReturnIf(false)] bool isWithin, string reason)
    {
        if (!isWithin)
        {
            throw new RejectionException(reason, isPastLimit: true);
        }
    }
}
