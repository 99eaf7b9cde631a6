using OaProofs.Core;

namespace OaProofs.Lp.Groups;

/// <summary>
/// A connected part of a graph in which twins, the variables with the same colour and edges, are one vertex.
/// </summary>
/// <param name="Graph">The part. A variable's colour tells how many twins it stands for.</param>
/// <param name="Twins">For each of its variables, those of the whole graph that it stands for.</param>
internal sealed record Component(VariableGraph Graph, int[][] Twins)
{
    /// <summary>Whether no two vertices share a colour.</summary>
    public bool IsRigid => Graph.Colours.Distinct().Count() == Graph.Colours.Length;

    /// <summary>The components with a variable that may move. A graph that is simplified first has more.</summary>
    public static IEnumerable<Component> Of(VariableGraph graph, Job job)
    {
        var twins = TwinsOf(graph, job);
        var cells = new Cells(graph.Colours);
        var sizesBefore = cells.Sizes();
        var mayMove = Array.ConvertAll(cells.Colours, colour => sizesBefore[colour] > 1);
        cells.Split(Array.ConvertAll(twins, members => members.Length));

        bool IsKept(int vertex) => twins[vertex][0] == vertex;
        var edges = Array.FindAll(graph.Edges, edge => IsKept(edge.First) && IsKept(edge.Second));
        var linked = new DisjointSets(twins.Length);
        Array.ForEach(edges, edge => linked.Join(edge.First, edge.Second));
        var edgesOf = job.Each(edges).ToLookup(edge => linked.Least(edge.First));

        var position = new int[twins.Length];
        var kept = job.Each(Enumerable.Range(0, twins.Length)).Where(IsKept);
        foreach (var part in job.Each(kept.GroupBy(linked.Least)).Where(part => part.Key < graph.Degree))
        {
            if (!part.Any(vertex => mayMove[vertex]))
            {
                continue;
            }

            foreach (var (index, vertex) in part.Index())
            {
                position[vertex] = index;
            }

            int[][] members = [.. part.Where(vertex => vertex < graph.Degree).Select(vertex => twins[vertex])];
            int[] colours = [.. part.Select(vertex => cells.Colours[vertex])];
            var local = edgesOf[part.Key].Select(e => new Edge(position[e.First], position[e.Second], e.Colour));
            yield return new(new(members.Length, colours, [.. local]), members);
        }
    }

    /// <summary>The same component, in an order that gives isomorphic components equal graphs.</summary>
    public Component Canonical(CancellationToken cancellation)
    {
        var labelling = IsRigid ? null : Graph.ForSearch().FindCanonicalForm(null, cancellation).Labelling;
        int[] order =
        [
            .. from vertex in Enumerable.Range(0, Graph.Colours.Length)
               orderby vertex >= Graph.Degree, labelling?[vertex] ?? Graph.Colours[vertex]
               select vertex,
        ];
        return new(Graph.InOrder(order), [.. order.Take(Graph.Degree).Select(vertex => Twins[vertex])]);
    }

    /// <summary>Each vertex's twins, itself included, in ascending order.</summary>
    private static int[][] TwinsOf(VariableGraph graph, Job job)
    {
        // Twins have the same neighbours, so a hash of those leaves few variables to compare.
        var cells = new Cells(graph.Colours[..graph.Degree]);
        cells.Split(graph.Neighbourhoods([.. Enumerable.Range(0, graph.Colours.Length)]));
        var alike = cells.Shared();
        int[][] twins = [.. Enumerable.Range(0, graph.Colours.Length).Select(vertex => new[] { vertex })];
        if (alike is [])
        {
            return twins;
        }

        var compared = alike.SelectMany(cell => cell).ToHashSet();
        var reversed = graph.Edges.Select(edge => new Edge(edge.Second, edge.First, edge.Colour));
        var edgesAt = job.Each(graph.Edges.Concat(reversed)).Where(edge => compared.Contains(edge.First))
            .ToLookup(edge => edge.First);

        // A star holds all that twins share, and compares by value.
        VariableGraph Star(int variable) => new(
            Degree: 1,
            [graph.Colours[variable]],
            [.. edgesAt[variable].OrderBy(edge => edge.Second).Select(edge => edge with { First = 0 })]);

        foreach (var cell in alike)
        {
            foreach (var members in job.Each(cell).GroupBy(Star).Select(group => group.ToArray()))
            {
                Array.ForEach(members, member => twins[member] = members);
            }
        }

        return twins;
    }
}
