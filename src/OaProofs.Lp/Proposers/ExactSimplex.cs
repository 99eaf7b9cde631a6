using System.Numerics;
using Fractions;
using OaProofs.Lp.Algebra;
using OaProofs.Lp.Geometry;

namespace OaProofs.Lp.Proposers;

/// <summary>
/// The dual simplex method in integers, for the greatest margin t ≤ 1 by which a point can meet every inequality. It
/// keeps a dense inverse of the basis, so it suits small systems, however badly they are scaled.
/// </summary>
internal sealed class ExactSimplex
{
    private const int MaxVariables = 64;

    /// <summary>The most bits in a determinant, as estimated from the longest coefficient.</summary>
    private const int MaxBits = 8192;

    private const int MaxPivots = 100 * MaxVariables;

    private readonly StrictSystem system;
    private readonly int margin;
    private readonly Limit[] limits;

    /// <summary>For each coordinate, the limit that is tight in its place; null while it is held as at first.</summary>
    private readonly Limit?[] basis;

    // All over the determinant: a row of the inverse for each place in the basis, and then the point (x, t). The entry
    // at t of such a row is that limit's weight, and one more entry perturbs the weight so that no step is degenerate.
    private readonly BigInteger[][] table;
    private BigInteger determinant = 1;

    public ExactSimplex(StrictSystem system)
    {
        this.system = system;
        margin = system.Equations.Size;
        limits = [.. system.Rows.SelectMany(Limits)];
        basis = new Limit[margin + 1];
        table = [.. Enumerable.Range(0, margin + 2).Select(_ => new BigInteger[margin + 2])];
        Array.ForEach([.. Enumerable.Range(0, margin + 1)], place => table[place][place] = 1);
        Point[margin] = 1;
    }

    private BigInteger[] Point => table[^1];

    public static bool Suits(StrictSystem system) =>
        system.Equations.Size is var size and <= MaxVariables
        && system.Rows.All(row => row.Normal.Values.All(value => size * value.GetBitLength() <= MaxBits));

    /// <summary>Null if it has not ended in a fair number of steps.</summary>
    public Finding? Decide()
    {
        for (var pivots = 0; pivots < MaxPivots; pivots++)
        {
            system.Job.Report("pivoting exactly", pivots);
            if (Point[margin].Sign <= 0)
            {
                return system.CheckWeights(Weights());
            }

            var worst = limits.Select(limit => (Limit: limit, Excess: Excess(limit)))
                .Where(pair => pair.Excess.Sign > 0)
                .OrderByDescending(pair => pair.Excess / pair.Limit.Length).FirstOrDefault().Limit;
            if (worst is null)
            {
                return system.CheckPoint(Array.ConvertAll(Point, value => new Fraction(value, determinant)));
            }

            Enter(worst);
        }

        return null;
    }

    /// <summary>An inequality with a margin in proportion to its length, or the two halves of an equation.</summary>
    private IEnumerable<Limit> Limits(LinearRow row, int number)
    {
        var length = row.Normal.Values.Max(BigInteger.Abs) * row.Side.Denominator;
        var isEquation = number < system.EquationCount;
        var room = isEquation ? 0 : length;
        return from sign in isEquation ? (int[])[1, -1] : [1]
               let factor = sign * row.Side.Denominator
               let normal = SparseVector.Sum([(factor, row.Normal), (room, SparseVector.Axis(margin))])
               select new Limit(normal, sign * row.Side.Numerator, number, factor, length);
    }

    private static BigInteger Dot(Limit limit, BigInteger[] row) =>
        limit.Normal.Entries().Aggregate(BigInteger.Zero, (sum, entry) => sum + entry.Value * row[entry.Index]);

    private BigInteger Excess(Limit limit) => Dot(limit, Point) - limit.Side * determinant;

    private Fraction[] Weights()
    {
        var weights = Array.ConvertAll(system.Rows, _ => Fraction.Zero);
        foreach (var (limit, row) in basis.Zip(table).Where(place => place.First is not null))
        {
            weights[limit!.Row] += row[margin] * limit.Factor;
        }

        return weights;
    }

    private void Enter(Limit limit)
    {
        BigInteger[] column = [.. table[..^1].Select(row => Dot(limit, row)), Excess(limit)];
        var places = Enumerable.Range(0, margin + 1);
        Fraction Ratio(int place, int entry) => new(table[place][entry], column[place], normalize: false);

        // A coordinate of x that is still held at zero gives way first. Otherwise no weight may turn negative.
        int[] held = [.. places.Where(place => place < margin && basis[place] is null && !column[place].IsZero)];
        var leaving = held is [var first, ..]
            ? first
            : places.Where(place => column[place].Sign > 0).MinBy(i => (Ratio(i, margin), Ratio(i, margin + 1)));

        // Bareiss's step, whose divisions are exact. The sign keeps the determinant positive.
        var (pivot, sign) = (BigInteger.Abs(column[leaving]), column[leaving].Sign);
        var pivotRow = table[leaving] = Array.ConvertAll(table[leaving], value => sign * value);
        foreach (var place in Enumerable.Range(0, table.Length).Where(place => place != leaving))
        {
            var crossed = table[place].Zip(pivotRow, (own, other) => own * pivot - other * column[place]);
            table[place] = [.. crossed.Select(value => value / determinant)];
        }

        (basis[leaving], determinant) = (limit, pivot);
        foreach (var place in held is [] ? [] : places)
        {
            table[place][margin + 1] = determinant * (1 + (SplitMix.Of(place, salt: 0) >> 40));
        }
    }

    /// <summary>Normal·(x, t) ≤ Side, which is a factor times a row of the system.</summary>
    private sealed record Limit(SparseVector Normal, BigInteger Side, int Row, BigInteger Factor, BigInteger Length);
}
