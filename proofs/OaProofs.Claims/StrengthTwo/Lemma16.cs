using System.Numerics;
using OaProofs.Claims.Encodings;

namespace OaProofs.Claims.StrengthTwo;

internal sealed class Lemma16 : Proposition
{
    public override string Id => "lemma-16";

    public override string Statement =>
        "At strength 2 with k ≥ 4, G^LP has at most 2^k (k+1)! elements. By whether x_1 and x_2 go to main effects or "
        + "interactions, the four cases hold at most 2^k k! times 1, 1, 1 and k − 2 of them.";

    public override string Method =>
        "By Lemma 15 the main effects go to signed effects, which are orthogonal and whose products lie in Row(M). "
        + "Counts the lists of k such vectors, by choosing one after another.";

    public override IReadOnlyList<string> Premises => ["lemma-15"];

    public override KernelProof Kernel => CoqProofs.Prove(this, "every k ≥ 4", "Lemma_16");

    public static BigInteger Bound(int k) => Combinatorics.Factorial(k + 1) << k;

    public override IEnumerable<Case> Cases(Scope scope) => scope.Factors(from: 4).Select(k => Case.TwoLevel(k, t: 2));

    public override IEnumerable<Step> Steps(Case at)
    {
        var k = at.Factors;
        yield return TwoLevel.MainEffectsTellRunsApart(k);

        // By the orders of g(x_1) and g(x_2).
        (int First, int Second, int Share)[] cases = [(1, 1, 1), (1, 2, 1), (2, 1, 1), (2, 2, k - 2)];
        var images = new PossibleImages(k, t: 2);
        foreach (var (first, second, share) in cases)
        {
            yield return new SideCondition(
                $"the case with orders ({first}, {second}) holds {share} times 2^k k!",
                images.Count(first, second) == share * Combinatorics.WreathOrder(2, k));
        }

        yield return new SideCondition("the cases hold 2^k (k+1)! in all", images.Count() == Bound(k));
    }
}
