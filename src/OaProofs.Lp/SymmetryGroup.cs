using System.Numerics;
using OaProofs.Core;
using OaProofs.Lp.Groups;

namespace OaProofs.Lp;

/// <summary>A group of permutations of a program's variables, which are numbered from 0.</summary>
public sealed class SymmetryGroup
{
    /// <summary>The most images in a list of generators, which is 1 GiB.</summary>
    private const int MaxImages = 1 << 28;

    private readonly VariableGraph graph;

    /// <summary>Searches a graph of the program for its automorphisms.</summary>
    internal SymmetryGroup(LinearProgram program, VariableGraph graph, Job job)
    {
        Program = program;
        this.graph = graph;
        Factors = WreathFactor.Of(graph, job);
        Order = Arithmetic.Product(job.Each(Factors).Select(factor => factor.Order));
    }

    /// <summary>The number of variables.</summary>
    public int Degree => graph.Degree;

    /// <summary>The number of permutations in the group.</summary>
    public BigInteger Order { get; }

    /// <summary>Every orbit, even of one variable. Each ascends, and they are ordered by their first.</summary>
    public IReadOnlyList<IReadOnlyList<int>> Orbits =>
        field ??= [.. Enumerable.Range(0, Degree).GroupBy(j => LeastInOrbit[j]).Select(orbit => orbit.ToArray())];

    /// <summary>Permutations that generate the group. The trivial group has none.</summary>
    /// <exception cref="InputException">They would hold more than 2^28 images, which is 1 GiB.</exception>
    public IReadOnlyList<Permutation> Generators => field ??= ListGenerators();

    internal LinearProgram Program { get; }

    internal WreathFactor[] Factors { get; }

    internal int[] LeastInOrbit => field ??= FindOrbits();

    /// <summary>The generators, as the variables that each moves.</summary>
    internal IEnumerable<Move[]> Moves => Factors.SelectMany(factor => factor.Generators());

    /// <summary>The order of the group's action on the other variables.</summary>
    /// <param name="variables">A union of orbits, such as <see cref="Relaxation.FixedVariables"/>.</param>
    /// <param name="cancellation">Stops the search that this may need.</param>
    /// <exception cref="ArgumentException">They are not a union of orbits.</exception>
    public BigInteger OrderWithout(IEnumerable<int> variables, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(variables);
        var leftOut = variables.ToHashSet();
        var all = Enumerable.Range(0, Degree);
        if (!leftOut.IsSubsetOf(all) || all.Any(j => leftOut.Contains(j) != leftOut.Contains(LeastInOrbit[j])))
        {
            throw new ArgumentException("The variables are not a union of orbits.", nameof(variables));
        }

        if (leftOut.All(j => LeastInOrbit[j] == j))
        {
            return Order;
        }

        var kernel = WreathFactor.Of(graph.Fixing(all.Except(leftOut)), new(null, cancellation));
        return Order / Arithmetic.Product(kernel.Select(factor => factor.Order));
    }

    private int[] FindOrbits()
    {
        int[] least = [.. Enumerable.Range(0, Degree)];
        foreach (var orbit in Factors.SelectMany(factor => factor.Orbits).Select(orbit => orbit.ToArray()))
        {
            var first = orbit.Min();
            Array.ForEach(orbit, variable => least[variable] = first);
        }

        return least;
    }

    private Permutation[] ListGenerators()
    {
        Move[][] generators = [.. Moves];
        if ((long)generators.Length * Degree > MaxImages)
        {
            throw new InputException($"{generators.Length} generators of degree {Degree} are too many to list");
        }

        return Array.ConvertAll(generators, moves =>
        {
            int[] images = [.. Enumerable.Range(0, Degree)];
            Array.ForEach(moves, move => images[move.From] = move.To);
            return Permutation.Of(images);
        });
    }
}
