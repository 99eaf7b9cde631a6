using OaProofs.Claims.Mixed;
using OaProofs.Core;
using OaProofs.Verification;

namespace OaProofs.Tests.Core;

internal static class MixedCases
{
    public static Regime[] Rows => [Regime.MixedLevels, Regime.MixedParityClasses, Regime.MixedEvenStrength];

    /// <summary>The mixed designs of the claims, which have ascending level counts, up to a number of runs.</summary>
    public static IEnumerable<Design> UpTo(int runs) =>
        MixedDesign.In(Scope.Default).Where(design => design.Variables <= runs);

    /// <summary>Those designs, each with its levels in a seeded order.</summary>
    public static Design[] Shuffled(int runs)
    {
        var random = new Random(runs);
        return [.. UpTo(runs).Select(design => new Design(design.Levels.OrderBy(_ => random.Next()), design.Strength))];
    }

    public static Permutation[] Generators(Design design) => Alphabet.OfTheorem(design).Generators;
}
