using Fractions;
using OaProofs.Lp.Algebra;
using OaProofs.Lp.Geometry;
using OaProofs.Smt;

namespace OaProofs.Lp.Proposers;

/// <summary>
/// Decides strict systems. Floating point proposes first, or else the point of least norm; then the exact simplex
/// method, if the system is small; and last an SMT solver, which is loaded only then. None of them is trusted: only
/// what the <see cref="StrictSystem"/> has checked is returned.
/// </summary>
internal sealed class Proposer(Solver solver, bool usesFloatingPoint) : IDisposable
{
    private const int MaxGuesses = 8;

    /// <summary>Light regularisation nearly always serves best, and heavy regularisation gets a second try.</summary>
    private const double Light = 1e-9, Heavy = 1e-5;

    private IncrementalProblem? problem;

    public bool UsesFloatingPoint => usesFloatingPoint;

    public Finding Decide(StrictSystem system)
    {
        if (system.Inequalities is [])
        {
            return new Finding.Interior(system.Equations.Solve(_ => 0));
        }

        var quick = usesFloatingPoint
            ? Guess(system)
            : system.CheckPoint(new ExactProjector(system.Equations, system.Job).Origin());
        return quick
            ?? (ExactSimplex.Suits(system) ? new ExactSimplex(system).Decide() : null)
            ?? Guess(system, regularisation: Heavy)
            ?? Ask(system);
    }

    /// <summary>By floating point alone; null if that is not allowed, or no guess passes its check.</summary>
    /// <param name="system">The question.</param>
    /// <param name="wantsPoint">False if a point would be of no use, so that it is not worth checking.</param>
    /// <param name="wantsReason">The same for the other findings.</param>
    /// <param name="regularisation">That of the interior-point method.</param>
    public Finding? Guess(
        StrictSystem system, bool wantsPoint = true, bool wantsReason = true, double regularisation = Light)
    {
        if (!usesFloatingPoint)
        {
            return null;
        }

        CentralPath path = new(system.Equations.Size, system.Rows, system.EquationCount, regularisation, system.Job);
        foreach (var (values, isPoint) in path.Guesses().Take(MaxGuesses))
        {
            if (!(isPoint ? wantsPoint : wantsReason) || Doubles.Exactly(values) is not { } exact)
            {
                return null;
            }

            var checks = isPoint ? Polishing.Of(exact, system).Select(system.CheckPoint) : [system.CheckWeights(exact)];
            if (checks.OfType<Finding>().FirstOrDefault() is { } finding)
            {
                return finding;
            }
        }

        return null;
    }

    public void Dispose() => problem?.Dispose();

    private static Number Dot(IEnumerable<(int Index, Fraction Value)> entries, Number[] unknowns) =>
        Number.Sum(entries.Where(entry => !entry.Value.IsZero).Select(entry => entry.Value * unknowns[entry.Index]));

    private static Number Dot(SparseVector vector, Number[] unknowns) =>
        Dot(vector.Entries().Select(entry => (entry.Index, new Fraction(entry.Value))), unknowns);

    private static IEnumerable<Formula> OfPoint(StrictSystem system, Number[] point) =>
        from row in system.Rows.Index()
        let left = Dot(row.Item.Normal, point)
        let side = Number.Of(row.Item.Side)
        select row.Index < system.EquationCount ? left.Is(side) : !(side <= left);

    /// <summary>The rows sum to 0 ≤ 0 or worse, and the weights of the inequalities to 1.</summary>
    private static IEnumerable<Formula> OfWeights(StrictSystem system, Number[] weights)
    {
        var zero = Number.Of(Fraction.Zero);
        var columns = LinearRow.Matrix(system.Equations.Size, system.Rows).Transposed;
        var ofInequalities = weights[system.EquationCount..];
        return columns.Indexes.Zip(columns.Values, (rows, values) => Dot(new SparseVector(rows, values), weights))
            .Select(sum => sum.Is(zero))
            .Concat(ofInequalities.Select(weight => zero <= weight))
            .Append(Number.Sum(ofInequalities).Is(Number.Of(Fraction.One)))
            .Append(Dot(system.Rows.Select(row => row.Side).Index(), weights) <= zero);
    }

    private Finding Ask(StrictSystem system)
    {
        system.Job.Report("asking the solver");
        if (Solve(system.Equations.Size, point => OfPoint(system, point), system.Job) is { } solution)
        {
            return system.CheckPoint(solution) ?? throw Wrong("a point that is not in the interior");
        }

        var reason = Solve(system.Rows.Length, weights => OfWeights(system, weights), system.Job);
        return (reason is null ? null : system.CheckWeights(reason)) ?? throw Wrong("contradictory answers");
    }

    private Fraction[]? Solve(int count, Func<Number[], IEnumerable<Formula>> conditions, Job job)
    {
        problem ??= IncrementalProblem.On(solver, job.Cancellation);
        problem.Clear();
        Number[] unknowns = [.. Enumerable.Range(0, count).Select(j => problem.Real($"x{j}"))];
        Formula[] assumptions = [.. job.Each(conditions(unknowns)).Select(problem.Condition)];
        if (!problem.IsSatisfiable(assumptions, job.Cancellation))
        {
            return null;
        }

        var model = problem.Values(unknowns, job.Cancellation);
        return Array.ConvertAll(unknowns, unknown => model[unknown]);
    }

    private SolverException Wrong(string what) => new($"{solver.Name} gave {what}");
}
