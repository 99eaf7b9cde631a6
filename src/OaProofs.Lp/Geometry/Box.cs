using System.Numerics;
using Fractions;
using OaProofs.Lp.Algebra;

namespace OaProofs.Lp.Geometry;

/// <summary>The tightest bounds among some inequalities.</summary>
internal sealed class Box
{
    private readonly LinearRow?[] lower;
    private readonly LinearRow?[] upper;

    public Box(int size, IEnumerable<LinearRow> inequalities)
    {
        lower = new LinearRow[size];
        upper = new LinearRow[size];
        foreach (var row in inequalities.Where(row => row.IsBound))
        {
            ref var tightest = ref (row.Normal.Values[0].Sign > 0 ? upper : lower)[row.Normal.Indexes[0]];
            tightest = tightest is null || row.Side < tightest.Side ? row : tightest;
        }
    }

    /// <summary>Of the inequalities with each normal, the one with the least side.</summary>
    public static LinearRow[] Tightest(IEnumerable<LinearRow> inequalities) =>
        [.. inequalities.GroupBy(row => row.Normal).Select(parallel => parallel.MinBy(row => row.Side)!)];

    public bool Implies(LinearRow row) => -Least(row.Normal.Negate().Entries()) <= row.Side;

    /// <summary>The bound that keeps coefficient · x from falling for ever, if there is one.</summary>
    public LinearRow? Floor(int variable, BigInteger coefficient) => (coefficient.Sign > 0 ? lower : upper)[variable];

    /// <summary>The least value of a sum of terms in the box, or null if it has none.</summary>
    public Fraction? Least(IEnumerable<(int Index, BigInteger Value)> terms)
    {
        var sum = Fraction.Zero;
        foreach (var (variable, coefficient) in terms)
        {
            if (Floor(variable, coefficient) is not { } bound)
            {
                return null;
            }

            sum = bound.Side.IsZero ? sum : sum - bound.Side * BigInteger.Abs(coefficient);
        }

        return sum;
    }
}
