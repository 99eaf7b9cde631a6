using System.Numerics;
using Fractions;
using OaProofs.Lp.Algebra;
using OaProofs.Lp.Geometry;

namespace OaProofs.Lp.Proposers;

/// <summary>
/// Iterative refinement. Solving for the pivot variables can magnify a point's error from row to row, so that it needs
/// far more digits than a double has. Each round projects the exact error away in floating point, and gains some.
/// </summary>
internal static class Polishing
{
    private const int MaxRounds = 256;

    /// <summary>The guess, and then points that meet the equations ever more closely, while they stay inside.</summary>
    public static IEnumerable<Fraction[]> Of(Fraction[] point, StrictSystem system)
    {
        yield return point;

        var job = system.Job;
        LinearRow[] equations = [.. system.Equations.Independent];
        var rows = new ScaledRows(point.Length, equations, job);
        var gram = new GramFactor<double>(rows.Matrix, job.Cancellation);
        var weights = Doubles.Of(point.Length, _ => 1);
        gram.Factorise(weights, new double[equations.Length], NewtonSystem.Invert, job.Cancellation);

        var lastSize = Fraction.PositiveInfinity;
        for (var round = 1; round <= MaxRounds && system.IsStrictAt(point); round++)
        {
            Fraction[] errors = [.. job.Each(equations).Select(row => row.SlackAt(point))];
            var size = errors.Append(Fraction.Zero).Max(error => error.Abs());
            if (size.IsZero || size > lastSize / 2)
            {
                yield break;
            }

            // The errors soon fall below the range of doubles, so they are measured in a power of 2 of their own size.
            var unit = Fraction.Pow(2, (int)(size.Numerator.GetBitLength() - size.Denominator.GetBitLength()));
            var scaled = Doubles.Of(errors.Length, i => (errors[i] / unit).ToDouble() * rows.RowScales[i]);
            if (Doubles.Exactly(rows.Matrix.Combine(gram.Solve(scaled)).Times(rows.ColumnScales)) is not { } step)
            {
                yield break;
            }

            (point, lastSize) = ([.. job.Each(point).Zip(step, (start, move) => start + move * unit)], size);
            if (BitOperations.IsPow2(round))
            {
                yield return point;
            }
        }
    }
}
