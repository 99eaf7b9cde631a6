using System.Numerics;
using OaProofs.Claims.Encodings;

namespace OaProofs.Claims.StrengthTwo;

internal sealed class Theorem2 : Proposition
{
    public override string Id => "theorem-2";

    public override string Statement => "For OA(N, k, 2, 2) with k ≥ 4, G^LP is S_2^k ⋊ S_(k+1).";

    public override string Method =>
        "The sign changes and the ρ_i preserve Row(M). R = ⟨ρ_i⟩ satisfies the relations of S_(k+1) and has its "
        + "order, the sign changes are normal, the two meet trivially, and together they meet the bound of Lemma 16.";

    public override IReadOnlyList<string> Premises => ["lemma-4", "strength", "lemma-16"];

    public override KernelProof Kernel => CoqProofs.Prove(this, "every k ≥ 4", "Theorem_2");

    public override IEnumerable<Case> Cases(Scope scope) => scope.Factors(from: 4).Select(k => Case.TwoLevel(k, t: 2));

    public override IEnumerable<Step> Steps(Case at) => Within(Lemma16.Bound(at.Factors), at.Factors);

    /// <summary>The theorem, given any upper bound on the order.</summary>
    public static IEnumerable<Step> Within(BigInteger bound, int k)
    {
        // ρ_i plays the transposition (0 i), so these are the adjacent transpositions of 0, …, k.
        var factorial = FullFactorial.TwoLevel(k);
        Permutation[] rho = [.. Enumerable.Range(0, k).Select(factorial.Rho)];
        Permutation Conjugate(int i, int j) => rho[i].Then(rho[j]).Then(rho[i]);
        Permutation[] adjacent = [rho[0], .. Enumerable.Range(1, k - 1).Select(i => Conjugate(i - 1, i))];
        return
        [
            Fact.ForAll(
                "ρ_i ρ_j ρ_i swaps factors i and j",
                Combinatorics.Subsets(k, 2),
                p => Conjugate(p[0], p[1]).Equals(factorial.SwapFactors(p[0], p[1]))),
            Fact.ForAll("the transpositions generate R", rho, new PermutationGroup(factorial.Runs, adjacent).Contains),
            .. Structure.SignChangesBy(k, t: 2, adjacent, bound),
        ];
    }
}
