using System.Runtime.InteropServices;
using OaProofs.Core;
using OaProofs.Lp.Algebra;
using OaProofs.Search;

namespace OaProofs.Lp.Groups;

internal readonly record struct Edge(int First, int Second, int Colour);

/// <summary>
/// A coloured graph whose first vertices are variables. They share no colour with the others, and only the identity
/// fixes them all. Equality is by value.
/// </summary>
/// <param name="Degree">The number of variables.</param>
/// <param name="Colours">The colour of each vertex.</param>
/// <param name="Edges">No two join the same vertices.</param>
internal sealed record VariableGraph(int Degree, int[] Colours, Edge[] Edges)
{
    /// <summary>Refinement here only prepares the search, which finishes it faster on long paths.</summary>
    private const int RefinementRounds = 4;

    /// <summary>The graph whose automorphisms are those that fix each of these variables.</summary>
    public VariableGraph Fixing(IEnumerable<int> variables)
    {
        int[] colours = [.. Colours];
        var unused = colours.Max() + 1;
        foreach (var variable in variables)
        {
            colours[variable] = unused++;
        }

        return this with { Colours = colours };
    }

    /// <summary>A graph with the same automorphisms, more colours and fewer edges.</summary>
    public VariableGraph Simplified(Job job)
    {
        var cells = new Cells(Colours);
        for (var round = 0; round < RefinementRounds; round++)
        {
            job.Check();
            if (!cells.Split(Neighbourhoods(cells.Colours)))
            {
                break;
            }
        }

        // Where edges of one colour join every pair from two cells, each map that keeps the cells keeps those edges.
        var sizes = cells.Sizes();
        Edge Kind(Edge edge) => Ordered(cells.Colours[edge.First], cells.Colours[edge.Second], edge.Colour);
        long Pairs(Edge kind) => kind.First == kind.Second
            ? (long)sizes[kind.First] * (sizes[kind.First] - 1) / 2
            : (long)sizes[kind.First] * sizes[kind.Second];
        var candidates = job.Each(Edges).Where(edge => Pairs(Kind(edge)) > 1);
        var counts = candidates.CountBy(Kind).ToDictionary();
        return new(Degree, cells.Colours, [.. candidates.Where(edge => counts[Kind(edge)] < Pairs(Kind(edge)))]);
    }

    /// <summary>The same graph with its vertices in this order, which must start with the variables.</summary>
    public VariableGraph InOrder(int[] vertices)
    {
        var position = Permutation.Of(vertices).Inverse();
        var edges = Array.ConvertAll(Edges, edge => Ordered(position[edge.First], position[edge.Second], edge.Colour));
        var ends = Array.ConvertAll(edges, edge => (edge.First, edge.Second));
        Array.Sort(ends, edges);
        return new(Degree, Array.ConvertAll(vertices, vertex => Colours[vertex]), edges);
    }

    public ColouredGraph ForSearch()
    {
        var graph = new ColouredGraph();
        Array.ForEach(Colours, colour => graph.AddVertex(colour));
        Array.ForEach(Edges, edge => graph.AddEdge(edge.First, edge.Second, edge.Colour));
        return graph;
    }

    public bool Equals(VariableGraph? other) =>
        other is not null && Colours.SequenceEqual(other.Colours) && Edges.SequenceEqual(other.Edges);

    public override int GetHashCode()
    {
        var hash = default(HashCode);
        hash.AddBytes(MemoryMarshal.AsBytes(Colours.AsSpan()));
        hash.AddBytes(MemoryMarshal.AsBytes(Edges.AsSpan()));
        return hash.ToHashCode();
    }

    /// <summary>For each vertex, a hash of the colours around it. A collision only leaves a cell unsplit.</summary>
    public ulong[] Neighbourhoods(int[] colours)
    {
        var sums = new ulong[colours.Length];
        foreach (var (first, second, colour) in Edges)
        {
            sums[first] = unchecked(sums[first] + SplitMix.Of(colours[second], colour));
            sums[second] = unchecked(sums[second] + SplitMix.Of(colours[first], colour));
        }

        return sums;
    }

    private static Edge Ordered(int first, int second, int colour) =>
        new(Math.Min(first, second), Math.Max(first, second), colour);
}
