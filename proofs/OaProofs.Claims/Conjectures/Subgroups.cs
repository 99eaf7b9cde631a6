using System.Numerics;

namespace OaProofs.Claims.Conjectures;

/// <summary>The subgroups that the paper conjectures to be all of G^LP.</summary>
internal static class Subgroups
{
    /// <summary>S_s wr S_k, which permutes the factors and the levels of each.</summary>
    public static PermutationGroup Wreath(FullFactorial factorial) => new(
        factorial.Runs,
        [
            factorial.SignChange(0),
            factorial.PermuteLevels(0, level => (level + 1) % factorial.Levels[0]),
            .. Enumerable.Range(1, factorial.Factors - 1).Select(factor => factorial.SwapFactors(0, factor)),
        ]);

    /// <summary>S_2^k ⋊ S_(k+1), the group of Theorem 2, which adds the ρ_i.</summary>
    public static PermutationGroup WithRho(FullFactorial factorial) =>
        new(factorial.Runs, [.. Wreath(factorial).Generators, factorial.Rho(0)]);

    /// <summary>A subgroup lies in G^LP, and has as many elements as G^LP can.</summary>
    public static IEnumerable<Step> Meets(PermutationGroup subgroup, Design design, BigInteger bound) =>
    [
        Fact.ForAll("the generators keep Row(M)", subgroup.Generators, RowSpace.Of(design).IsKeptBy),
        new SideCondition("the generators meet the bound", subgroup.Order == bound),
    ];
}
