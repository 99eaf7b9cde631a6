using OaProofs.Claims.Encodings;

namespace OaProofs.Claims.Conjectures;

internal sealed class ManyLevels : Proposition
{
    public override string Id => "many-levels";

    public override string Statement => "For s > 2, with 1 ≤ t ≤ k − 1 or t = k = 1, G^LP is S_s wr S_k.";

    public override string Method =>
        "A level set is the runs that have one level of one factor. By image-degree, g sends its 0/1 vector to one in "
        + "the span of the constant and the main effects; at k = 1 every vector is there. By one-factor the image is "
        + "a union of level sets of one factor, and by its size a single one. So g permutes the level sets, and keeps "
        + "those of a factor together, since just those are disjoint. They tell the runs apart, so there are at most "
        + "(s!)^k k! such g. The generators meet that bound.";

    public override IReadOnlyList<string> Premises => ["lemma-4", "image-degree", "one-factor"];

    public override bool Uses(string premise, Case at) => premise != "image-degree" || at.K > 1;

    public override IEnumerable<Case> Cases(Scope scope) =>
        from design in scope.Designs
        let t = design.Strength
        where design.Symbols > 2 && t >= 1 && (t < design.Factors || design.Factors == 1)
        select Case.Of(design);

    public override IEnumerable<Step> Steps(Case at)
    {
        var (k, s) = (at.Factors, at.Symbols);
        var factorial = new FullFactorial(at.Design.Levels);
        var strengthOne = Design.Of(k, s, 1);
        Margin[] levelSets = [.. Margins.Of(strengthOne)];

        var basis = new Contrasts(strengthOne);
        long[][] mainEffects = [.. basis.Effects.Where(x => basis.Order(x) <= 1).Select(basis.Column)];
        var (span, rows) = (new RowSpace(factorial.Runs, mainEffects), RowSpace.Of(strengthOne));
        yield return new SideCondition(
            "the level sets span what the constant and the main effects do",
            span.Rank == rows.Rank && mainEffects.All(rows.Contains));

        yield return SideCondition.ForAll("each has n/s runs", levelSets, set => s * set.Runs.Count == factorial.Runs);

        static bool AreDisjoint(Margin a, Margin b) => !a.Runs.Intersect(b.Runs).Any();
        yield return SideCondition.ForAll(
            "two are disjoint just when they are of one factor",
            Combinatorics.Pairs(levelSets),
            sets => AreDisjoint(sets.First, sets.Second) == (sets.First.Factors[0] == sets.Second.Factors[0]));

        IEnumerable<int> Companions(int run) => levelSets.Select(set => set.Runs.AsEnumerable())
            .Where(runs => runs.Contains(run)).Aggregate(Enumerable.Intersect);
        yield return SideCondition.ForAll(
            "they tell the runs apart", Enumerable.Range(0, factorial.Runs), run => Companions(run).Count() == 1);

        foreach (var step in Subgroups.Meets(Subgroups.Wreath(factorial), at.Design, Combinatorics.WreathOrder(s, k)))
        {
            yield return step;
        }
    }
}
