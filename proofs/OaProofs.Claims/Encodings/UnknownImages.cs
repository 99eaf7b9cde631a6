namespace OaProofs.Claims.Encodings;

/// <summary>g(x_1), …, g(x_m) for an unknown g in G^LP at strength 2.</summary>
/// <remarks>
/// All that is assumed of g is that it is a bijection that keeps Row(M) and Hadamard products. So what follows for x_1,
/// x_2, … follows for any effects that multiply as they do, and for main effects in any order.
/// </remarks>
internal sealed class UnknownImages
{
    /// <summary>What this encoding rests on.</summary>
    public static readonly string[] Premises = ["lemma-10", "four-term-shapes", "effect-basis"];

    private readonly int k;
    private readonly UnknownImage[] images;

    /// <summary>The images of the first few main effects, in a case with two levels and strength 2.</summary>
    public UnknownImages(Case at, int count)
        : this(at.Factors, count, Case.TwoLevel(at.Factors, t: 2).Bind(new(Logic.BitVectors), Premises))
    {
    }

    private UnknownImages(int k, int count, Script script)
    {
        this.k = k;
        Script = script;
        images = [.. Enumerable.Range(1, count).Select(i => new UnknownImage(Script, $"g{i}", k))];
        List<Formula> hypotheses = [.. images.Select(image => image.IsWellFormed)];

        // Only the runs with at most two factors at −1 are spoken of, which assumes less than is true.
        int[] runs = [.. Enumerable.Range(0, 1 << k).Where(run => int.PopCount(run) <= 2 || k == 3)];
        Interactions =
            [.. Combinatorics.Subsets(count, 2).Select(p => new UnknownImage(Script, $"g{p[0] + 1}{p[1] + 1}", k))];
        foreach (var (product, (a, b)) in Interactions.Zip(Combinatorics.Pairs(images)))
        {
            hypotheses.Add(product.IsWellFormed);
            hypotheses.AddRange(runs.Select(run => product.IsMinusAt(run).Is(a.IsMinusAt(run) ^ b.IsMinusAt(run))));
        }

        // At k = 3 the three images tell the runs apart, which makes each model a whole permutation.
        if (k == 3 && count == k)
        {
            hypotheses.AddRange(Combinatorics.Pairs(runs).Select(pair =>
                Formula.Any(images.Select(image => image.IsMinusAt(pair.First) ^ image.IsMinusAt(pair.Second)))));
        }

        // One shape of each class stands for the rest: see MayRenameFactors.
        Shapes = k == 3 ? [Shape.Printed] : [Shape.Printed, Shape.FourCycle];
        var isRenamed = images[0].IsSignedTerm | Formula.Any(Shapes.Select(images[0].Has));
        HypothesesBeforeRenaming = Formula.All(hypotheses);
        Hypotheses = Formula.All([.. hypotheses, isRenamed]);
    }

    public Script Script { get; }

    /// <summary>What the images of every g satisfy.</summary>
    public Formula HypothesesBeforeRenaming { get; }

    /// <summary>Those, and that a four-term g(x_1) has one of <see cref="Shapes"/>.</summary>
    public Formula Hypotheses { get; }

    /// <summary>Keeps the images on the first three factors, where the solver soon finds a model.</summary>
    public Formula IsSmallExample =>
        Formula.All(images.Select(image => image.Factors.IsAtMost(Effect.Of(0, 1, 2).Mask)));

    /// <summary>The shapes to which a four-term g(x_1) is confined.</summary>
    public IReadOnlyList<Shape> Shapes { get; }

    /// <summary>g(x_1 x_2), g(x_1 x_3), and so on.</summary>
    public IReadOnlyList<UnknownImage> Interactions { get; }

    /// <summary>k vectors on k factors, where the statement supposes the form that Lemma 10 gives to images.</summary>
    public static UnknownImages Supposed(int k) =>
        new(k, count: k, Case.TwoLevel(k).Bind(new(Logic.BitVectors), "four-term-shapes"));

    /// <summary>Following g by a renaming of factors keeps it in G^LP, and renames the effects of its images.</summary>
    public IEnumerable<Step> MayRenameFactors()
    {
        // Any four of the k + 1 points carry three 4-cycles.
        var cycles = 3 * Combinatorics.Binomial(k + 1, 4);
        var reached = Shape.Classes(k, Shapes).Sum(shapes => shapes.Count(shape => shape.IsClosed));
        return Renaming.PermutesTheRuns(k, t: 2).Prepend(
            new SideCondition("renaming brings every 4-cycle on 0, …, k to one of the shapes", reached == cycles));
    }

    /// <summary>Lets g(x_1) stand for the image of any non-constant basis effect.</summary>
    public IEnumerable<Step> AnyEffectMayComeFirst()
    {
        // The images of the main effects under a ρ: they multiply as the main effects do, in whatever order.
        var mains = Effect.OfOrder(k, 1);
        var stars = Array.ConvertAll(mains, pivot => Array.ConvertAll(mains, x => x == pivot ? x : x * pivot));
        yield return new SideCondition(
            "each non-constant basis effect lies in a star of k effects",
            stars.SelectMany(star => star).ToHashSet().SetEquals(Effect.Basis(k, 2)[1..]));
        yield return SideCondition.ForAll(
            "a star and its products are all the non-constant basis effects",
            stars,
            star => Combinatorics.Pairs(star).Select(pair => pair.First * pair.Second).Concat(star).ToHashSet()
                .SetEquals(Effect.Basis(k, 2)[1..]));
    }

    /// <summary>The image of x_i, with i from 1 as in the paper.</summary>
    public UnknownImage this[int i] => images[i - 1];

    /// <summary>
    /// The images in a model, or null unless they and their products are ±1 vectors that g could give.
    /// </summary>
    public long[][]? Decode(Model model)
    {
        long[][] vectors = [.. images.Select(image => image.Decode(model)).OfType<long[]>()];
        var products = Combinatorics.Pairs(vectors).Select(pair => Vectors.Hadamard(pair.First, pair.Second));
        static bool CouldBeAnImage(long[] vector) =>
            new Expansion(vector).Terms.All(term => term.Effect.Order is 1 or 2);
        return vectors.Length == images.Length && vectors.Concat(products).All(CouldBeAnImage) ? vectors : null;
    }

    /// <summary>
    /// A conclusion for a model. It counts against the claim only if the images make up a whole g in G^LP.
    /// </summary>
    public Fact? Replay(Model model, Func<Expansion[], bool> conclusion)
    {
        if (Decode(model) is not { } vectors)
        {
            return null;
        }

        var expansions = Array.ConvertAll(vectors, vector => new Expansion(vector));
        var holds = conclusion(expansions);
        var g = holds ? null : TwoLevel.WithImages(k, vectors);
        return holds || (g is not null && TwoLevel.RowSpace(k, 2).IsKeptBy(g))
            ? new("the conclusion holds", holds)
            {
                Counterexample = string.Join(", ", expansions.Select((image, i) => $"g(x{i + 1}) = {image}")),
                Permutation = g,
            }
            : null;
    }
}
