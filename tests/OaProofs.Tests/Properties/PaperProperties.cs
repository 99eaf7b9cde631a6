using System.Numerics;
using OaProofs.Claims.StrengthOne;
using OaProofs.Claims.StrengthTwo;
using OaProofs.Core;
using OaProofs.Search;
using static OaProofs.Core.Interactions;
using static OaProofs.Properties.Families;

namespace OaProofs.Tests.Properties;

/// <summary>The group laws and the paper's lemmas, sampled well past the range that Z3 proves.</summary>
/// <remarks>Lemma 14 is left out. It has no instance for k ≥ 4, and at k = 3 it holds for any permutation.</remarks>
internal sealed class PaperProperties(Theory theory, int maxK)
{
    private const int MostOtherRuns = 2500;

    private readonly DesignRange all = DesignRange.UpTo(1 << maxK, levels: 7)
        .Where(design => design.Symbols == 2 || design.Variables <= MostOtherRuns);

    public OrderedDictionary<string, Func<Sampled>> ById => new()
    {
        ["closure"] = () => Sampling.ForAll(
            all.With(theory.Members, theory.Members),
            s => KeepsRowSpace(s.First.Permutation.Then(s.Second.Permutation), s.First)),
        ["inverses"] = () => OfMembers(all, g => KeepsRowSpace(g.Permutation.Inverse(), g)),
        ["orthogonality"] = () => Sampling.ForAll(all.With(theory.Members, FeasiblePoints), StaysOrthogonal),
        ["order-by-search"] = () => Sampling.ForAll(
            AtMost(1024, all).Designs, design => theory.Order(design) == new DesignSearch(design).Order, count: 60),
        ["order-of-generators"] = () => Sampling.ForAll(
            Countable.Designs, design => theory.Order(design) == theory.Group(design).Order, count: 60),
        ["generators-reach-all"] = () => OfMembers(Countable, g => theory.Group(g.Design).Contains(g.Permutation)),
        ["feasible-points"] = () => Sampling.ForAll(all.With(theory.Members, FeasiblePoints), StaysFeasible),
        ["array-strength"] = () => Sampling.ForAll(all.With(theory.Members, Families.Arrays), StaysFeasible),
        ["near-misses"] = () => Sampling.ForAll(all.With(NearMisses), BreaksAnArray),
        ["rho-relations"] = () => Sampling.ForAll(TwoLevel(t: 2, fromK: 2).Designs, SwapsFactors, count: 30),
        ["strength"] = () => Sampling.ForAll(TwoLevel().With(Families.Arrays), HasNoLowJ),
        ["lemma-4"] = () => Sampling.ForAll(
            all.With(theory.Members, RowVectors),
            s => Degree(s.First.Factorial, s.First.Permutation.Apply(s.Second.Entries)) <= T(s.First)),
        ["lemma-5"] = () => OfImages(TwoLevel(t: 1), y => y.Terms.All(term => term.Effect.Order == 1)),
        ["lemma-6"] = () => OfImages(TwoLevel(t: 1), IsSignedMainEffect),
        ["lemma-7"] = () => HasAtMost(TwoLevel(t: 1), Lemma7.Bound),
        ["lemma-8"] = () => OfImages(TwoLevel(t: 2), y => y.Terms.All(term => term.Effect.Order is 1 or 2)),
        ["lemma-9"] = () => OfMembers(TwoLevel(t: 2), g => Images(g, order: 2).All(y => IsOnGrid(y, g, t: 2))),
        ["lemma-10"] = () => OfImages(TwoLevel(t: 2), y => y.IsSignedTerm || y.IsFourHalves),
        ["lemma-11"] = () => OfImages(ThreeFactors, Lemma11.Holds),
        ["lemma-12"] = () => OfMembers(ThreeFactors, g => Halved(g) > 0 || Images(g, order: 2).All(IsBasisEffect)),
        ["lemma-13"] = () => OfMembers(ThreeFactors, g => Halved(g) != 1),
        ["lemma-15"] = () => OfImages(TwoLevel(t: 2, fromK: 4), IsBasisEffect),
        ["lemma-16"] = () => HasAtMost(TwoLevel(t: 2, fromK: 4), Lemma16.Bound),
        ["coefficient-grid"] = () => OfMembers(
            TwoLevel().Where(design => design.Strength >= 1),
            g => Images(g, g.Design.Strength).All(y => IsOnGrid(y, g, T(g)))),
        ["image-degree"] = () => OfMembers(
            TwoLevel().Where(design => design.Strength >= 1 && design.Strength <= design.Factors - 2),
            g => Images(g, order: 2).All(y => y.Terms.All(term => term.Effect.Order <= 2))),
        ["many-levels"] = () => OfMembers(
            all.Where(design => new DesignGroup(design).Regime == Regime.ManyLevels), SendsLevelSetToLevelSet),
    };

    // Schreier–Sims is slow on a large symmetric group.
    private DesignRange Countable => all.Where(design => design.Variables <= (HasLargeBase(design) ? 24 : 256));

    private DesignRange ThreeFactors => TwoLevel(t: 2).Where(design => design.Factors == 3);

    private static bool HasLargeBase(Design design) =>
        new DesignGroup(design).Regime is Regime.Symmetric or Regime.ParityClasses or Regime.MixedParityClasses;

    private static DesignRange AtMost(int runs, DesignRange range) => range.Where(design => design.Variables <= runs);

    /// <summary>The images of a few effects of each order from 1 to this one: at k = 3, of them all.</summary>
    private static IEnumerable<Expansion> Images(Member g, int order)
    {
        var random = new Random(g.Length);
        Effect[] effects = [.. Effect.Basis(g.Design.Factors, order).Skip(1)];
        random.Shuffle(effects);
        return effects.Take(6).Select(x => OaProofs.Claims.Encodings.TwoLevel.Image(g.Permutation, x));
    }

    private static int Halved(Member g) => Images(g, order: 1).Count(y => y.IsFourHalves);

    private static bool IsSignedMainEffect(Expansion y) => y.IsSignedTerm && y.Factors.Order == 1;

    private static bool IsBasisEffect(Expansion y) => y.IsSignedTerm && y.Factors.Order <= 2;

    // Each coefficient J / n is a multiple of 2^(1−t).
    private static bool IsOnGrid(Expansion y, Member g, int t) =>
        y.Terms.All(term => (term.J << t) % (2 * g.Factorial.Runs) == 0);

    private static bool SendsLevelSetToLevelSet(Member g)
    {
        var (factorial, factor) = (g.Factorial, g.Length % g.Design.Factors);
        var runs = Enumerable.Range(0, factorial.Runs).Where(run => factorial.Level(run, factor) == 0);
        int[] images = [.. runs.Select(run => g.Permutation[run])];
        return Enumerable.Range(0, factorial.Factors)
            .Any(i => images.All(run => factorial.Level(run, i) == factorial.Level(images[0], i)));
    }

    private static long[] SomeRowVector(Design design, int seed) =>
        RowVector.Of(design, [.. Enumerable.Range(seed, 6)]).Entries;

    private DesignRange TwoLevel() => all.Where(design => design.Symbols == 2);

    private DesignRange TwoLevel(int t, int fromK = 1) =>
        TwoLevel().Where(design => design.Strength == t && design.Factors >= fromK);

    private int T(Sample sample) => theory.Read(sample.Design).Strength;

    private Sampled OfMembers(DesignRange range, Func<Member, bool> holds) =>
        Sampling.ForAll(range.With(theory.Members), holds);

    private Sampled OfImages(DesignRange range, Func<Expansion, bool> holds) =>
        OfMembers(range, g => Images(g, g.Design.Strength).All(holds));

    private Sampled HasAtMost(DesignRange range, Func<int, BigInteger> bound) => Sampling.ForAll(
        AtMost(1024, range).Designs,
        design => new DesignSearch(theory.Read(design)).Order <= bound(design.Factors),
        count: 30);

    private bool KeepsRowSpace(Permutation g, Member near) =>
        Degree(near.Factorial, g.Apply(SomeRowVector(near.Design, near.Length))) <= T(near);

    // A feasible point less the uniform one is a null vector. Only a member keeps Row(M) orthogonal to all of those.
    private bool StaysOrthogonal((Member G, FeasiblePoint F) s)
    {
        var y = SomeRowVector(theory.Read(s.G.Design), s.G.Length);
        var nullVector = Array.ConvertAll(s.F.Frequencies, f => (Int128)f * y.Length - s.F.Runs);
        return s.G.Permutation.Apply(y).Zip(nullVector, (a, b) => a * b).Aggregate((a, b) => a + b) == 0;
    }

    private bool StaysFeasible((Member G, FeasiblePoint F) s) =>
        Strength(s.G.Factorial, s.G.Permutation.Apply(s.F.Frequencies)) >= T(s.G);

    private bool BreaksAnArray(NearMiss g) =>
        new DesignGroup(theory.Read(g.Design)).WhyNot(g.Permutation)?.Point.ToArray() is { } point
        && point.Min() >= 0
        && Strength(g.Factorial, point) >= T(g)
        && Strength(g.Factorial, g.Permutation.Apply(point)) < T(g);

    // ρ_i ρ_j ρ_i swaps factors i and j.
    private bool SwapsFactors(Design design)
    {
        var (factorial, last) = (new FullFactorial(design.Levels), design.Factors - 1);
        var first = theory.Rho(factorial, 0);
        return first.Then(theory.Rho(factorial, last)).Then(first).Equals(factorial.SwapFactors(0, last));
    }

    private bool HasNoLowJ(FeasiblePoint array) =>
        new Expansion(array.Frequencies).Terms.All(term => term.Effect.Order == 0 || term.Effect.Order > T(array));
}
