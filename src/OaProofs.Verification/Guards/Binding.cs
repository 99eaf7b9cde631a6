using System.Runtime.CompilerServices;

namespace OaProofs.Verification.Guards;

/// <summary>What an encoding was made for, and the claims that its hypotheses rest on.</summary>
internal sealed record Binding(Case At, string[] Premises)
{
    // A script knows nothing of cases, and is all that an obligation is given.
    private static readonly ConditionalWeakTable<Script, List<Binding>> OfScript = [];

    public IEnumerable<Need> Needs => Premises.Select(premise => new Need(premise, At));

    /// <summary>One for each encoding in a script.</summary>
    public static List<Binding> Of(Script script) => OfScript.GetOrCreateValue(script);
}
