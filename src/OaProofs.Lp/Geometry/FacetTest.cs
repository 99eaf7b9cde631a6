using System.Numerics;
using Fractions;
using OaProofs.Lp.Algebra;
using OaProofs.Lp.Groups;
using OaProofs.Lp.Proposers;

namespace OaProofs.Lp.Geometry;

/// <summary>
/// Tells whether one inequality is a facet. No two are parallel and the set has an interior, so it is a facet exactly
/// when a point of the hull breaks it alone, and otherwise the others imply it.
/// </summary>
internal sealed class FacetTest(Hull hull, HalfSpaces halfSpaces, Proposer proposer, Job job)
{
    /// <summary>Each neighbourhood that is tried has this many times the variables of the last.</summary>
    private const int Growth = 6;

    /// <summary>The precision to which a ray is aimed.</summary>
    private const int RayBits = 64;

    private readonly List<LinearRow> rows = halfSpaces.Rows;
    private readonly Echelon echelon = hull.Space.Equations;
    private readonly Box box = new(hull.Space.Size, halfSpaces.Rows);
    private readonly Fraction[] slacks = [.. job.Each(halfSpaces.Rows).Select(row => row.SlackAt(hull.Interior))];

    private SparseMatrix<BigInteger> Equations => field ??= LinearRow.Matrix(echelon.Size, echelon.Independent);

    private ExactProjector Projector => field ??= new(echelon, job);

    /// <summary>Whether one of three rays from the interior point leaves through this row alone.</summary>
    public bool IsPlainFacet(int number)
    {
        // A ray stays in the hull if it moves only variables that are in no equation.
        var along = rows[number].Normal.Where(variable => !echelon.Has(variable));
        if (along.Count == 0)
        {
            return false;
        }

        var rarest = along.Indexes.MinBy(variable => halfSpaces.Matrix.Transposed.Indexes[variable].Length);
        return LeavesFirst(number, along.Where(variable => variable == rarest))
            || (along.Count > 1 && (LeavesFirst(number, ToCorner(along)) || LeavesFirst(number, along)));
    }

    /// <summary>By LPs on ever more of the variables around the row, since a few usually settle it.</summary>
    public bool IsFacet(int number)
    {
        // The solver is slow, so before it a ray along the row's normal within the hull is worth its cost.
        if (!proposer.UsesFloatingPoint && LeavesFirst(number, Projector.Direction(rows[number].Normal)))
        {
            return true;
        }

        var near = rows[number].Normal.Indexes.ToHashSet();
        for (var wider = Widen(near); wider.Count > near.Count; (near, wider) = (wider, Widen(wider)))
        {
            if (proposer.Guess(Loosened(number, near), wantsPoint: false) is not null)
            {
                return false;
            }

            if (proposer.Guess(Pinned(number, near), wantsReason: false) is not null)
            {
                return true;
            }
        }

        // No row links these variables to others, so loosening changes nothing.
        return proposer.Decide(Loosened(number, near)) is Finding.Interior;
    }

    private static IEnumerable<int> Touching(SparseMatrix<BigInteger> matrix, IEnumerable<int> variables) =>
        variables.SelectMany(variable => matrix.Transposed.Indexes[variable]).Distinct();

    /// <summary>From the interior point to the corner of the box where a·x is greatest, or far that way.</summary>
    private SparseVector ToCorner(SparseVector normal) => SparseVector.Of(
        from entry in normal.Entries()
        let bound = box.Floor(entry.Index, -entry.Value)
        let room = bound is null ? int.MaxValue : bound.SlackAt(hull.Interior)
        select (entry.Index, entry.Value.Sign * (room.Numerator << RayBits) / room.Denominator));

    /// <summary>Whether the ray from the interior point meets this row before any other.</summary>
    private bool LeavesFirst(int number, SparseVector direction)
    {
        var columns = halfSpaces.Matrix.Transposed;
        var speeds = new Dictionary<int, BigInteger>();
        foreach (var (variable, step) in direction.Entries())
        {
            foreach (var (row, value) in columns.Indexes[variable].Zip(columns.Values[variable]))
            {
                speeds[row] = speeds.GetValueOrDefault(row) + step * value;
            }
        }

        speeds.Remove(number, out var speed);
        if (speed.Sign <= 0)
        {
            return false;
        }

        var time = slacks[number] / speed;
        return speeds.All(other => other.Value.Sign <= 0
            || time.Numerator * other.Value * slacks[other.Key].Denominator
                < slacks[other.Key].Numerator * time.Denominator);
    }

    /// <summary>These variables and the nearest others, by way of the shortest rows first.</summary>
    private HashSet<int> Widen(HashSet<int> variables)
    {
        HashSet<int> wider = [.. variables];
        for (var before = 0; before < wider.Count && wider.Count < Growth * variables.Count;)
        {
            job.Check();
            before = wider.Count;
            var linked = new[] { Equations, halfSpaces.Matrix }
                .SelectMany(matrix => Touching(matrix, wider).Select(row => matrix.Indexes[row]))
                .OrderBy(row => row.Length).ToList();
            wider.UnionWith(linked.SelectMany(row => row).TakeWhile(_ => wider.Count < Growth * variables.Count));
        }

        return wider;
    }

    /// <summary>Steps from the interior point that move only these variables, and break the row alone.</summary>
    private StrictSystem Pinned(int number, HashSet<int> variables)
    {
        LinearRow Step(LinearRow row, Fraction slack) => new(row.Normal.Where(variables.Contains), slack);

        return System(
            variables,
            Touching(Equations, variables).Select(i => Step(echelon.Independent[i], 0)),
            Touching(halfSpaces.Matrix, variables)
                .Select(i => i == number ? Step(rows[i], slacks[i]).Reverse() : Step(rows[i], slacks[i])));
    }

    /// <summary>
    /// The row reversed, and what the other rows say of these variables when the rest are anywhere in their bounds. A
    /// point that broke the row alone, and met the others strictly, would be a solution. So if none is, it is no facet.
    /// </summary>
    private StrictSystem Loosened(int number, HashSet<int> variables)
    {
        LinearRow? Loosen(LinearRow row) =>
            box.Least(row.Normal.Entries().Where(entry => !variables.Contains(entry.Index))) is { } least
                ? new(row.Normal.Where(variables.Contains), row.Side - least)
                : null;

        var isWithin = Touching(Equations, variables).Select(i => echelon.Independent[i])
            .ToLookup(row => row.Normal.Indexes.All(variables.Contains));
        var others = Touching(halfSpaces.Matrix, variables).Where(i => i != number).Select(i => rows[i])
            .Concat(isWithin[false].SelectMany(row => new[] { row, row.Reverse() }));
        var loosened = others.Select(Loosen).OfType<LinearRow>();
        return System(variables, isWithin[true], loosened.Prepend(rows[number].Reverse()));
    }

    private StrictSystem System(HashSet<int> variables, IEnumerable<LinearRow> equal, IEnumerable<LinearRow> strict)
    {
        var positions = new Dictionary<int, int>();
        Array.ForEach([.. variables.Order()], variable => positions.NumberOf(variable));
        LinearRow[] Local(IEnumerable<LinearRow> some) => [.. job.Each(some).Select(r => r.Rename(j => positions[j]))];

        var solved = variables.Count == echelon.Size ? echelon : new(variables.Count, Local(equal), job.Silent);
        return new(solved, Local(Box.Tightest(strict)), job.Silent);
    }
}
