using System.Globalization;
using System.Text.RegularExpressions;
using OaProofs.Search;
using static OaProofs.Tests.Search.HardGraphs;

namespace OaProofs.Tests.Search;

/// <summary>The search beside Traces, on graphs too large for brute force.</summary>
public partial class TracesTests
{
    private const string Needs = "dreadnaut (Debian's nauty)";

    private readonly AutomorphismSearch search = new();

    [CrossCheckFact(Needs)]
    public void Random_graphs() => Sampling.AssertAll(
        RandomGraphs.UpTo(60, edgeColours: 1), graph => AssertAgrees(graph.Beside(Rook)), count: 300);

    [CrossCheckFact(Needs)]
    public void Strongly_regular_graphs()
    {
        AssertAgrees(Paley(101));
        AssertAgrees(Chang(8).Beside(Chang(3, 5)).Beside(Chang()).Beside(Chang(8)));
        AssertAgrees(Rook.Beside(Shrikhande).Beside(Rook).Beside(Shrikhande).Beside(Shrikhande));
        for (int seed = 0; seed < 30; seed++)
        {
            AssertAgrees(LatinSquare(6 + (2 * (seed % 4)), seed));
        }
    }

    [CrossCheckFact(Needs)]
    public void Cai_Furer_Immerman_graphs()
    {
        for (int size = 4; size <= 40; size += 2)
        {
            TestGraph plain = CaiFurerImmerman(Cubic(size, size), false);
            TestGraph twisted = CaiFurerImmerman(Cubic(size, size), true);
            Assert.NotEqual(AssertAgrees(plain), AssertAgrees(twisted));
            AssertAgrees(plain.Beside(twisted));
        }
    }

    [CrossCheckFact(Needs)]
    public void Hadamard_matrices() => Assert.All([7, 19, 23, 31, 43], prime => AssertAgrees(Hadamard(prime)));

    /// <summary>Compares the order and the number of orbits, and returns the canonical form.</summary>
    private string AssertAgrees(TestGraph graph)
    {
        var vertices = Enumerable.Range(0, graph.Count);
        var cells = vertices.GroupBy(v => graph.Colours[v], (_, cell) => string.Join(',', cell));
        string edges = string.Join(' ', graph.Edges.Select(edge => $"{edge.From}:{edge.To}"));
        string input = $"At -a -m n={graph.Count} g {edges}. f=[{string.Join('|', cells)}] x q";
        var found = Summary().Match(CrossCheck.Run("dreadnaut", input));
        string form = null;
        for (int run = 0; run < 4; run++)
        {
            if (run < 2)
            {
                search.FindGroup(graph.Shuffle(run).Build(dense: run == 1));
            }
            else
            {
                string next = graph.Shuffle(run).Form(search, dense: false);
                Assert.Equal(form ??= next, next);
            }

            // Traces keeps the order as a floating-point number.
            double order = double.Parse(found.Groups[2].Value, CultureInfo.InvariantCulture);
            Assert.Equal(1, (double)search.Order / order, precision: 9);
            Assert.Equal(found.Groups[1].Value, $"{vertices.DistinctBy(search.OrbitOf).Count()}");
        }

        return form;
    }

    [GeneratedRegex(@"(\d+) orbits?; grpsize=([\d.e]+)")]
    private static partial Regex Summary();
}
