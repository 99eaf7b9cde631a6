using System.Numerics;
using Fractions;
using OaProofs.Lp;
using OaProofs.Lp.Algebra;
using OaProofs.Lp.Geometry;
using OaProofs.Lp.Proposers;

namespace OaProofs.Tests.Lp;

public class ProposerTests
{
    private static readonly Job Job = new(null, default);

    [Fact]
    public void Wrong_proposals_prove_nothing()
    {
        var tiny = new Fraction(1, BigInteger.Pow(10, 40));
        Assert.Null(System(0).CheckPoint([1 - tiny, 1 - tiny, -tiny]));
        Assert.Equal(3, Assert.IsType<Finding.Tight>(System(0).CheckWeights([-1, 1, 1, 2])).Rows.Length);
        Assert.Null(System(1).CheckWeights([-1, 1, 1, 2]));
        Assert.Null(System(1).CheckWeights([1, -1, -1, 2]));
        Assert.Null(System(1).CheckWeights([0, 0, 0, 0]));
        Assert.IsType<Finding.Interior>(System(1).CheckPoint([1, 1 + tiny, new(1, 2)]));
        Assert.IsType<Finding.Empty>(System(-1).CheckWeights([-1, 1, 1, 2]));
    }

    [Fact]
    public void The_exact_simplex_method_decides_every_small_system()
    {
        var kinds = new HashSet<bool>();
        Sampling.AssertAll(PlantedProgram.Cases(8, 30, salt: 0), model =>
        {
            var rows = model.AddRedundantRows(new(model.Seed)).AllRows.Where(row => row.Normal.Any(a => a != 0))
                .ToLookup(row => row.IsEquation, row => Row(row.Side, [.. row.Normal.Select(a => (BigInteger)a)]));
            var system = new StrictSystem(new(model.Size, [.. rows[true]], Job), Box.Tightest(rows[false]), Job);
            var finding = new ExactSimplex(system).Decide();
            Assert.True(finding is Finding.Interior or Finding.Tight);
            kinds.Add(finding is Finding.Interior);
        }, 30);
        Assert.Equal(2, kinds.Count);
    }

    [Fact]
    public void The_solver_proposes_where_nothing_else_can()
    {
        var program = Models.Parse(Models.NeedsSolver);
        var stages = new HashSet<string>();
        var relaxation = Relaxation.Of(program, progress: new OnProgress(report => stages.Add(report.Stage)));
        Assert.Contains("asking the solver", stages);
        Assert.Equal((6, 2, 1), ((int)relaxation.Group.Order, relaxation.Dimension, relaxation.Facets));
    }

    [Fact]
    public void Residues_multiply_as_integers_do()
    {
        var random = new Random(61);
        for (var (prime, count) = (Prime.First, 0); count < 20; (prime, count) = (prime.Next(), count + 1))
        {
            BigInteger[] values = [0, 1, prime.Value - 1, prime.Value - 2, random.NextInt64(), random.NextInt64()];
            Assert.All(values.SelectMany(_ => values, ValueTuple.Create), pair =>
            {
                var (a, b) = pair;
                Assert.Equal(a * b % prime.Value, (prime.Of(a) * prime.Of(b)).Value);
                Assert.Equal(prime.Of(a - b), prime.Of(a) - prime.Of(b));
            });
            Assert.Equal(1UL, (prime.Of(values[^1]) * prime.Of(values[^1]).Inverse()).Value);
        }
    }

    private static LinearRow Row(int side, params BigInteger[] normal) => new(SparseVector.Of(normal.Index()), side);

    /// <summary>x + y = 2, x ≤ 1 + z, y ≤ 1 + z, z ≤ side. At side 0 the inequalities are always tight.</summary>
    private static StrictSystem System(int side) =>
        new(new(3, [Row(2, 1, 1, 0)], Job), [Row(1, 1, 0, -1), Row(1, 0, 1, -1), Row(side, 0, 0, 1)], Job);
}
