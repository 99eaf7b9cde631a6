using OaProofs.Lp;

namespace OaProofs.Claims.Formulations;

internal sealed class Containments : Proposition
{
    private const string Equations = "three equations", FourRuns = "OA(4, 3, 2, 2)", TwoRuns = "OA(2, 3, 2, 1)";

    private const string BothStrict = """
        Minimize
        Subject To
         a + b = 1
         2 c + 2 d = 2
         2 y + 3 z = 5
        General
         a b c d y z
        End
        """;

    public override string Id => "containments";

    public override string Statement =>
        "In formulation group ⊆ G^LP ⊆ G, the first containment is strict for OA(4, 3, 2, 2), the second for "
        + "OA(2, 3, 2, 1), and both for a + b = 1, 2c + 2d = 2, 2y + 3z = 5.";

    public override string Method =>
        "Finds the first two groups by the method for any program, and G by trying every permutation on every "
        + "integer solution. The containments always hold: a permutation that preserves the rows preserves the "
        + "polyhedron, and one that preserves the polyhedron preserves its integer points.";

    public override IEnumerable<Case> Cases(Scope scope) =>
        scope.MaxK < 3
            ? [Case.Example(Equations)]
            : [Case.Example(Equations), Case.Example(FourRuns, k: 3), Case.Example(TwoRuns, k: 3)];

    public override IEnumerable<Step> Steps(Case at) => at.Label switch
    {
        FourRuns => HaveOrders(ArrayModel.Of(Design.Of(3, 2, 2), runs: 4, Formulation.Margins), (48, 1152, 1152)),
        TwoRuns => HaveOrders(ArrayModel.Of(Design.Of(3, 2, 1), runs: 2, Formulation.Margins), (48, 48, 384)),
        _ => HaveOrders(ModelFile.Parse(BothStrict, Id).Program, (4, 8, 16)),
    };

    private static IEnumerable<Step> HaveOrders(LinearProgram program, (int, int, int) orders)
    {
        var n = program.Variables.Count;
        HashSet<Permutation> Elements(SymmetryGroup group) => new PermutationGroup(n, group.Generators).Elements();
        var written = Elements(FormulationGroup.Of(program));
        var relaxed = Elements(Relaxation.Of(program, new() { UseFloatingPoint = false }).Group!);

        var solutions = IntegerSolutions(program);
        var whole = Permutation.All(n)
            .Where(g => solutions.All(x => solutions.Any(g.Apply<int>(x).SequenceEqual))).ToHashSet();

        yield return new SideCondition("the program has an integer solution", solutions.Count > 0);
        yield return new Fact("the groups are nested", written.IsSubsetOf(relaxed) && relaxed.IsSubsetOf(whole));
        yield return new Fact($"the orders are {orders}", (written.Count, relaxed.Count, whole.Count) == orders);
    }

    // The rows are equations with positive coefficients, so each bounds its variables.
    private static List<int[]> IntegerSolutions(LinearProgram program)
    {
        var greatestValues =
            from row in program.Constraints
            from term in row.Terms
            group (int)(row.Upper / term.Coefficient) by term.Variable into bounds
            orderby bounds.Key
            select bounds.Min();
        var box = new FullFactorial([.. greatestValues.Select(greatest => greatest + 1)]);
        int[] Point(int run) => [.. Enumerable.Range(0, box.Factors).Select(variable => box.Level(run, variable))];
        bool Solves(int[] x) => program.Constraints.All(row =>
            row.Terms.Sum(term => (int)term.Coefficient * x[term.Variable]) == row.Upper);
        return [.. Enumerable.Range(0, box.Runs).Select(Point).Where(Solves)];
    }
}
