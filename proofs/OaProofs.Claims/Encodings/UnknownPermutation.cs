using System.ComponentModel;
using OaProofs.Claims.Classification;

namespace OaProofs.Claims.Encodings;

/// <summary>An unknown element g of G^LP, for k two-level factors and any strength 1 ≤ t ≤ k − 1.</summary>
/// <remarks>
/// The <em>source</em> of a run is the run that g sends there, and a <em>step</em> is the entrywise product of the two
/// ends of an edge. All that is assumed is that g is a bijection that keeps the graph of the claim distance-ties.
/// For t ≤ k − 2 that already makes it one of the group that the classification gives, so this encoding is for
/// corollaries of the classification.
/// </remarks>
public sealed class UnknownPermutation
{
    private readonly int k, t;
    private readonly string name;
    private readonly FullFactorial factorial;
    private readonly int[] steps;

    // The source of each run is the product of the origin, which is the source of run 0, and that run's offset.
    private readonly UnknownRun origin;
    private readonly UnknownRun[] offsets;

    /// <summary>Declares the unknowns, for a case with two levels that fixes k and t.</summary>
    /// <exception cref="ArgumentException">It is not so that s = 2 and 1 ≤ t &lt; k ≤ 10.</exception>
    public UnknownPermutation(Case at)
        : this(at, "g", beside: null)
    {
    }

    /// <summary>The same under another name.</summary>
    /// <param name="at">The case.</param>
    /// <param name="name">What the unknowns' names start with. Each element in a script needs its own.</param>
    /// <param name="beside">An element whose script this one shares, to speak of both at once.</param>
    public UnknownPermutation(Case at, string name, UnknownPermutation? beside)
    {
        (k, t) = TwoLevel.Parameters(at);
        ArgumentOutOfRangeException.ThrowIfLessThan(t, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(t, k);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(k, Scope.LimitK);
        this.name = name;
        Script = at.Bind(beside?.Script ?? new(Logic.Integers), Premises);
        factorial = FullFactorial.TwoLevel(k);
        steps = new DistanceGraph(factorial, DistanceTies.Of(Design.Of(k, 2, t))).Neighbours(0);
        origin = new(Script, $"{name}_origin", k);
        (offsets, Hypotheses) = t <= k - 2 ? FromTheStepsAtRunZero() : RunByRun();
    }

    /// <summary>The same for <c>Case.TwoLevel(k, t)</c>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public UnknownPermutation(int k, int t, string name = "g", UnknownPermutation? beside = null)
        : this(Case.TwoLevel(k, t), name, beside)
    {
    }

    /// <summary>The claims that <see cref="Hypotheses"/> rests on, and so does any check that uses it.</summary>
    public static IReadOnlyList<string> Premises { get; } = ["same-row-space", "distance-ties", "opposite-edges"];

    /// <summary>The script for an <see cref="Obligation"/> about g.</summary>
    public Script Script { get; }

    /// <summary>What every element of G^LP satisfies.</summary>
    public Formula Hypotheses { get; }

    private IEnumerable<int> Runs => Enumerable.Range(0, factorial.Runs);

    /// <summary>Whether g(x) is plus or minus one of the targets.</summary>
    /// <exception cref="ArgumentException">There is no target, or an effect has a factor past the k.</exception>
    public Formula Sends(Effect x, params IEnumerable<Effect> targets)
    {
        Effect[] possible = [.. targets.Select(target => TwoLevel.Within(k, target))];
        if (possible is [])
        {
            throw new ArgumentException($"no target is given for {x}", nameof(targets));
        }

        // Whether g(x) has another sign in a run than in run 0, where every effect is +1.
        Formula ChangesSignAt(int run) => offsets[run].IsMinus(TwoLevel.Within(k, x));
        Formula[] changesAlong = [.. Enumerable.Range(0, k).Select(i => ChangesSignAt(factorial.With(0, i, 1)))];

        // A vector is a signed effect exactly when its changes of sign multiply. It is then that of the factors along
        // which it changes.
        Formula Multiplies(int run) =>
            ChangesSignAt(run).Is(UnknownRun.IsOdd(Effect.LowIn(k, run).Factors.Select(i => changesAlong[i])));
        Formula HasTheFactorsOf(Effect target) =>
            Formula.All(changesAlong.Select((changes, i) => target.Has(i) ? changes : !changes));
        return Formula.All(Runs.Select(Multiplies)) & Formula.Any(possible.Select(HasTheFactorsOf));
    }

    /// <summary>A conclusion for a model, if its permutation keeps Row(M); null if it is no element of G^LP.</summary>
    public Fact? Replay(Model model, Func<Permutation, bool> conclusion)
    {
        var sources = Array.ConvertAll(offsets, offset => (origin * offset).Decode(model));
        if (TwoLevel.WithSources(sources) is not { } g
            || !Effect.Basis(k, t).All(x => TwoLevel.Image(g, x).Terms.All(term => term.Effect.Order <= t)))
        {
            return null;
        }

        var mainImages = Effect.OfOrder(k, 1).Select(x => $"g({x}) = {TwoLevel.Image(g, x)}");
        return new("the conclusion holds", conclusion(g))
        {
            Counterexample = string.Join(", ", mainImages),
            Permutation = g,
        };
    }

    // The inverse of g keeps the graph too, so the sources of a square are a square, whose opposite edges have one step
    // by opposite-edges. A chain of squares leads from any edge along a factor to the one at run 0, so the sources of
    // all those edges have one step. An offset is therefore the product of the steps along the factors that are at −1.
    private (UnknownRun[] Offsets, Formula Hypotheses) FromTheStepsAtRunZero()
    {
        UnknownRun[] stepAlong = [.. Enumerable.Range(1, k).Select(i => new UnknownRun(Script, $"{name}_step{i}", k))];
        UnknownRun Offset(int run) =>
            Effect.LowIn(k, run).Factors.Aggregate(UnknownRun.AllPlus(k), (product, i) => product * stepAlong[i]);
        return ([.. Runs.Select(Offset)], AreDistinctSteps(stepAlong));
    }

    // A matrix of 0s and 1s says which step each is. Counting its entries is quick, where comparing the steps in pairs
    // leaves the solver to find the pigeonhole principle, in exponential time.
    private Formula AreDistinctSteps(UnknownRun[] unknowns)
    {
        Dictionary<int, Number> Row(int i) =>
            steps.ToDictionary(step => step, step => Script.Integer($"{name}_step{i + 1}_is{step}"));
        Dictionary<int, Number>[] takes = [.. Enumerable.Range(0, k).Select(Row)];
        var eachIsOneStep =
            takes.Select(row => Formula.All(row.Values.Select(n => n >= 0)) & Number.Sum(row.Values).Is(1));
        var noStepRepeats = steps.Select(step => Number.Sum(takes.Select(row => row[step])) <= 1);
        var signsAgree =
            from i in Enumerable.Range(0, k)
            from x in Effect.OfOrder(k, 1)
            let changingX = steps.Where(step => x.At(k, step) < 0)
            select unknowns[i].IsMinus(x).Is(Number.Sum(changingX.Select(step => takes[i][step])) >= 1);
        return Formula.All([.. eachIsOneStep, .. noStepRepeats, .. signsAgree]);
    }

    // At t = k − 1 the graph is complete bipartite, and opposite edges of a square need not be parallel.
    private (UnknownRun[] Offsets, Formula Hypotheses) RunByRun()
    {
        UnknownRun[] free =
            [UnknownRun.AllPlus(k), .. Runs.Skip(1).Select(run => new UnknownRun(Script, $"{name}_offset{run}", k))];
        var edgesStayEdges =
            from run in Runs
            from factor in Effect.LowIn(k, run).Factors
            select (free[run] * free[factorial.With(run, factor, 0)]).IsOneOf(steps);
        var areDistinct = Combinatorics.Pairs(free).Select(pair => !pair.First.Is(pair.Second));
        return (free, Formula.All(areDistinct) & Formula.All(edgesStayEdges));
    }
}
