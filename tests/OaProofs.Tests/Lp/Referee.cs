using Fractions;
using OaProofs.Core;
using OaProofs.Lp;
using OaProofs.Search;
using OaProofs.Smt;

namespace OaProofs.Tests.Lp;

/// <summary>What is to be known of a feasible relaxation. Equality is by value.</summary>
internal sealed record Answer(PermutationGroup Group, int Dimension, int? Facets, int[] Fixed)
{
    public static Answer Of(LinearProgram program, RelaxationOptions options = null)
    {
        var found = Relaxation.Of(program, options);
        var group = new PermutationGroup(found.Group.Degree, found.Group.Generators);
        Assert.Equal(group.Order, found.Group.Order);
        return new(group, found.Dimension.Value, found.Facets, [.. found.FixedVariables]);
    }

    public bool Equals(Answer other) =>
        ToString() == other.ToString() && Group.Generators.All(other.Group.Contains);

    public override int GetHashCode() => Dimension;

    public override string ToString() =>
        $"order {Group.Order}, dimension {Dimension}, {Facets} facets, fixed [{string.Join(' ', Fixed)}]";
}

/// <summary>
/// G^LP in the plainest way, which shares only the graph search with the library: Z3 decides every row, Gram–Schmidt
/// gives the projector in fractions, and the group is that of one graph of it all.
/// </summary>
internal static class Referee
{
    public static Answer Of(LinearProgram program)
    {
        var size = program.Variables.Count;
        Fraction[] Vector(Func<int, Fraction> entry) => [.. Enumerable.Range(0, size).Select(entry)];
        Row[] rows =
        [
            .. program.Constraints.SelectMany(row => Halves(
                Vector(j => row.Terms.Where(t => t.Variable == j).Aggregate(Fraction.Zero, (_, t) => t.Coefficient)),
                row.Lower,
                row.Upper)),
            .. program.Variables.SelectMany((v, i) => Halves(Vector(j => i == j ? 1 : 0), v.Lower, v.Upper)),
        ];

        using var problem = IncrementalProblem.On(Solver.Default(Timeout.InfiniteTimeSpan), default);
        Number[] x = [.. Enumerable.Range(0, size).Select(j => problem.Real($"x{j}"))];
        Number Left(Row row) =>
            Number.Sum(row.Normal.Index().Where(a => !a.Item.IsZero).Select(a => a.Item * x[a.Index]));
        var holds = rows.ToDictionary(row => row, row => problem.Condition(Left(row) <= Number.Of(row.Side)));
        var reaches = rows.ToDictionary(row => row, row => problem.Condition(Number.Of(row.Side) <= Left(row)));

        // The hull is cut out by the rows that cannot be strict. Any other row goes if the rest imply it.
        var tight = Array.FindAll(rows, row => !problem.IsSatisfiable([.. holds.Values, !reaches[row]], default));
        var facets = rows.Except(tight).ToList();
        foreach (var row in rows.Except(tight))
        {
            var others = tight.Concat(facets).Where(other => other != row).Select(other => holds[other]);
            if (!problem.IsSatisfiable([.. others, !holds[row]], default))
            {
                facets.Remove(row);
            }
        }

        var basis = new List<Row>();
        Row Project(Row row) => basis.Aggregate(row, (rest, unit) => rest.Without(unit));
        foreach (var rest in tight.Select(Project).Where(rest => rest.Normal.Any(a => !a.IsZero)))
        {
            basis.Add(rest);
        }

        // Projected, the row x_j ≤ 0 has the column of Q as its normal, and −x0_j as its side.
        Row[] axes = [.. x.Select((_, i) => Project(new(Vector(j => i == j ? 1 : 0), 0)))];
        var costs = Project(new(Vector(j => program.Variables[j].Cost), 0)).Normal;
        var colours = new Dictionary<object, int>();
        int Colour(object value) => colours.TryGetValue(value, out var known) ? known : colours[value] = colours.Count;

        var graph = new ColouredGraph();
        foreach (var (j, axis) in axes.Index())
        {
            graph.AddVertex(Colour((program.Variables[j].IsInteger, costs[j], axis.Side, axis.Normal[j])));
            Array.ForEach([.. Enumerable.Range(0, j)], i => graph.AddEdge(i, j, Colour(axis.Normal[i])));
        }

        foreach (var facet in facets.Select(Project))
        {
            var length = facet.Normal.Max(a => a.Abs());
            var vertex = graph.AddVertex(Colour(facet.Side / length));
            Array.ForEach([.. facet.Normal.Index()], a => graph.AddEdge(a.Index, vertex, Colour(a.Item / length)));
        }

        int[] constants = [.. Enumerable.Range(0, size).Where(j => axes[j].Normal[j].IsZero)];
        var generators = graph.FindAutomorphisms().GeneratorsOn(size);
        return new(new(size, generators), size - basis.Count, facets.Count, constants);
    }

    private static IEnumerable<Row> Halves(Fraction[] normal, Fraction lower, Fraction upper) =>
        new Row[] { new(normal, upper), new([.. normal.Select(a => -a)], -lower) }.Where(row => !row.Side.IsInfinity);

    /// <summary>Normal·x ≤ Side.</summary>
    private sealed class Row(Fraction[] normal, Fraction side)
    {
        public Fraction[] Normal => normal;

        public Fraction Side => side;

        /// <summary>Less the multiple of an equation that makes the two orthogonal.</summary>
        public Row Without(Row equation)
        {
            var factor = Dot(equation) / equation.Dot(equation);
            return new([.. normal.Zip(equation.Normal, (a, b) => a - factor * b)], side - factor * equation.Side);
        }

        private Fraction Dot(Row other) => normal.Zip(other.Normal, (a, b) => a * b).Aggregate((a, b) => a + b);
    }
}
