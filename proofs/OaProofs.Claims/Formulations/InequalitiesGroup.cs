using System.Numerics;
using Fractions;
using OaProofs.Lp;

namespace OaProofs.Claims.Formulations;

internal sealed class InequalitiesGroup : Proposition
{
    public override string Id => "inequalities-group";

    public override string Statement =>
        "The formulation without equations has G^LP = S_(s−1) wr S_k for 1 ≤ t ≤ k − 1, except that for s = 2 and "
        + "t = k − 1 it has one variable. There and at t = 0, G^LP is the symmetric group on the variables.";

    public override string Method =>
        "The uniform point meets every inequality strictly. Moving from it along the null space, away from one run, "
        + "reaches a point where just that run's inequality is tight. Hence each is a facet, and none is written "
        + "twice. The rows are in lowest terms, so G^LP is their formulation group, which the exact automorphism "
        + "search finds. Another N only scales the polytope.";

    public override IEnumerable<Case> Cases(Scope scope) =>
        scope.Designs.Where(design => design.Strength < design.Factors).Select(Case.Of);

    public override IEnumerable<Step> Steps(Case at) =>
        HasGroup(at.Design, isCited: at.Strength > 0 && (at.Symbols > 2 || at.Strength < at.Factors - 1));

    public static IEnumerable<Step> HasGroup(Design design, bool isCited)
    {
        var factorial = new FullFactorial(design.Levels);
        var n = factorial.Runs;
        int[] runs = [.. Enumerable.Range(0, n).Where(run => factorial.Distance(0, run) > design.Strength)];

        // With this N the uniform point is the diagonal entry of nQ, so subtracting a column of nQ empties one run.
        var entries = Projector.Entries(design.Factors, design.Levels[0], design.Strength);
        var uniform = n - entries[0];
        long[] Emptying(int empty) =>
            Array.ConvertAll(runs, run => run == empty ? 0 : uniform + entries[factorial.Distance(run, empty)]);

        var program = ArrayModel.Of(design, n * uniform, Formulation.Inequalities);
        if (!isCited && design.Strength > 0)
        {
            return [new Fact("there is one variable", program.Variables.Count == 1)];
        }

        var group = FormulationGroup.Of(program);
        var uniformPoint = Array.ConvertAll(runs, _ => uniform);
        return
        [
            .. HidesNoSymmetry(program, uniformPoint, Enumerable.Range(0, n).Select(Emptying)),
            isCited ? Wreath.Is(group, design, runs, kept: 1) : Wreath.IsSymmetricGroup(group, n - 1),
        ];
    }

    /// <summary>What makes the formulation group all of G^LP.</summary>
    /// <remarks>
    /// Between the interior point and a witness that fails just one inequality lies a point where only that one is
    /// tight. So it is a facet, and no other inequality is the same. A symmetry takes facets to facets and bounds to
    /// bounds, and a facet has one row in lowest terms.
    /// </remarks>
    public static IEnumerable<Step> HidesNoSymmetry(
        LinearProgram program, long[] interior, IEnumerable<long[]> witnesses)
    {
        // One variable has no permutation but the identity, however its rows are written.
        if (program.Variables.Count == 1)
        {
            yield break;
        }

        yield return new SideCondition(
            "the program is x ≥ 0 and ≤ rows in lowest terms, in integer variables with no objective",
            program.Variables.All(IsCount) && program.Constraints.All(IsInLowestTerms));

        Row[] rows = [.. program.Constraints.Select(constraint => new Row(constraint))];
        yield return new SideCondition("the uniform point is interior", Unmet(rows, interior) is []);

        var unmetAlone =
            from witness in witnesses
            let unmet = Unmet(rows, witness)
            where unmet.Length == 1
            select unmet[0];
        var inequalities = Enumerable.Range(0, rows.Length + program.Variables.Count);
        yield return SideCondition.ForAll("every inequality is a facet", inequalities, unmetAlone.ToHashSet().Contains);
    }

    private static bool IsCount(Variable x) =>
        x is { IsInteger: true, Cost.IsZero: true, Lower.IsZero: true, Upper.IsPositiveInfinity: true };

    private static bool IsInLowestTerms(Constraint row)
    {
        Fraction[] coefficients = [.. row.Terms.Select(term => term.Coefficient)];
        var areWhole = coefficients.Append(row.Upper).All(value => value.Denominator.IsOne);
        var divisor = coefficients.Aggregate(
            BigInteger.Zero, (common, value) => BigInteger.GreatestCommonDivisor(common, value.Numerator));
        return row.Lower.IsNegativeInfinity && areWhole && divisor.IsOne;
    }

    /// <summary>The inequalities that a point does not meet strictly: the rows, and after them the bounds.</summary>
    private static int[] Unmet(Row[] rows, long[] x)
    {
        long[] slacks = [.. rows.Select(row => row.SlackAt(x)), .. x];
        return [.. Enumerable.Range(0, slacks.Length).Where(inequality => slacks[inequality] <= 0)];
    }

    /// <summary>A ≤ row in whole numbers, which are far quicker than fractions.</summary>
    private sealed class Row(Constraint constraint)
    {
        private readonly int[] variables = [.. constraint.Terms.Select(term => term.Variable)];
        private readonly long[] coefficients = [.. constraint.Terms.Select(term => (long)term.Coefficient)];
        private readonly long side = (long)constraint.Upper;

        public long SlackAt(long[] x)
        {
            var slack = side;
            for (var i = 0; i < variables.Length; i++)
            {
                slack -= coefficients[i] * x[variables[i]];
            }

            return slack;
        }
    }
}
