using System.Numerics;
using static OaProofs.Core.Combinatorics;

namespace OaProofs.Claims.Mixed;

internal sealed class MixedLevels : Proposition
{
    public override string Id => "mixed-levels";

    public override string Statement =>
        "Let c_s factors have s levels, for at least two values of s, and let 1 ≤ t ≤ k − 1. The order of G^LP is the "
        + "product of the (s!)^(c_s) c_s!, with two exceptions. If t = k − 1 and c_2 ≥ 2, the term for s = 2 is "
        + "2 (m!)^(2R), where m = 2^(c_2 − 1) and R = n / 2m. If t ≤ k − 2 is even and c_2 = k − 1, the one factor "
        + "with s > 2 levels multiplies the order by 2^(s − 1).";

    public override string Method =>
        "G^LP keeps graphs that are rigid. An element is then fixed by the image of run 0 and by an automorphism of "
        + "its neighbours in each graph. Those form equal cliques or, in the second exception, all pairs but a "
        + "matching. In the first exception this bounds the action on the classes of m runs, within which G^LP is at "
        + "most free. The generators meet the bound. Apart from this proof, a search finds each group afresh, and the "
        + $"checker accepts its certificate. The designs have up to {MixedDesign.MaxSymbols} levels a factor and "
        + $"{MixedDesign.MaxRuns} runs. Their level counts rise, since reordering the factors only renames the runs.";

    public override IReadOnlyList<string> Premises =>
        ["mixed-ties", "mixed-rigidity", "mixed-parity-classes", "mixed-generators"];

    public override KernelProof Kernel => CoqProofs.Prove(
        this,
        "any levels and every t",
        ["Mixed_symmetric", "Mixed_parity", "Mixed_twisted", "Mixed_folded", "Mixed_product", "Mixed_order"]);

    public override Func<Design, BigInteger?> StatedOrder => design => Order(design);

    public override bool Uses(string premise, Case at) => premise switch
    {
        "mixed-parity-classes" => MixedDesign.HasParityClasses(at.Design),
        "mixed-ties" or "mixed-rigidity" => !MixedDesign.HasParityClasses(at.Design),
        _ => true,
    };

    public override IEnumerable<Case> Cases(Scope scope) => MixedDesign.In(scope).Select(Case.Of);

    public override IEnumerable<Step> Steps(Case at)
    {
        var mixed = new MixedDesign(at.Design);
        var stated = Order(mixed.Design);
        yield return new SideCondition("the upper bound is the stated order", UpperBound(mixed) == stated);
        yield return new SideCondition("the generators' order is too", new DesignGroup(mixed.Design).Order == stated);
    }

    private static BigInteger? UpperBound(MixedDesign mixed)
    {
        if (!MixedDesign.HasParityClasses(mixed.Design))
        {
            return MixedRigidity.Bound(mixed);
        }

        var classes = MixedParityClasses.Classes(mixed);
        var count = classes.Factorial.Runs;
        var withinClasses = BigInteger.Pow(Factorial(mixed.Factorial.Runs / count), count);
        return withinClasses * MixedRigidity.Bound(classes);
    }

    private static BigInteger Order(Design design)
    {
        var twos = design.Levels.Count(s => s == 2);
        var larger = design.Levels.Where(s => s > 2).CountBy(s => s)
            .Aggregate(BigInteger.One, (order, alike) => order * WreathOrder(alike.Key, alike.Value));
        if (MixedDesign.HasParityClasses(design))
        {
            var m = 1 << (twos - 1);
            var r = (int)design.Variables / (2 * m);
            return larger * 2 * BigInteger.Pow(Factorial(m), 2 * r);
        }

        var product = larger * WreathOrder(2, twos);
        return MixedDesign.HasTwistedCubes(design) ? product * BigInteger.Pow(2, design.Levels.Max() - 1) : product;
    }
}
