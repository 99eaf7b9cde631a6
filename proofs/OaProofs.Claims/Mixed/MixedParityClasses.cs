namespace OaProofs.Claims.Mixed;

internal sealed class MixedParityClasses : Proposition
{
    public override string Id => "mixed-parity-classes";

    public override string Statement =>
        "Let t = k − 1 and c_2 ≥ 2. G^LP permutes the classes of runs that have one parity on the two-level factors "
        + "and agree on the others. The classes are the runs of the design that has one two-level factor in their "
        + "place. G^LP preserves that design's Ψ, and so its graphs, which are rigid.";

    public override string Method =>
        "The entry of n(I − P) at two runs must be that of the smaller design at their classes, and must equal the "
        + "diagonal only within a class. The steps of mixed-ties and mixed-rigidity are then taken for that design.";

    public override IReadOnlyList<string> Premises => ["mixed-projector"];

    public override IEnumerable<Case> Cases(Scope scope) =>
        MixedDesign.In(scope).Where(MixedDesign.HasParityClasses).Select(Case.Of);

    /// <summary>The design whose runs are the classes. Its first factor is the parity.</summary>
    public static MixedDesign Classes(MixedDesign mixed)
    {
        int[] larger = [.. mixed.Design.Levels.Where(s => s > 2)];
        return new(new([2, .. larger], strength: larger.Length));
    }

    public override IEnumerable<Step> Steps(Case at)
    {
        var mixed = new MixedDesign(at.Design);
        var classes = Classes(mixed);
        var isTwoLevel = mixed.Factors.ToLookup(factor => mixed.Design.Levels[factor] == 2);
        int ClassOf(int run)
        {
            int Level(int factor) => mixed.Factorial.Level(run, factor);
            int[] levels = [isTwoLevel[true].Sum(Level) % 2, .. isTwoLevel[false].Select(Level)];
            return classes.Factorial.Run(factor => levels[factor]);
        }

        int[] classOf = [.. mixed.Runs.Select(ClassOf)];
        var sizes = classOf.CountBy(place => place).Select(size => size.Value).ToList();
        yield return new SideCondition(
            "the classes are the runs of the smaller design, and are of one size",
            sizes.Count == classes.Factorial.Runs && sizes.All(size => size == sizes[0]));
        yield return Fact.ForAll(
            "n(I − P) is that of the smaller design",
            mixed.Runs,
            a => mixed.Runs.All(b => Residual(mixed, a, b) == Residual(classes, classOf[a], classOf[b])));
        yield return Fact.ForAll(
            "it tells the classes apart",
            classes.Runs,
            a => classes.Runs.All(b => b == a || Residual(classes, a, b) != Residual(classes, a, a)));
        foreach (var step in MixedTies.AreAsStated(classes).Append(MixedRigidity.IsRigid(classes)))
        {
            yield return step;
        }
    }

    /// <summary>The entry of n(I − P).</summary>
    private static long Residual(MixedDesign mixed, int a, int b) =>
        (a == b ? mixed.Factorial.Runs : 0) - mixed.Entry(a, b);
}
