using Fractions;
using OaProofs.Lp.Algebra;
using OaProofs.Lp.Groups;

namespace OaProofs.Lp.Geometry;

/// <summary>
/// A program's feasible set in fewer variables. Those with one value are taken out, and those that are equal at every
/// point are tied into one. Each change keeps the set.
/// </summary>
/// <remarks>
/// Which variables are fixed or tied depends only on the set. So an element of G^LP is a symmetry of the reduced set
/// that keeps the <see cref="Kinds"/>, with any matching of the variables that each stands for, and any permutation of
/// the fixed variables that keeps their values. Both must keep integrality.
/// </remarks>
internal sealed class Reduction
{
    /// <summary>Longer chains of consequences are left to the linear algebra.</summary>
    private const int MaxPasses = 20;

    private readonly LinearProgram program;
    private readonly Job job;

    // For each variable of the program, its value or else the reduced variable that stands for it.
    private readonly Fraction?[] values;
    private readonly int?[] reduced;

    public Reduction(LinearProgram program, Job job)
    {
        this.program = program;
        this.job = job;
        Members = [.. Enumerable.Range(0, program.Variables.Count).Select(variable => new[] { variable })];
        values = new Fraction?[Size];
        reduced = [.. Members.Select(members => (int?)members[0])];
        var rows = job.Each(program.Rows()).ToLookup(row => row.IsEquation, row => LinearRow.Of(row.Terms, row.Side));
        Equations = [.. rows[true]];
        Inequalities = [.. rows[false]];
    }

    public int Size => Members.Length;

    public LinearRow[] Equations { get; set; }

    public LinearRow[] Inequalities { get; set; }

    public int[] FixedVariables => [.. Enumerable.Range(0, values.Length).Where(j => values[j] is not null)];

    /// <summary>For each reduced variable, the number of variables that it stands for, and of integer ones.</summary>
    public (int, int)[] Kinds =>
        Array.ConvertAll(Members, members => (members.Length, members.Count(j => program.Variables[j].IsInteger)));

    public Fraction[] Costs => Array.ConvertAll(
        Members, members => members.Select(j => program.Variables[j].Cost).Aggregate((sum, cost) => sum + cost));

    private int[][] Members { get; set; }

    /// <summary>Fixes what single rows force, and drops what bounds imply. False if the set is empty.</summary>
    public bool Propagate()
    {
        for (var pass = 0; ; pass++)
        {
            job.Report("fixing variables", pass);
            var equations = Equations.ToLookup(row => row.Normal.Count > 0);
            var inequalities = Inequalities.ToLookup(row => row.Normal.Count > 0);
            if (equations[false].Any(row => !row.Side.IsZero) || inequalities[false].Any(row => row.Side.IsNegative))
            {
                return false;
            }

            Equations = [.. job.Each(equations[true]).Distinct()];
            Inequalities = Box.Tightest(job.Each(inequalities[true]));
            var forced = Forced();
            if (pass == MaxPasses || forced.All(value => value is null))
            {
                var box = new Box(Size, Inequalities);
                Inequalities = [.. job.Each(Inequalities).Where(row => row.IsBound || !box.Implies(row))];
                return true;
            }

            Apply(new(forced, variable => variable));
        }
    }

    public void Apply(Substitution substitution)
    {
        Equations = [.. job.Each(Equations).Select(substitution.Apply)];
        Inequalities = [.. job.Each(Inequalities).Select(substitution.Apply)];
        foreach (var (variable, members) in Members.Index())
        {
            Array.ForEach(members, j => (values[j], reduced[j]) = substitution[variable]);
        }

        var free = job.Each(Enumerable.Range(0, values.Length)).Where(j => values[j] is null);
        Members = [.. free.GroupBy(j => reduced[j]).OrderBy(tied => tied.Key).Select(tied => tied.ToArray())];
    }

    /// <summary>The permutations that keep these rows as they are written, which keep the set.</summary>
    public VariableGraph Graph(bool keepsObjective)
    {
        var graph = new ModelGraph();
        var box = new Box(Size, Inequalities);
        foreach (var (j, (kind, cost)) in job.Each(Kinds.Zip(Costs).Index()))
        {
            graph.AddVertex((kind, keepsObjective ? cost : 0, box.Floor(j, 1)?.Side, box.Floor(j, -1)?.Side));
        }

        foreach (var row in job.Each(Equations))
        {
            graph.AddRow(("=", row.Side), row.Normal.Entries());
        }

        foreach (var row in job.Each(Inequalities).Where(row => !row.IsBound))
        {
            graph.AddRow(("≤", row.Side), row.Normal.Entries());
        }

        return graph.Build(Size);
    }

    /// <summary>The group of the program that a graph on the reduced variables gives. It must keep the kinds.</summary>
    public SymmetryGroup GroupOf(VariableGraph graph, string stage)
    {
        // A variable that is tied to others hangs from a vertex for them all. A fixed one has no edge.
        int? Alone(int vertex) => vertex < Size && Members[vertex] is [var only] ? only : null;
        var whole = new ModelGraph();
        foreach (var (j, variable) in job.Each(program.Variables.Index()))
        {
            var isAlone = reduced[j] is { } vertex && Alone(vertex) is not null;
            whole.AddVertex(isAlone ? graph.Colours[reduced[j]!.Value] : (variable.IsInteger, values[j]));
        }

        int Place(int colour, int vertex) => Alone(vertex) ?? whole.AddVertex(colour);
        int[] places = [.. job.Each(graph.Colours).Select(Place)];
        Edge[] edges =
        [
            .. graph.Edges.Select(edge => new Edge(places[edge.First], places[edge.Second], edge.Colour)),
            .. from tied in Members.Index()
               where tied.Item.Length > 1
               from member in tied.Item
               select new Edge(member, places[tied.Index], Colour: 0),
        ];
        return new(program, whole.Build(values.Length) with { Edges = edges }, job.Begin(stage));
    }

    /// <summary>The generators of a group that keeps the fixed and tied variables, on the reduced ones.</summary>
    public IEnumerable<Move[]> Generators(SymmetryGroup symmetries) =>
        from moves in job.Each(symmetries.Moves)
        let between = moves.Where(move => reduced[move.From] != reduced[move.To])
        select between.Select(m => new Move(reduced[m.From]!.Value, reduced[m.To]!.Value)).Distinct().ToArray();

    /// <summary>A name for the orbit of each reduced variable under such a group.</summary>
    public int[] Orbits(SymmetryGroup group) =>
        Array.ConvertAll(Members, members => members.Min(j => group.LeastInOrbit[j]));

    /// <summary>
    /// A row whose least value in the box is its side holds only at that corner. If the least value is greater, or two
    /// rows disagree, the set is empty, and the corner breaks a row in the next pass.
    /// </summary>
    private Fraction?[] Forced()
    {
        LinearRow[] rows = [.. Inequalities, .. Equations, .. job.Each(Equations).Select(row => row.Reverse())];
        var box = new Box(Size, rows);
        var forced = new Fraction?[Size];
        foreach (var row in job.Each(rows).Where(row => box.Least(row.Normal.Entries()) >= row.Side))
        {
            foreach (var (variable, coefficient) in row.Normal.Entries())
            {
                forced[variable] = -coefficient.Sign * box.Floor(variable, coefficient)!.Side;
            }
        }

        return forced;
    }
}
