using System.Numerics;
using Fractions;

namespace OaProofs.Lp.Groups;

/// <summary>Builds a graph from exact values. Equal values share a colour, and unequal ones never do.</summary>
internal sealed class ModelGraph
{
    private readonly List<int> colours = [];
    private readonly List<Edge> edges = [];
    private readonly Dictionary<object, int> labels = [];
    private readonly Dictionary<Fraction, int> weights = [];

    public int EdgeCount => edges.Count;

    public int AddVertex(object label)
    {
        colours.Add(labels.NumberOf(label));
        return colours.Count - 1;
    }

    /// <summary>A vertex that is joined to some variables.</summary>
    public void AddRow(object label, IEnumerable<(int Variable, BigInteger Weight)> entries)
    {
        var vertex = AddVertex(label);
        foreach (var (variable, weight) in entries)
        {
            AddEdge(variable, vertex, weight);
        }
    }

    public void AddEdge(int first, int second, Fraction weight) =>
        edges.Add(new(first, second, weights.NumberOf(weight)));

    /// <param name="degree">The number of variables, which were added first.</param>
    public VariableGraph Build(int degree) => new(degree, [.. colours], [.. edges]);
}
