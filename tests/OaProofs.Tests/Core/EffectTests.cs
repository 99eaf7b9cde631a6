using System.Text;
using OaProofs.Core;

namespace OaProofs.Tests.Core;

public class EffectTests
{
    [Fact]
    public Task The_matrix_M_at_k3_t2() => Verify(string.Join('\n', Effect.Basis(3, 2).Zip(
        Effect.Matrix(3, 2), (effect, row) => $"{effect,-5}{string.Concat(row.Select(entry => $"{entry,3}"))}")));

    [Fact]
    public void An_expansion_lists_the_J_characteristics_and_adds_up_to_its_vector() =>
        Sampling.AssertAll(DesignRange.TwoLevel(maxK: 7).With(Families.FeasiblePoints), f =>
    {
        var (k, point) = (f.Design.Factors, f.Frequencies);
        var sum = new long[point.Length];
        foreach (var (effect, j) in new Expansion(point).Terms)
        {
            Assert.Equal(effect.J(k, point), j);
            Vectors.AddTo(sum, j, effect.Column(k));
        }

        Assert.Equal(point.Select(entry => entry * point.Length), sum);
    });

    [Theory]
    [InlineData(new long[] { 0, 0, 0, 0 }, "0", false, false)]
    [InlineData(new long[] { -1, 1, 1, -1 }, "-x1x2", true, false)]
    [InlineData(new long[] { 2, -2, 2, -2 }, "2*x2", false, false)]
    [InlineData(new long[] { 1, 1, 1, -1 }, "1/2 + x1/2 + x2/2 - x1x2/2", false, true)]
    [InlineData(new long[] { 1, 0, 0, -1 }, "x1/2 + x2/2", false, false)]
    [InlineData(new long[] { 2, 0, 0, 0, 0, 0, 0, -2 }, "x1/2 + x2/2 + x3/2 + x1x2x3/2", false, true)]
    [InlineData(new long[] { 3, 1, 1, -1 }, "1 + x1 + x2", false, false)]
    [InlineData(new long[] { 3, 1, 0, 0 }, "1 + x1 + x2/2 + x1x2/2", false, false)]
    public void Expansions_are_written_and_classed(long[] vector, string text, bool signedTerm, bool fourHalves)
    {
        var expansion = new Expansion(vector);
        Assert.Equal((text, signedTerm, fourHalves), ($"{expansion}", expansion.IsSignedTerm, expansion.IsFourHalves));
    }

    [Fact]
    public void Effects_multiply_and_rename()
    {
        Assert.Equal("x1x3", $"{Effect.Of(0, 1) * Effect.Of(1, 2)}");
        Assert.Equal("x2x3", $"{Effect.Of(0, 1).Rename(Permutation.Of([1, 2, 0]))}");
        Assert.Equal("x1x2x3",
            $"{new Expansion([.. Effect.Of(0, 1).Column(3).Zip(Effect.Of(1, 2).Column(3), (a, b) => a + b)]).Factors}");
        Assert.Equal([3, -8], Vectors.Hadamard([1, 2], [3, -4]));
    }

    [Fact]
    public Task What_the_generators_do_to_the_main_effects()
    {
        var (factorial, text) = (FullFactorial.TwoLevel(3), new StringBuilder());
        (string, Permutation)[] generators =
        [
            ("sign 2", factorial.SignChange(1)), ("swap 1 3", factorial.SwapFactors(0, 2)), ("rho 2", factorial.Rho(1)),
        ];
        foreach (var (name, g) in generators)
        {
            text.AppendJoin(", ", Effect.Matrix(3, 1).Select(x => new Expansion(g.Apply(x))).Prepend<object>(name))
                .Append('\n');
        }

        return Verify(text.ToString());
    }
}
