using System.Numerics;
using Fractions;
using OaProofs.Lp;
using OaProofs.Lp.Algebra;

namespace OaProofs.Tests.Lp;

public class AlgebraTests
{
    [Theory]
    [InlineData(1, 1000, 100)]
    [InlineData(2, 2, 100)]
    [InlineData(3, 9, 15)]
    public void Elimination_keeps_every_function_on_the_solutions(int seed, int largest, int percentFilled)
    {
        const int Size = 50;
        var random = new Random(seed);
        SparseVector Vector() => SparseVector.Of(
            from j in Enumerable.Range(0, Size)
            where random.Next(100) < percentFilled
            select (j, (BigInteger)random.Next(-largest, largest + 1)));
        Fraction[] planted = [.. Enumerable.Range(0, Size).Select(j => new Fraction(random.Next(99), 1 + j % 7))];
        SparseVector[] normals = [.. Enumerable.Range(0, 40).Select(_ => Vector())];
        var implied = SparseVector.Sum(normals.Select(normal => ((BigInteger)random.Next(1, 9), normal)));
        LinearRow[] equations = [.. normals.Append(implied).Select(a => new LinearRow(a, a.Dot(planted)))];

        var echelon = new Echelon(Size, equations, new(null, CancellationToken.None));

        Assert.True(echelon.IsConsistent);
        Assert.Equal(Size - normals.Length, echelon.Dimension);
        Assert.Equal(0, echelon.Reduce(implied).Direction.Count);
        var sample = echelon.Sample(seed);
        Assert.All(equations, row => Assert.True(row.SlackAt(sample).IsZero));
        var function = Vector();
        var (direction, scale, offset) = echelon.Reduce(function);
        Assert.Equal(BigInteger.One, Arithmetic.Gcd(direction.Values));
        Assert.Equal(direction, echelon.Reduce(SparseVector.Sum([(6, function), (5, implied)])).Direction);
        Assert.All([planted, sample], x => Assert.Equal(function.Dot(x), scale * direction.Dot(x) + offset));
    }

    [Fact]
    public void A_long_sum_of_the_largest_residues_does_not_overflow()
    {
        var prime = Prime.First.Next();
        Residue[] minusOnes = [.. Enumerable.Repeat(prime.Of(BigInteger.MinusOne), 1000)];

        Assert.Equal(1000UL, Residue.Dot([.. Enumerable.Range(0, 1000)], minusOnes, minusOnes, prime).Value);
    }
}
