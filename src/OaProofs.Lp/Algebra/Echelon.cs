using System.Numerics;
using System.Runtime.InteropServices;
using Fractions;
using OaProofs.Core;

namespace OaProofs.Lp.Algebra;

/// <summary>A function a·x on the solutions of equations, as Scale · (Direction·x) + Offset.</summary>
/// <param name="Direction">Coprime entries, at free variables only. So it is unique, and empty for a constant.</param>
/// <param name="Scale">Positive.</param>
/// <param name="Offset">The value where the free variables are zero.</param>
internal sealed record NormalForm(SparseVector Direction, Fraction Scale, Fraction Offset);

/// <summary>
/// Exact sparse Gaussian elimination. Each step solves one equation for a pivot variable, which no later step has. The
/// other variables are free.
/// </summary>
internal sealed class Echelon
{
    private const int MaxEntries = 1 << 25;

    /// <summary>A row is put in lowest terms only before it would have grown by more than this factor.</summary>
    private const int MaxGrowth = 1 << 12;

    private const int BlockLength = 12;

    private readonly List<Step> steps = [];
    private readonly int?[] stepOf;
    private readonly bool[] isInEquation;
    private readonly Job job;

    /// <summary>Where each variable stands in the row being reduced. What earlier rows left here is ignored.</summary>
    private readonly int[] placeOf;

    /// <param name="size">The number of variables.</param>
    /// <param name="equations">They may depend on each other, or contradict each other.</param>
    /// <param name="job">Stops this and all later work.</param>
    /// <param name="firstPivot">Variables before this one stay free, which the equations must allow.</param>
    public Echelon(int size, LinearRow[] equations, Job job, int firstPivot = 0)
    {
        this.job = job;
        stepOf = new int?[size];
        isInEquation = new bool[size];
        placeOf = new int[size];
        var waiting = new int[size];
        var entries = 0L;
        foreach (var equation in SparsestFirst(equations, waiting))
        {
            job.Report("solving the equations", steps.Count, equations.Length);
            var rest = Reduce(equation);
            if (rest.Normal.Count == 0)
            {
                IsConsistent &= rest.Side.IsZero;
                continue;
            }

            // A pivot that few later equations have causes little fill, and a large one magnifies errors least.
            var pivot = rest.Normal.Entries().Where(entry => entry.Index >= firstPivot)
                .MinBy(entry => (waiting[entry.Index], -BigInteger.Abs(entry.Value)));
            stepOf[pivot.Index] = steps.Count;
            steps.Add(new(pivot.Index, BigInteger.Abs(pivot.Value), pivot.Value.Sign > 0 ? rest : rest.Reverse()));
            Independent.Add(equation);
            Array.ForEach(equation.Normal.Indexes, variable => isInEquation[variable] = true);
            if ((entries += rest.Normal.Count) > MaxEntries)
            {
                throw new InputException($"the solved equations are past the limit of {MaxEntries} entries");
            }

            if (steps.Count % BlockLength == 0)
            {
                SubstituteBack(first: steps.Count - BlockLength);
            }
        }
    }

    public int Size => stepOf.Length;

    public bool IsConsistent { get; } = true;

    /// <summary>Some of the equations, as they were given, that are a basis of them all.</summary>
    public List<LinearRow> Independent { get; } = [];

    public int Dimension => Size - steps.Count;

    /// <summary>Whether some equation has the variable.</summary>
    public bool Has(int variable) => isInEquation[variable];

    /// <summary>The solution in which the free variables have these values.</summary>
    public Fraction[] Solve(Func<int, Fraction> free)
    {
        Fraction[] point = [.. job.Each(stepOf).Select((step, variable) => step is null ? free(variable) : 0)];
        foreach (var (pivot, coefficient, row) in job.Each(Enumerable.Reverse(steps)))
        {
            point[pivot] = row.SlackAt(point) / coefficient;
        }

        return point;
    }

    /// <summary>A solution that looks random. Only speed may depend on how well it does.</summary>
    public Fraction[] Sample(int salt) => Solve(variable => SplitMix.Of(variable, salt) >> 34);

    /// <summary>Substitutes for the pivot variables, in the order of their steps.</summary>
    public NormalForm Reduce(SparseVector vector)
    {
        var indexes = new List<int>(vector.Count);
        var values = new List<BigInteger>(vector.Count);
        var due = new PriorityQueue<int, int>();
        void Add(BigInteger weight, SparseVector added)
        {
            for (var i = 0; i < added.Count; i++)
            {
                var variable = added.Indexes[i];
                if (placeOf[variable] < indexes.Count && indexes[placeOf[variable]] == variable)
                {
                    values[placeOf[variable]] += weight * added.Values[i];
                    continue;
                }

                placeOf[variable] = indexes.Count;
                indexes.Add(variable);
                values.Add(weight * added.Values[i]);
                if (stepOf[variable] is { } step)
                {
                    due.Enqueue(step, step);
                }
            }
        }

        // On the solutions, a·x = scale / growth · (values·x + constant) throughout.
        var (scale, growth, constant) = (Fraction.One, BigInteger.One, Fraction.Zero);
        void ToLowestTerms()
        {
            var divisor = Arithmetic.DivideByGcd(CollectionsMarshal.AsSpan(values));
            (scale, growth, constant) = (scale * new Fraction(divisor, growth), 1, constant / divisor);
        }

        Add(1, vector);
        while (due.TryDequeue(out var step, out _))
        {
            job.Check();
            var (pivot, coefficient, row) = steps[step];
            if (values[placeOf[pivot]].IsZero)
            {
                continue;
            }

            var weight = new Fraction(values[placeOf[pivot]], coefficient);
            if (!weight.Denominator.IsOne && growth * weight.Denominator > MaxGrowth)
            {
                ToLowestTerms();
                weight = new(values[placeOf[pivot]], coefficient);
            }

            Arithmetic.Multiply(CollectionsMarshal.AsSpan(values), weight.Denominator);
            Add(-weight.Numerator, row.Normal);
            constant = constant * weight.Denominator + row.Side * weight.Numerator;
            growth *= weight.Denominator;
        }

        ToLowestTerms();
        return new(SparseVector.Of(indexes.Zip(values).Where(entry => !entry.Second.IsZero)), scale, scale * constant);
    }

    /// <summary>The same equation on the solutions, in the free variables.</summary>
    private LinearRow Reduce(LinearRow equation)
    {
        var (direction, scale, offset) = Reduce(equation.Normal);
        return new(direction, (equation.Side - offset) / scale);
    }

    /// <summary>
    /// Rids the last steps of each other's pivots, if that causes no fill. By Cramer's rule their coefficients then
    /// divide one minor, so a row that passes them is multiplied and put in lowest terms once, and not at each.
    /// </summary>
    private void SubstituteBack(int first)
    {
        for (var step = steps.Count - 2; step >= first; step--)
        {
            var (pivot, _, row) = steps[step];
            if (steps[step + 1].Row.Normal.Indexes.Any(variable => row.Normal[variable].IsZero))
            {
                return;
            }

            stepOf[pivot] = null;
            var solved = Reduce(row);
            (stepOf[pivot], steps[step]) = (step, new(pivot, solved.Normal[pivot], solved));
        }
    }

    /// <summary>
    /// Each time, the shortest equation of a variable that the fewest waiting equations have. In most models that is
    /// nearly always one equation, and then the step causes no fill.
    /// </summary>
    /// <param name="equations">Each is returned once.</param>
    /// <param name="waiting">Is kept at the number of equations still to come that have each variable.</param>
    private static IEnumerable<LinearRow> SparsestFirst(LinearRow[] equations, int[] waiting)
    {
        LinearRow[] byLength = [.. equations.OrderBy(row => row.Normal.Count)];
        var rowsOf = LinearRow.Matrix(waiting.Length, byLength).Transposed.Indexes;
        var variables = new PriorityQueue<int, int>();
        foreach (var (variable, rows) in rowsOf.Index().Where(column => column.Item.Length > 0))
        {
            variables.Enqueue(variable, waiting[variable] = rows.Length);
        }

        var isDone = new bool[equations.Length];
        var passed = new int[waiting.Length];
        while (variables.TryDequeue(out var variable, out var count))
        {
            if (count == waiting[variable] && count > 0)
            {
                passed[variable] = Array.FindIndex(rowsOf[variable], passed[variable], row => !isDone[row]);
                var row = rowsOf[variable][passed[variable]];
                isDone[row] = true;
                Array.ForEach(byLength[row].Normal.Indexes, other => variables.Enqueue(other, --waiting[other]));
                yield return byLength[row];
            }
        }

        foreach (var empty in byLength.TakeWhile(row => row.Normal.Count == 0))
        {
            yield return empty;
        }
    }

    /// <summary>An equation, whose coefficient of the pivot variable is positive.</summary>
    private sealed record Step(int Pivot, BigInteger Coefficient, LinearRow Row);
}
