using FsCheck;
using FsCheck.Fluent;
using OaProofs.Core;

namespace OaProofs.Tests.Core;

internal static class SmallGroups
{
    /// <summary>From one to three permutations of up to six points.</summary>
    public static Arbitrary<Permutation[]> Generators => Arb.From(
        from degree in Gen.Choose(1, 6)
        from count in Gen.Choose(1, 3)
        from all in Gen.Shuffle(Enumerable.Range(0, degree)).Select(images => Permutation.Of(images)).ArrayOf(count)
        select all,
        all => all.Length == 1 ? [] : all.Select((_, i) => (Permutation[])[.. all[..i], .. all[(i + 1)..]]));
}
