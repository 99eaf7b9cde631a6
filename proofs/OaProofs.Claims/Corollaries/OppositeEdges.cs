using OaProofs.Claims.Classification;
using OaProofs.Claims.Encodings;

namespace OaProofs.Claims.Corollaries;

internal sealed class OppositeEdges : Proposition
{
    public override string Id => "opposite-edges";

    public override string Statement =>
        "In the k-cube, and for k ≥ 4 in the folded (k+1)-cube, opposite edges of a square change the same factors.";

    public override string Method => "The four corners are unknown runs.";

    public override IEnumerable<Case> Cases(Scope scope) => scope.Factors(from: 2).Select(k => Case.TwoLevel(k));

    public override IEnumerable<Step> Steps(Case at)
    {
        var k = at.Factors;
        return k >= 4 ? [AreParallel(k, folded: false), AreParallel(k, folded: true)] : [AreParallel(k, folded: false)];
    }

    public static Obligation AreParallel(int k, bool folded)
    {
        var factorial = FullFactorial.TwoLevel(k);
        var graph = DistanceGraph.Cube(factorial, folded);
        var script = new Script(Logic.BitVectors);
        UnknownRun Corner(string name) => new(script, name, k);
        var (a, b, c, d) = (Corner("a"), Corner("b"), Corner("c"), Corner("d"));
        Formula Joins(UnknownRun x, UnknownRun y) => (x * y).IsOneOf(graph.Neighbours(0));

        return new(folded ? "folded-cube" : "cube", script)
        {
            Hypotheses = Joins(a, b) & Joins(b, c) & Joins(c, d) & Joins(d, a) & !a.Is(c) & !b.Is(d),
            Conclusion = (a * b).Is(c * d),
            Replay = model => Replay(graph, a.Decode(model), b.Decode(model), c.Decode(model), d.Decode(model)),
        };
    }

    private static Fact? Replay(DistanceGraph graph, int a, int b, int c, int d)
    {
        var k = graph.Factorial.Factors;
        Effect Changed(int from, int to) => Effect.LowIn(k, from) * Effect.LowIn(k, to);
        var isCycle = graph.Joins(a, b) && graph.Joins(b, c) && graph.Joins(c, d) && graph.Joins(d, a);
        return isCycle && a != c && b != d
            ? new($"the square of runs {a}, {b}, {c}, {d} has parallel edges", Changed(a, b) == Changed(c, d))
            : null;
    }
}
