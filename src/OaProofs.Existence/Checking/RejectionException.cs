using System.Diagnostics.CodeAnalysis;

namespace OaProofs.Existence.Checking;

/// <summary>The first fault in a certificate, in one line. It ends the check.</summary>
internal sealed class RejectionException(string reason) : Exception(reason)
{
    public static void Unless([DoesNotReturnIf(false)] bool holds, string reason)
    {
        if (!holds)
        {
            throw new RejectionException(reason);
        }
    }
}
