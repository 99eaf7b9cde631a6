using System.Numerics;

namespace OaProofs.Claims.Classification;

internal sealed class Generators : Proposition
{
    public override string Id => "generators";

    public override string Statement =>
        "The generators that OaProofs gives lie in G^LP, and generate at least as many elements as the table says.";

    public override string Method =>
        "Each must preserve the Bulutoglu–Margot row space. Schreier–Sims counts what they generate. Where one is a "
        + "transposition, its conjugates generate a symmetric group on each block of runs that they connect, and only "
        + "the action on the blocks is left to count.";

    public override IReadOnlyList<string> Premises => ["lemma-4"];

    public override IEnumerable<Case> Cases(Scope scope) => scope.Designs.Select(Case.Of);

    /// <summary>A lower bound on the order.</summary>
    public static BigInteger AtLeast(PermutationGroup group)
    {
        var cycleForms = group.Generators.Select(g => g.Cycles().ToArray());
        if (cycleForms.FirstOrDefault(cycles => cycles is [[_, _]]) is not [[var a, var b]])
        {
            return group.Order;
        }

        // The group permutes these blocks, which are of one size, and holds every permutation within each.
        var swaps = Orbit.Of((A: a, B: b), swap => group.Generators.Select(g => (g[swap.A], g[swap.B])));
        var reversed = swaps.Select(swap => (A: swap.B, B: swap.A));
        var partners = swaps.Concat(reversed).ToLookup(swap => swap.A, swap => swap.B);
        var blocks = Orbit.Partition(partners.Select(runs => runs.Key), run => partners[run]).ToList();
        int BlockOf(int run) => blocks.FindIndex(block => block.Contains(run));
        Permutation OnBlocks(Permutation g) => Permutation.Of(blocks.Count, block => BlockOf(g[blocks[block].First()]));
        var withinBlocks = BigInteger.Pow(Combinatorics.Factorial(blocks[0].Count), blocks.Count);
        return withinBlocks * new PermutationGroup(blocks.Count, group.Generators.Select(OnBlocks)).Order;
    }

    public override IEnumerable<Step> Steps(Case at)
    {
        var design = at.Design;
        var table = new DesignGroup(design);
        var rows = RowSpace.Of(design);
        var group = new PermutationGroup(
            (int)design.Variables, table.Generators.Select(generator => generator.ToPermutation()));
        foreach (var (g, words) in group.Generators.Zip(table.Generators))
        {
            yield return new Fact($"'{words.Description}' keeps the row space", rows.IsKeptBy(g)) { Permutation = g };
        }

        yield return new SideCondition("they generate enough", AtLeast(group) == table.Order);
    }
}
