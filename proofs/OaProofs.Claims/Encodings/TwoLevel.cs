namespace OaProofs.Claims.Encodings;

/// <summary>Permutations of the 2^k runs, seen through what they do to the effects.</summary>
public static class TwoLevel
{
    /// <summary>The row space of the paper's M: the span of the effects of order at most t.</summary>
    public static RowSpace RowSpace(int k, int t) => new(1 << k, Effect.Matrix(k, t));

    /// <summary>g(x), for a permutation g of the 2^k runs, written in the basis of effects.</summary>
    public static Expansion Image(Permutation g, Effect x) => new(g.Apply(x.Column(int.Log2(g.Degree))));

    /// <summary>k and t, for an encoding that is written for two levels.</summary>
    internal static (int K, int T) Parameters(Case at) => at.S == 2
        ? (at.Factors, at.Strength)
        : throw new ArgumentException($"the encoding is for two levels, but the case is {at}", nameof(at));

    /// <summary>An effect, if the design has all its factors.</summary>
    internal static Effect Within(int k, Effect x) => x.Factors.All(factor => factor < k)
        ? x
        : throw new ArgumentOutOfRangeException(
            nameof(x), $"{x} is out of range: there are {k} factors, and Effect.Of counts them from 0");

    /// <summary>The permutation that sends each x_i to the i-th of these ±1 vectors, if there is one.</summary>
    internal static Permutation? WithImages(int k, long[][] images)
    {
        if (images.Length != k)
        {
            return null;
        }

        var factorial = FullFactorial.TwoLevel(k);
        int Source(int run) => factorial.Run(factor => images[factor][run] == 1 ? 0 : 1);
        return WithSources([.. Enumerable.Range(0, factorial.Runs).Select(Source)]);
    }

    /// <summary>The permutation that sends each source to its place in this list, if there is one.</summary>
    internal static Permutation? WithSources(int[] sources) =>
        sources.Distinct().Count() == sources.Length ? Permutation.Of(sources).Inverse() : null;

    internal static SideCondition MainEffectsTellRunsApart(int k) => new(
        "no two runs agree in every main effect, so the images of the main effects fix a permutation",
        WithImages(k, [.. Effect.OfOrder(k, 1).Select(x => x.Column(k))]) is { IsIdentity: true });
}
