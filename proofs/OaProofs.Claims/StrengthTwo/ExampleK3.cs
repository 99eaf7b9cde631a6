using OaProofs.Claims.Encodings;

namespace OaProofs.Claims.StrengthTwo;

internal sealed class ExampleK3 : Proposition
{
    private const int K = 3, Runs = 8;

    public override string Id => "example-k3";

    public override string Statement =>
        "For OA(N, 3, 2, 2), G^LP is (S_4 × S_4) ⋊ S_2, of order 1152, and holds the paper's example. Of its "
        + "elements, 192 send no main effect to four halves, 576 send two and 384 send all three, and each obeys "
        + "Lemmas 11 to 14.";

    public override string Method => "Tries all 40320 permutations of the 8 runs.";

    public override IReadOnlyList<string> Premises => ["lemma-4", "strength"];

    public override IEnumerable<Case> Cases(Scope scope) => scope.MaxK < K ? [] : [Case.TwoLevel(K, t: 2)];

    public override IEnumerable<Step> Steps(Case at)
    {
        var group = Permutation.All(Runs).Where(TwoLevel.RowSpace(K, 2).IsKeptBy).ToHashSet();
        return [new Fact("the order is 1152", group.Count == 1152), .. Wreath(group), Example(group), .. Lemmas(group)];
    }

    private static IEnumerable<Step> Wreath(HashSet<Permutation> group)
    {
        static Permutation[] Adjacent(int[] runs) =>
            [.. runs.Zip(runs[1..], (a, b) => Permutation.Transposition(Runs, a, b))];
        var even = Adjacent([0, 3, 5, 6]);
        var odd = Adjacent([1, 2, 4, 7]);
        var swap = FullFactorial.TwoLevel(K).SignChange(0);
        var halves = new PermutationGroup(Runs, [.. even, .. odd]);
        var top = new PermutationGroup(Runs, [swap]);
        return
        [
            Structure.IsSymmetric("the group of the runs with x1x2x3 = 1", Runs, even),
            Structure.IsSymmetric("the group of the other runs", Runs, odd),
            Structure.IsSymmetric("the group of one sign change", Runs, [swap]),
            Structure.Commute("the two copies of S4", even, odd),
            .. Structure.IsSemidirect("the two copies of S4", halves, top),
            new Fact("they generate G^LP", Structure.Join(halves, top).Elements().SetEquals(group)),
        ];
    }

    private static Fact Example(HashSet<Permutation> group) => new(
        "the paper's example is an element",
        group.Any(g => MainImages(g).Select(image => $"{image}")
            .SequenceEqual(["x2/2 - x3/2 + x1x2/2 + x1x3/2", "-x2/2 + x3/2 + x1x2/2 + x1x3/2", "x1"])));

    private static IEnumerable<Step> Lemmas(HashSet<Permutation> group)
    {
        var halved = group.ToDictionary(g => g, g => MainImages(g).Where(image => image.IsFourHalves).ToArray());
        static IEnumerable<Expansion> Images(Permutation g) =>
            Effect.Basis(K, 2)[1..].Select(x => TwoLevel.Image(g, x));

        // The 0 is Lemma 13.
        yield return new Fact(
            "192, 0, 576 and 384 elements send zero to three main effects to four halves",
            Enumerable.Range(0, K + 1).Select(n => group.Count(g => halved[g].Length == n))
                .SequenceEqual([192, 0, 576, 384]));
        yield return Fact.ForAll("Lemma 11 holds", group.SelectMany(Images), Lemma11.Holds);
        yield return Fact.ForAll(
            "Lemma 12 holds", group.Where(g => halved[g] is []).SelectMany(Images), image => image.IsSignedTerm);
        yield return Fact.ForAll(
            "Lemma 14 holds", halved.Values.SelectMany(Combinatorics.Pairs), p => p.First.Factors == p.Second.Factors);
    }

    private static IEnumerable<Expansion> MainImages(Permutation g) =>
        Effect.OfOrder(K, 1).Select(x => TwoLevel.Image(g, x));
}
