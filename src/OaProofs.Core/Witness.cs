namespace OaProofs.Core;

/// <summary>Why a permutation is not in G^LP: a feasible point whose image breaks one margin.</summary>
public sealed class Witness
{
    private readonly Margin margin;

    private Witness(long[] point, long[] image, Margin margin)
    {
        Point = point;
        Image = image;
        this.margin = margin;
    }

    /// <summary>The frequency of each run in an orthogonal array of the design's strength.</summary>
    public IReadOnlyList<long> Point { get; }

    /// <summary>The frequencies after the permutation.</summary>
    public IReadOnlyList<long> Image { get; }

    /// <summary>The t factors, from 0, of a margin that the image breaks.</summary>
    public IReadOnlyList<int> Factors => margin.Factors;

    /// <summary>The levels of those factors that occur too often or too seldom in the image.</summary>
    public IReadOnlyList<int> Levels => margin.Levels;

    /// <summary>The broken margin in words, with factors from 1.</summary>
    public override string ToString() =>
        $"a feasible point with N = {Point.Sum()} has an image in which "
        + $"factors ({string.Join(", ", Factors.Select(f => f + 1))}) take levels ({string.Join(", ", Levels)}) "
        + $"{margin.Count([.. Image])} times, not {Point.Sum() / margin.Cells}";

    /// <summary>The witness for a permutation that changes the projector's column at <paramref name="run"/>.</summary>
    internal static Witness At(Design design, Permutation permutation, int run)
    {
        // That column of I − P lies in the null space, and by Cauchy–Schwarz its image does not.
        var factorial = new FullFactorial(design.Levels);
        var column = Array.ConvertAll(Projector.Column(design, run), entry => -entry);
        column[run] += factorial.Runs;

        // Adding a constant makes it feasible.
        var least = column.Min();
        var point = Array.ConvertAll(column, entry => entry - least);
        var image = permutation.Apply(point);
        var total = point.Sum();
        var margins = Margins.Of(factorial, UnevenFactors(factorial, image, design.Strength));
        return new(point, image, margins.First(margin => !margin.Holds(image, total)));
    }

    // Finds t factors with an uneven margin in O(nk) steps, where trying every set would take n·C(k, t).
    private static int[] UnevenFactors(FullFactorial factorial, long[] frequencies, int t)
    {
        var factors = Enumerable.Range(0, factorial.Factors).ToArray();
        var uneven = Interactions.UnevenContrasts(factorial, frequencies).First(run => factorial.Distance(0, run) <= t);

        // Any t factors that include the contrast's have an uneven margin too.
        var inContrast = factors.Where(factor => factorial.Level(uneven, factor) != 0);
        return [.. inContrast.Union(factors).Take(t).Order()];
    }
}
