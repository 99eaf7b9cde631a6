using System.Numerics;
using OaProofs.Claims.Encodings;

namespace OaProofs.Claims.StrengthOne;

internal sealed class Theorem1 : Proposition
{
    public override string Id => "theorem-1";

    public override string Statement => "For OA(N, k, 2, 1), G^LP is S_2 wr S_k.";

    public override string Method =>
        "The sign changes and the factor swaps preserve Row(M), form a wreath product, and by Schreier–Sims meet "
        + "the bound of Lemma 7.";

    public override IReadOnlyList<string> Premises => ["lemma-4", "strength", "lemma-7"];

    public override KernelProof Kernel => CoqProofs.Prove(this, "every k", "Theorem_1");

    public override IEnumerable<Case> Cases(Scope scope) => scope.Factors(from: 1).Select(k => Case.TwoLevel(k, t: 1));

    public override IEnumerable<Step> Steps(Case at) => Within(Lemma7.Bound(at.Factors), at.Factors);

    /// <summary>The theorem, given any upper bound on the order.</summary>
    public static IEnumerable<Step> Within(BigInteger bound, int k)
    {
        var factorial = FullFactorial.TwoLevel(k);
        Permutation[] signs = [.. Enumerable.Range(0, k).Select(factorial.SignChange)];
        Permutation[] swaps = [.. Enumerable.Range(1, k - 1).Select(i => factorial.SwapFactors(i - 1, i))];
        bool Conjugates(int i, int j) =>
            swaps[i].Then(signs[j]).Then(swaps[i]).Equals(signs[Permutation.Transposition(k, i, i + 1)[j]]);
        return
        [
            .. Structure.SignChangesBy(k, t: 1, swaps, bound),
            Fact.ForAll(
                "each swap permutes the sign changes as it does the factors",
                from i in Enumerable.Range(0, k - 1) from j in Enumerable.Range(0, k) select (i, j),
                pair => Conjugates(pair.i, pair.j),
                isEmpty: k == 1),
        ];
    }
}
