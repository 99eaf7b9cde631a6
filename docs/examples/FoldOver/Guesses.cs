using OaProofs.Core;
using OaProofs.Properties;
using Xunit;

namespace FoldOver;

public class Guesses
{
    private static readonly DesignRange Designs =
        DesignRange.TwoLevel(maxK: 12).Where(design => design.Strength < design.Factors);

    [Fact]
    public void At_odd_strength_folding_over_need_not_gain_one()
    {
        var failure = Assert.Throws<FalsifiedException>(() => Sampling.ForAll(Designs.With(Families.Arrays), Gains));
        Console.WriteLine(failure.Message);
        var array = Assert.IsType<FeasiblePoint>(failure.Counterexample);
        Assert.Equal((2, 1, 2), (array.Design.Factors, array.Design.Strength, array.Runs));
    }

    [Fact]
    public void At_even_strength_it_seems_to()
    {
        var even = Designs.Where(design => design.Strength % 2 == 0);
        Console.WriteLine(Sampling.ForAll(even.With(Families.Arrays), Gains, count: 300));
    }

    private static bool Gains(FeasiblePoint array) =>
        Interactions.Strength(array.Factorial, Folding.FoldedOver(array.Frequencies)) > array.Design.Strength;
}
