using System.Numerics;
using System.Runtime.InteropServices;
using OaProofs.Core;

namespace OaProofs.Lp.Algebra;

/// <summary>
/// M W Mᵀ + S = LDLᵀ for diagonal W and S, over residues or doubles. A row whose pivot vanishes is left out, so that
/// the factor is that of the other rows.
/// </summary>
internal sealed class GramFactor<T>
    where T : struct, IAdditionOperators<T, T, T>, ISubtractionOperators<T, T, T>, IMultiplyOperators<T, T, T>,
        IEquatable<T>
{
    private readonly SparseMatrix<T> matrix;
    private readonly EliminationPlan plan;
    private readonly Permutation stepOf;
    private readonly T[] inversePivots;

    // The columns of L, by step: the later steps at which each has entries, and their values.
    private readonly List<int>[] later;
    private readonly List<T>[] entries;

    public GramFactor(SparseMatrix<T> matrix, CancellationToken cancellation)
    {
        this.matrix = matrix;
        plan = EliminationPlan.Of(matrix.Indexes, matrix.Transposed.Indexes, cancellation);
        stepOf = Permutation.Of(plan.Order).Inverse();
        inversePivots = new T[matrix.Height];
        later = [.. plan.Order.Select(_ => new List<int>())];
        entries = [.. plan.Order.Select(_ => new List<T>())];
    }

    /// <summary>Whether no row was left out.</summary>
    public bool IsRegular => !inversePivots.Contains(default);

    /// <param name="weights">W.</param>
    /// <param name="shifts">S.</param>
    /// <param name="invert">From a pivot and the entry that it began as, its inverse; zero to leave it out.</param>
    /// <param name="cancellation">Checked for each row.</param>
    public void Factorise(T[] weights, T[] shifts, Func<T, T, T> invert, CancellationToken cancellation)
    {
        Array.ForEach(later, column => column.Clear());
        Array.ForEach(entries, column => column.Clear());
        var work = new T[matrix.Height];
        for (var step = 0; step < work.Length; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            LoadRow(step, weights, work);
            var diagonal = work[step] + shifts[plan.Order[step]];
            var pivot = diagonal;
            foreach (var earlier in plan.Earlier[step])
            {
                var value = work[earlier];
                SubtractColumn(work, earlier, value);
                work[earlier] = value * inversePivots[earlier];
                pivot -= work[earlier] * value;
            }

            inversePivots[step] = invert(pivot, diagonal);
            var isKept = !inversePivots[step].Equals(default);
            foreach (var earlier in plan.Earlier[step])
            {
                if (isKept && !work[earlier].Equals(default))
                {
                    later[earlier].Add(step);
                    entries[earlier].Add(work[earlier]);
                }

                work[earlier] = default;
            }

            work[step] = default;
        }
    }

    /// <summary>The solution on the rows that were kept, with zeros at the others.</summary>
    public T[] Solve(T[] sides)
    {
        var work = stepOf.Apply<T>(sides);
        for (var step = 0; step < work.Length; step++)
        {
            SubtractColumn(work, step, work[step]);
        }

        var solution = new T[work.Length];
        for (var step = work.Length - 1; step >= 0; step--)
        {
            var steps = CollectionsMarshal.AsSpan(later[step]);
            var values = CollectionsMarshal.AsSpan(entries[step]);
            var value = work[step] * inversePivots[step];
            for (var k = 0; k < steps.Length; k++)
            {
                value -= values[k] * work[steps[k]];
            }

            work[step] = value;
            solution[plan.Order[step]] = value;
        }

        return solution;
    }

    /// <summary>Adds a row of M W Mᵀ, as far as the diagonal.</summary>
    private void LoadRow(int step, T[] weights, T[] work)
    {
        var row = plan.Order[step];
        var columns = matrix.Transposed;
        var stepOfRow = stepOf.Images;
        for (var i = 0; i < matrix.Indexes[row].Length; i++)
        {
            var column = matrix.Indexes[row][i];
            var factor = matrix.Values[row][i] * weights[column];
            var others = columns.Indexes[column];
            var values = columns.Values[column];
            for (var k = 0; k < others.Length; k++)
            {
                if (stepOfRow[others[k]] <= step)
                {
                    work[stepOfRow[others[k]]] += factor * values[k];
                }
            }
        }
    }

    private void SubtractColumn(T[] work, int step, T factor)
    {
        if (factor.Equals(default))
        {
            return;
        }

        var steps = CollectionsMarshal.AsSpan(later[step]);
        var values = CollectionsMarshal.AsSpan(entries[step]);
        var k = 0;

        // Most of the work is in the last columns, which have no gaps.
        if (Vector<T>.IsSupported && steps.Length > 0 && steps[^1] - steps[0] == steps.Length - 1)
        {
            var targets = MemoryMarshal.Cast<T, Vector<T>>(work.AsSpan(steps[0], steps.Length));
            var sources = MemoryMarshal.Cast<T, Vector<T>>(values);
            for (var i = 0; i < targets.Length; i++)
            {
                targets[i] -= sources[i] * factor;
            }

            k = targets.Length * Vector<T>.Count;
        }

        for (; k < steps.Length; k++)
        {
            work[steps[k]] -= values[k] * factor;
        }
    }
}
