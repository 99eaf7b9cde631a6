using OaProofs.Claims.Encodings;

namespace OaProofs.Claims.AnyStrength;

/// <summary>
/// The image of an effect under an unknown g in G^LP, by the share of its squared norm that falls on each effect. With
/// two levels that weight is the square of the paper's coefficient λ.
/// </summary>
/// <remarks>All that is assumed of g is that it is a permutation, and keeps the T of trace-identity.</remarks>
internal sealed class UnknownWeights
{
    private readonly Design design;
    private readonly Contrasts basis;
    private readonly Number[] weights;
    private readonly long[] m;

    public UnknownWeights(Case at)
    {
        design = at.Design;
        basis = new(design);
        Script = at.Bind(new(Logic.Reals), "trace-identity");
        weights = Array.ConvertAll(basis.Effects, x => Script.Real($"w_{basis.Name(x)}"));
        m = TraceIdentity.Counts(design);
    }

    public Script Script { get; }

    public Formula AreSquares => Formula.All(weights.Select(weight => weight >= 0));

    /// <summary>A permutation keeps the norm, and the effects are an orthogonal basis.</summary>
    public Formula KeepsTheNorm => Number.Sum(weights).Is(1);

    /// <summary>A permutation keeps the sum of the entries, which is 0.</summary>
    public Formula HasNoConstant => weights[0].Is(0);

    /// <summary>That T is what it is for an effect of this order.</summary>
    public Formula KeepsTheTrace(int order) =>
        Number.Sum(basis.Effects.Select(x => m[basis.Order(x)] * weights[x])).Is(m[order]);

    public Formula HasNoTermAbove(int order) =>
        Formula.All(basis.Effects.Where(x => basis.Order(x) > order).Select(x => weights[x].Is(0)));

    /// <summary>That the image is the first effect of one of these orders, which a replay can try.</summary>
    public Formula IsFirstEffect(params int[] orders) => Formula.Any(orders.Select(d => weights[basis.First(d)].Is(1)));

    /// <summary>
    /// A conclusion about the order of the image, if the model is one effect and a permutation in G^LP is found that
    /// sends the first effect of this order to it; otherwise null.
    /// </summary>
    public Fact? Replay(Model model, int order, Func<int, bool> conclusion)
    {
        if (Array.FindAll(basis.Effects, x => !model[weights[x]].IsZero) is not [var image])
        {
            return null;
        }

        var source = basis.First(order);
        var g = Matching(basis.Column(source), basis.Column(image));
        return g.Apply(basis.Column(source)).SequenceEqual(basis.Column(image)) && RowSpace.Of(design).IsKeptBy(g)
            ? new("the conclusion holds", conclusion(basis.Order(image)))
            {
                Counterexample = $"g({basis.Name(source)}) = {basis.Name(image)}",
                Permutation = g,
            }
            : null;
    }

    // It moves no run to the other sign of the highest interaction, which is all that is asked at s = 2, t = k − 1.
    private Permutation Matching(long[] from, long[] to)
    {
        var highest = basis.Column(basis.First(design.Factors));
        Permutation Sorting(long[] vector) => Permutation.Of([.. basis.Effects.OrderBy(r => (highest[r], vector[r]))]);
        return Sorting(from).Inverse().Then(Sorting(to));
    }
}
