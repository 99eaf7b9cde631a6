namespace OaProofs.Claims.Classification;

internal sealed class Rigidity : Proposition
{
    public override string Id => "rigidity";

    public override string Statement =>
        "An automorphism of the Hamming graph, or for k ≥ 4 of the folded (k+1)-cube, that fixes run 0 and its "
        + "neighbours fixes every run.";

    public override string Method =>
        "Take a moved run that is as near to run 0 as any. It and its image are unknown bit-vectors. Each nearer run "
        + "is fixed, so the image is none of them, and is joined to the same ones. The solver shows that it is the "
        + "run itself.";

    public override IEnumerable<Case> Cases(Scope scope) =>
        from design in scope.Designs
        where design is { Strength: 0, Factors: >= 2 }
        select Case.Factorial(design.Factors, design.Levels[0]);

    public override IEnumerable<Step> Steps(Case at) =>
        at is { Symbols: 2, Factors: >= 4 }
            ? [IsRigid(at, folded: false), IsRigid(at, folded: true)]
            : [IsRigid(at, folded: false)];

    public static Obligation IsRigid(Case at, bool folded)
    {
        var factorial = new FullFactorial([.. Enumerable.Repeat(at.Symbols, at.Factors)]);
        var graph = DistanceGraph.Cube(factorial, folded);
        var neighbours = Array.ConvertAll(graph.Runs, graph.Neighbours);
        int[] start = [0, .. neighbours[0]];
        int[] rest = [.. graph.Runs.Except(start)];

        // The induction is sound for any ranking of the runs; a wrong one could only make the query fail.
        int Weight(int run) => factorial.Distance(0, run);
        int Depth(int run) => folded ? Math.Min(Weight(run), factorial.Factors + 1 - Weight(run)) : Weight(run);
        var nearer = Array.ConvertAll(graph.Runs, v => Array.FindAll(neighbours[v], u => Depth(u) < Depth(v)));
        IEnumerable<int> TwoNearer(int v) => nearer[v].SelectMany(u => nearer[u]).Distinct();

        var script = new Script(Logic.BitVectors);
        var width = int.Log2(factorial.Runs - 1) + 1;
        var run = script.Bits("run", width);
        var image = script.Bits("image", width);
        var imageJoins = Array.ConvertAll(graph.Runs, u =>
            script.Define($"image_joins_{u}", Formula.Any(neighbours[u].Select(v => image.Is(v)))));
        Formula FixesAllNearer(int v) => Formula.All(
            [run.Is(v), .. nearer[v].Select(u => imageJoins[u]), .. TwoNearer(v).Select(u => !image.Is(u))]);

        return new(folded ? "folded-cube" : "hamming-graph", script)
        {
            Hypotheses = Formula.Any(rest.Select(FixesAllNearer)),
            Conclusion = image.Is(run),
            IsMeantToFail = folded && factorial.Factors == 3,
            Replay = model => rest.Contains(model[run]) ? Replay(graph, start, model[run], model[image]) : null,
        };
    }

    private static Fact? Replay(DistanceGraph graph, int[] start, int run, int image)
    {
        var g = Permutation.Transposition(graph.Runs.Length, run, image);
        if (start.Any(v => g[v] != v) || !graph.IsKeptBy(g))
        {
            return null;
        }

        return new("it is the identity", g.IsIdentity)
        {
            Counterexample = $"the automorphism {g} fixes run 0 and its neighbours",
            Permutation = g,
        };
    }
}
