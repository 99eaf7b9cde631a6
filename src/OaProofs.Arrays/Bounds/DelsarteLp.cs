using System.Numerics;
using OaProofs.Arrays.Statistics;
using OaProofs.Core;

namespace OaProofs.Arrays.Bounds;

/// <summary>
/// Delsarte's LP, in Sloane and Stufken's form for mixed levels. The unknown x_i counts the ordered pairs of different
/// runs whose distances in the groups of factors are i, and their sum is N² − N. With K the products of Krawtchouk
/// polynomials, N² A_j = N K_j(0) + Σ x_i K_j(i). This minimises Σ x_i, taking in each row when it is violated.
/// </summary>
internal sealed class DelsarteLp
{
    private const int MaxFactors = 512, MaxDistances = 4096;

    // In products of machine words, roughly. Any basis on the way gives a true bound, so it can stop early.
    private const long MaxWork = 20_000_000;

    private readonly Problem problem;
    private readonly bool usesOddIndex;

    // The vectors of distances, which are also those of degrees. The group with the fewest levels comes first.
    private readonly int[][] vectors;
    private readonly BigInteger[][][] krawtchouk;
    private readonly BigInteger[]?[] columns;

    private DelsarteLp(Problem problem, bool usesOddIndex)
    {
        this.problem = problem;
        this.usesOddIndex = usesOddIndex;
        var groups = problem.Levels.Groups.Reverse().ToArray();
        vectors = [[]];
        foreach (var (_, factors) in groups)
        {
            vectors = [.. from start in vectors from i in Enumerable.Range(0, factors + 1) select (int[])[.. start, i]];
        }

        krawtchouk = Array.ConvertAll(groups, group => Enumerable.Range(0, group.Factors + 1)
            .Select(distance => FactorGroup.Krawtchouk(group.Levels, group.Factors, distance)).ToArray());
        columns = new BigInteger[vectors.Length][];
    }

    /// <summary>
    /// Without the odd-index rows, the bound holds for every N; with them, for the problem's N alone.
    /// </summary>
    public static Bound Solve(Problem problem, bool usesOddIndex, CancellationToken cancellation)
    {
        var distances = LevelCounts.Product(problem.Levels.Groups.Select(group => group.Factors + 1));
        return problem.Levels.Factors > MaxFactors || distances > MaxDistances
            ? new(LeastRuns: 0, new([], usesOddIndex))
            : new DelsarteLp(problem, usesOddIndex).Solve(cancellation);
    }

    private Bound Solve(CancellationToken cancellation)
    {
        DualSimplex<(int Degrees, int Sign)> simplex = new(vectors.Length);
        var floors = Enumerable.Range(0, vectors.Length).Select(Floor).ToArray();
        while (simplex.Work < MaxWork)
        {
            cancellation.ThrowIfCancellationRequested();
            if (simplex.TryRepairSign())
            {
                continue;
            }

            if (MostViolated(simplex, floors) is not var (j, sign))
            {
                break;
            }

            simplex.Impose((j, sign), [.. vectors.Select(i => sign * K(vectors[j], i))], sign * floors[j]);
        }

        // N ≥ 1 + Σ x_i / N, rounded up.
        var scale = simplex.Denominator * problem.Runs;
        return new(1 + ((simplex.Objective + scale - 1) / scale), new(Multipliers(simplex), usesOddIndex));
    }

    /// <summary>The reduced costs are then Σ y_j K_j(i), which is therefore not negative.</summary>
    private List<(int[], BigInteger)> Multipliers(DualSimplex<(int Degrees, int Sign)> simplex)
    {
        List<(int[] Degrees, BigInteger Value)> y = [(vectors[0], simplex.Denominator)];
        y.AddRange(simplex.Multipliers().Select(row => (vectors[row.Name.Degrees], -row.Name.Sign * row.Value)));
        var common = y.Select(each => each.Value).Aggregate(BigInteger.GreatestCommonDivisor);
        return y.ConvertAll(each => (each.Degrees, each.Value / common));
    }

    /// <summary>The least that Σ x_i K_j(i) may be.</summary>
    private BigInteger Floor(int j)
    {
        var (order, strength) = (vectors[j].Sum(), problem.Strength);
        var isOddRow = usesOddIndex && vectors[j][0] == order && !Combinatorics.Binomial(order - 1, strength).IsEven;

        // Then each of the K_j(0) J-characteristics of this order is an odd multiple of 2^t.
        return ((isOddRow ? BigInteger.Pow(4, strength) : 0) - problem.Runs) * Column(0)[j];
    }

    /// <summary>The rows up to order t are equations, and come first.</summary>
    private (int Degrees, int Sign)? MostViolated(DualSimplex<(int, int)> simplex, BigInteger[] floors)
    {
        var solution = simplex.Solution().Select(basic => (Column: Column(basic.Variable), basic.Value)).ToArray();
        foreach (var areEquations in (bool[])[true, false])
        {
            var worst = (Size: long.MinValue, Degrees: 0, Sign: 0);
            for (var j = 1; j < vectors.Length; j++)
            {
                if (vectors[j].Sum() <= problem.Strength != areEquations)
                {
                    continue;
                }

                var shortfall = floors[j] * simplex.Denominator;
                foreach (var (column, value) in solution)
                {
                    shortfall -= column[j] * value;
                }

                // The length of row j is about the square root of K_j(0).
                var size = (2 * shortfall.GetBitLength()) - Column(0)[j].GetBitLength();
                var isViolated = areEquations ? !shortfall.IsZero : shortfall.Sign > 0;
                worst = isViolated && size > worst.Size ? (size, j, shortfall.Sign) : worst;
            }

            if (worst.Sign != 0)
            {
                return (worst.Degrees, worst.Sign);
            }
        }

        return null;
    }

    private BigInteger[] Column(int i) => columns[i] ??= Array.ConvertAll(vectors, j => K(j, vectors[i]));

    private BigInteger K(int[] degrees, int[] distances)
    {
        var product = BigInteger.One;
        for (var group = 0; group < degrees.Length; group++)
        {
            product *= krawtchouk[group][distances[group]][degrees[group]];
        }

        return product;
    }

    /// <summary>The least N that the multipliers allow.</summary>
    internal sealed record Bound(BigInteger LeastRuns, Obstruction.Delsarte Evidence)
    {
        public Obstruction.Delsarte? Against(int runs) => runs < LeastRuns ? Evidence : null;
    }
}
