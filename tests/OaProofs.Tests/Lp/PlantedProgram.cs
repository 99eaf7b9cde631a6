using Fractions;
using FsCheck;
using FsCheck.Fluent;
using OaProofs.Core;
using OaProofs.Lp;
using static OaProofs.Tests.Lp.SmallPolytope;

namespace OaProofs.Tests.Lp;

/// <summary>A feasible program with a planted symmetry, too large for brute force, and ways to rewrite it.</summary>
internal sealed record PlantedProgram(int Seed, PlantedProgram.Column[] Columns, Row[] Rows, Permutation Planted)
{
    public int Size => Columns.Length;

    public LinearProgram Program
    {
        get
        {
            var builder = new LinearProgramBuilder();
            foreach (var (j, (cost, lower, upper, isInteger)) in Columns.Index())
            {
                builder.AddVariable($"x{j}", cost, (Fraction?)lower ?? Fraction.NegativeInfinity, upper, isInteger);
            }

            foreach (var (i, (normal, side, isEquation)) in Rows.Index())
            {
                builder.AddConstraint($"r{i}", normal.Select(a => (Fraction)a).Index(), isEquation ? side : null, side);
            }

            return builder.Build();
        }
    }

    /// <summary>The rows, and the bounds as rows.</summary>
    public IEnumerable<Row> AllRows => Rows.Concat(Enumerable.Range(0, Size).SelectMany(BoundsOf));

    public static Arbitrary<PlantedProgram> Cases(int least, int most, int salt) =>
        Arb.From(Gen.Choose(0, int.MaxValue - 1).Select(seed => Make(seed ^ salt, least, most)));

    public PlantedProgram ScaleRows(Random random) => this with
    {
        Rows = [.. Rows.Select(row => row.Times(random.Next(1, 6) * (row.IsEquation ? Pick(random, 1, -1) : 1)))],
    };

    /// <summary>Adds multiples of the first equation to some other rows, and to the objective.</summary>
    public PlantedProgram AddEquations(Random random)
    {
        var equation = Rows.First(row => row.IsEquation);
        Row Mixed(Row row) =>
            ReferenceEquals(row, equation) ? row : row.Plus(equation.Times(Pick(random, 0, 0, 1, -2)));
        var costs = equation.Times(Pick(random, 0, 1)).Normal;
        return this with
        {
            Rows = [.. Rows.Select(Mixed)],
            Columns = [.. Columns.Zip(costs, (column, extra) => column with { Cost = column.Cost + extra })],
        };
    }

    public PlantedProgram WriteBoundsAsRows(Random random)
    {
        var chosen = Enumerable.Range(0, Size).Where(_ => random.Next(3) > 0).ToHashSet();
        return this with
        {
            Rows = [.. Rows, .. chosen.SelectMany(BoundsOf)],
            Columns = [.. Columns.Select((c, j) => chosen.Contains(j) ? c with { Lower = null, Upper = null } : c)],
        };
    }

    public PlantedProgram SplitEquations(Random random) => this with
    {
        Rows =
        [
            .. Rows.SelectMany(row =>
                row.IsEquation && random.Next(3) > 0 ? [row.Inequality, row.Times(-2).Inequality] : new[] { row }),
        ],
    };

    public PlantedProgram AddRedundantRows(Random random)
    {
        Row[] all = [.. AllRows];
        var sums = Enumerable.Range(0, 4).Select(_ => Pick(random, all).Plus(Pick(random, all)).Inequality);
        var loosened = sums.Select(sum => sum with { Side = sum.Side + Pick(random, 0, 0, 1) });
        return this with { Rows = [.. Rows, .. loosened] };
    }

    public PlantedProgram Disguise(Random random) => WriteBoundsAsRows(random).AddRedundantRows(random)
        .AddEquations(random).ScaleRows(random).SplitEquations(random);

    public PlantedProgram Permute(Permutation order) => this with
    {
        Columns = order.Apply<Column>(Columns),
        Rows = [.. Rows.Reverse().Select(row => row with { Normal = order.Apply<int>(row.Normal) })],
        Planted = order.Inverse().Then(Planted).Then(order),
    };

    public override string ToString() => Models.Describe(Program);

    private static T Pick<T>(Random random, params T[] values) => values[random.Next(values.Length)];

    private static PlantedProgram Make(int seed, int least, int most)
    {
        var random = new Random(seed);
        var size = random.Next(least, most + 1);
        var cycles = new List<int[]>();
        for (var start = 0; start < size; start += cycles[^1].Length)
        {
            cycles.Add([.. Enumerable.Range(start, Math.Min(Pick(random, 1, 2, 2, 3, 3, 4, 6), size - start))]);
        }

        var planted = Permutation.Of([.. cycles.SelectMany(cycle => cycle[1..].Append(cycle[0]))]);
        T[] Invariant<T>(Func<T> next) => [.. cycles.SelectMany(cycle => Enumerable.Repeat(next(), cycle.Length))];

        // Rows and bounds pass through or near a point that the symmetry fixes, so that some are tight everywhere.
        var centre = Invariant(() => Pick(random, 0, 1, 1, 1));
        var shapes = Invariant(() => new Column(
            Cost: Pick(random, 0, 0, 0, 1),
            Lower: Pick<int?>(random, null, 0, -1, -1, -1),
            Upper: Pick<int?>(random, null, 1, 1, 2),
            IsInteger: random.Next(6) > 0));
        var rows = new List<Row>();
        for (var orbit = random.Next(1, 2 + size / 3); orbit >= 0; orbit--)
        {
            var normal = new int[size];
            foreach (var cycle in random.GetItems([.. cycles], random.Next(1, 4)))
            {
                var value = Pick(random, -1, 1, 1, 2);
                Array.ForEach(random.Next(3) == 0 ? cycle : [Pick(random, cycle)], j => normal[j] += value);
            }

            var isEquation = orbit == 0 || random.Next(6) == 0;
            var side = normal.Zip(centre, (a, x) => a * x).Sum() + (isEquation ? 0 : Pick(random, 0, 0, 1, 1, 2));
            var powers = Orbit.Of(Permutation.Identity(size), power => [power.Then(planted)]);
            var images = powers.Select(power => power.Apply<int>(normal)).DistinctBy(image => string.Join(' ', image));
            rows.AddRange(images.Select(image => new Row(image, side, isEquation)));
        }

        var columns = shapes.Zip(centre, (shape, x) => shape with { Lower = shape.Lower + x, Upper = shape.Upper + x });
        return new(seed, [.. columns], [.. rows], planted);
    }

    private IEnumerable<Row> BoundsOf(int variable) =>
        from bound in new[] { (Sign: -1, Value: Columns[variable].Lower), (Sign: 1, Value: Columns[variable].Upper) }
        where bound.Value is not null
        let axis = Columns.Select((_, j) => j == variable ? 1 : 0)
        select new Row([.. axis], bound.Value.Value, false).Times(bound.Sign);

    internal sealed record Column(int Cost, int? Lower, int? Upper, bool IsInteger);
}
