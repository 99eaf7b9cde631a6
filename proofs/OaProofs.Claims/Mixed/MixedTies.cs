namespace OaProofs.Claims.Mixed;

internal sealed class MixedTies : Proposition
{
    public override string Id => "mixed-ties";

    public override string Statement =>
        "Let 1 ≤ t ≤ k − 1. Among the sets D that have a factor with s levels or more, Ψ is greatest just at the "
        + "{j} with s_j = s and at their ties. A tie adds two-level factors to j: an even number if t = k − 1, or all "
        + "the other factors if t is even. For each s, G^LP preserves the graph of the pairs that differ in such a "
        + "set.";

    public override string Method =>
        "Tries every set. Then take the level counts in rising order, and let G^LP preserve the relation \"differ "
        + "only in factors with fewer than s levels\". It preserves the pairs outside that relation that have the "
        + "greatest entry. With the relation, these generate the next one.";

    public override IReadOnlyList<string> Premises => ["mixed-projector"];

    public override IEnumerable<Case> Cases(Scope scope) => MixedDesign.In(scope).Select(Case.Of);

    public override IEnumerable<Step> Steps(Case at) => AreAsStated(new(at.Design));

    /// <summary>The sets that the statement gives for one level count.</summary>
    public static IEnumerable<Effect> Of(MixedDesign mixed, int s)
    {
        var (k, t, levels) = (mixed.K, mixed.T, mixed.Design.Levels);
        bool MayBeAdded(Effect added) =>
            added.Factors.All(i => levels[i] == 2)
            && (added.Order == 0 || (t == k - 1 && added.Order % 2 == 0) || (t % 2 == 0 && added.Order == k - 1));
        return mixed.Sets.Where(set => set.Factors.Any(j => levels[j] == s && MayBeAdded(set * Effect.Of(j))));
    }

    public static IEnumerable<Step> AreAsStated(MixedDesign mixed)
    {
        var levels = mixed.Design.Levels;
        foreach (var s in mixed.LevelCounts)
        {
            var outside = Array.FindAll(mixed.Sets, set => set.Factors.Any(i => levels[i] >= s));
            var greatest = outside.Max(mixed.Psi);
            var ties = outside.Where(set => mixed.Psi(set) == greatest).ToHashSet();
            yield return new Fact($"the ties at s = {s} are as stated", ties.SetEquals(Of(mixed, s)));

            var hasEachMove = mixed.Factors.Where(j => levels[j] == s).All(j => ties.Contains(Effect.Of(j)));
            var hasNoLargerFactor = ties.SelectMany(set => set.Factors).All(i => levels[i] <= s);
            yield return new SideCondition("they generate the next relation", hasEachMove && hasNoLargerFactor);
        }
    }
}
