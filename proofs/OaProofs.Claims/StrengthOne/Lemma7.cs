using System.Numerics;
using OaProofs.Claims.Encodings;

namespace OaProofs.Claims.StrengthOne;

internal sealed class Lemma7 : Proposition
{
    public override string Id => "lemma-7";

    public override string Statement => "At strength 1, G^LP has at most 2^k k! elements.";

    public override string Method =>
        "By lemmas 5 and 6 the main effects go to signed main effects, and a permutation keeps them orthogonal. "
        + "Counts the lists of k such vectors, by choosing one after another.";

    public override IReadOnlyList<string> Premises => ["lemma-5", "lemma-6"];

    public override KernelProof Kernel => CoqProofs.Prove(this, "every k", "Lemma_7");

    public static BigInteger Bound(int k) => Combinatorics.Factorial(k) << k;

    public override IEnumerable<Case> Cases(Scope scope) => scope.Factors(from: 1).Select(k => Case.TwoLevel(k, t: 1));

    public override IEnumerable<Step> Steps(Case at)
    {
        var k = at.Factors;
        yield return TwoLevel.MainEffectsTellRunsApart(k);
        var lists = new PossibleImages(k, t: 1).Count();
        yield return new SideCondition("the possible images number 2^k k!", lists == Bound(k));
    }
}
