using System.Numerics;
using OaProofs.Core;
using OaProofs.Search;

namespace OaProofs.Lp.Groups;

/// <summary>
/// The automorphisms of isomorphic components: any permutation of each set of twins, any automorphism of each
/// component, and any permutation of the components. A graph's group is the direct product of these factors.
/// </summary>
/// <param name="Copies">The components, whose graphs are equal.</param>
/// <param name="Inner">The automorphisms of that graph, or null if its colours leave it none.</param>
internal sealed record WreathFactor(Component[] Copies, AutomorphismGroup? Inner)
{
    public VariableGraph Graph => Copies[0].Graph;

    public BigInteger Order
    {
        get
        {
            var ofTwins = Arithmetic.Product(Copies[0].Twins.Select(twins => Combinatorics.Factorial(twins.Length)));
            var ofOneCopy = ofTwins * (Inner?.Order ?? 1);
            return BigInteger.Pow(ofOneCopy, Copies.Length) * Combinatorics.Factorial(Copies.Length);
        }
    }

    /// <summary>The orbits of one component's automorphisms on the variables of its graph.</summary>
    public IEnumerable<int[]> InnerOrbits =>
        Enumerable.Range(0, Graph.Degree).GroupBy(point => Inner?.OrbitOf(point) ?? point).Select(o => o.ToArray());

    public IEnumerable<IEnumerable<int>> Orbits =>
        InnerOrbits.Select(orbit => Copies.SelectMany(copy => orbit.SelectMany(point => copy.Twins[point])));

    public static WreathFactor[] Of(VariableGraph graph, Job job)
    {
        var factors = new List<WreathFactor>();
        var components = Component.Of(graph.Simplified(job), job);
        foreach (var alike in components.GroupBy(part => (part.Graph.Colours.Min(), part.Graph.Colours.Length)))
        {
            var areEqual = job.Each(alike).All(part => part.Graph == alike.First().Graph);
            var labelled = job.Each(alike).Select(part => areEqual ? part : part.Canonical(job.Cancellation));
            foreach (var copies in labelled.GroupBy(part => part.Graph))
            {
                var inner = copies.First().IsRigid
                    ? null
                    : copies.Key.ForSearch().FindAutomorphisms(job.Progress, job.Cancellation);
                factors.Add(new([.. copies], inner));
            }
        }

        return [.. factors];
    }

    /// <summary>A swap and a cycle, which generate every permutation of these equally long lists as wholes.</summary>
    public static IEnumerable<Move[]> Interchanges(int[][] lists)
    {
        static Move[] Cycle(int[][] lists) =>
            [.. lists.SelectMany((list, i) => Moves(list, lists[(i + 1) % lists.Length]))];

        if (lists.Length > 1)
        {
            yield return Cycle(lists[..2]);
        }

        if (lists.Length > 2)
        {
            yield return Cycle(lists);
        }
    }

    /// <summary>Those of the first copy and of one set of twins in each orbit suffice, by conjugation.</summary>
    public IEnumerable<Move[]> Generators()
    {
        var twins = Copies[0].Twins;
        Move[] Lift(Permutation inner) =>
        [
            .. Enumerable.Range(0, twins.Length).Where(point => inner[point] != point)
                .SelectMany(point => Moves(twins[point], twins[inner[point]])),
        ];

        var ofTwins = InnerOrbits.SelectMany(orbit => Interchanges([.. twins[orbit[0]].Chunk(1)]));
        var ofGraph = (Inner?.GeneratorsOn(Graph.Degree) ?? []).Select(Lift);
        var ofCopies = Interchanges([.. Copies.Select(copy => copy.Twins.SelectMany(members => members).ToArray())]);
        return ofTwins.Concat(ofGraph).Concat(ofCopies);
    }

    private static IEnumerable<Move> Moves(int[] from, int[] to) => from.Zip(to, (a, b) => new Move(a, b));
}
