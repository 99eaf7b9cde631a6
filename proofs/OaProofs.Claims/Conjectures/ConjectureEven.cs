using System.Numerics;

namespace OaProofs.Claims.Conjectures;

internal sealed class ConjectureEven : Conjecture
{
    public override string Id => "conjecture-even";

    public override string Statement =>
        "As printed, but for a misprint: for s = 2 and even t, G^LP is S_2^k ⋊ S_(k+1).";

    public override string Note =>
        "By the classification, true exactly when t ≤ k − 2, or t = k = 2, where the group is S_4.";

    public override string Erratum =>
        "The paper prints S_2 ⋊ S_(k+1) for S_2^k ⋊ S_(k+1). With that mended, it still fails at t = k − 1 and at t "
        + "= k ≥ 4.";

    protected override bool Concerns(Design design) => design.Symbols == 2 && design.Strength % 2 == 0;

    protected override bool Holds(Design design) => design.Strength <= design.Factors - 2 || design.Factors == 2;

    protected override BigInteger Order(int k, int s) => Combinatorics.Factorial(k + 1) << k;

    protected override PermutationGroup Subgroup(FullFactorial factorial) => Subgroups.WithRho(factorial);
}
