namespace OaProofs.Claims.Existence;

/// <summary>A two-level orthogonal array exists, and here is one.</summary>
internal abstract class ArrayExists(int runs, int factors, int strength) : Proposition
{
    public override string Id => $"oa-{runs}-{factors}";

    public override string Statement => $"An {Name} exists.";

    public override string Method =>
        $"The claim holds such an array. Counts how often each {strength} factors take each combination of levels.";

    public override KernelProof Kernel
    {
        get
        {
            var rows = Witness;
            var levels = Enumerable.Repeat(2, factors);
            return KernelProof.OfArray(this, new(rows.Count, levels, (run, i) => (rows[run] >> i) & 1), strength);
        }
    }

    /// <summary>The runs, each as the number whose binary digits are its levels.</summary>
    protected abstract IReadOnlyList<int> Witness { get; }

    private string Name => $"OA({runs}, {factors}, 2, {strength})";

    public override IEnumerable<Case> Cases(Scope scope) => [Case.Example(Name)];

    public override IEnumerable<Step> Steps(Case at)
    {
        var array = Witness;
        yield return new Fact($"there are {runs} runs", array.Count == runs);
        yield return Fact.ForAll($"each run has {factors} binary digits", array, run => run >= 0 && run < 1 << factors);
        yield return Fact.ForAll(
            $"each {strength} factors take all their level combinations equally often",
            Combinatorics.Subsets(factors, strength),
            chosen =>
            {
                var digits = chosen.Sum(factor => 1 << factor);
                int[] counts = [.. array.CountBy(run => run & digits).Select(combination => combination.Value)];
                return counts.Length == 1 << strength && counts.Distinct().Count() == 1;
            });
    }
}
