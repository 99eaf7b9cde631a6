using OaProofs.Claims.Encodings;
using OaProofs.Core;
using OaProofs.Smt;
using OaProofs.Tests.Smt;
using OaProofs.Tests.Verification;
using OaProofs.Verification;

namespace OaProofs.Tests.Claims;

public class UnknownArrayTests
{
    private static readonly Effect Triple = Effect.Of(0, 1, 2);

    // Hypotheses that are too strong would prove too much, so every true instance must satisfy them.
    [Fact]
    public void Every_array_satisfies_the_hypotheses_and_has_its_own_margins_and_J() => Sampling.AssertAll(
        DesignRange.UpTo(runs: 36).With(Families.Arrays),
        array =>
        {
            var (design, frequencies) = (array.Design, array.Frequencies);
            var f = UnknownArray.OfIntegers(Case.OfArrays((int)array.Runs, design));
            var x = Effect.Of(Enumerable.Range(0, design.Factors).Where(factor => design.Levels[factor] == 2));
            var table = array.ToArray();
            var j = Enumerable.Range(0, table.Runs).Sum(row => 1 - 2 * (x.Factors.Sum(i => table[row, i]) % 2));
            var isStronger = Interactions.Strength(f.Factorial, frequencies) == design.Factors;
            var flat = f.HasStrength(design.Factors);
            var pinned = frequencies.Select((frequency, run) => f[run].Is(frequency));
            var query = f.Script.Ask([f.Hypotheses, f.J(x).Is(j), isStronger ? flat : !flat, .. pinned]);
            Assert.True(f.Replay(SolverTests.Z3.Satisfy(query), frequencies.SequenceEqual).Holds());
        },
        count: 25);

    [Fact]
    public void A_J_characteristic_is_N_modulo_8_at_strength_2()
    {
        static Step[] Congruent(Case at, int modulus)
        {
            var f = UnknownArray.OfIntegers(at);
            return
            [
                new Obligation("congruent", f.Script)
                {
                    Hypotheses = f.Hypotheses,
                    Conclusion = f.J(Triple).Mod(modulus).Is(at.Runs % modulus),
                    Replay = model => f.Replay(model, array => (Triple.J(at.Factors, array) - at.Runs) % modulus == 0),
                },
            ];
        }

        Case[] cases =
            [.. from n in new[] { 8, 12 } from k in new[] { 3, 4 } select Case.OfArrays(n, Design.Of(k, 2, 2))];
        var proved = Made.Verify(Made.Proposition(at => Congruent(at, 8), cases))["a"];
        Assert.Equal((Verdict.Proved, "N=8,12 with t=2, k=3,4 at s=2"), (proved.Verdict, proved.Range));
        var refuted = Made.Verify(Made.Proposition(at => Congruent(at, 16), cases))["a"].Counterexample;
        Assert.StartsWith("the array with N = 8 and f = (", refuted.Detail);
    }

    [Fact]
    public void A_fractional_point_replays_as_a_multiple_unless_N_is_fixed()
    {
        var design = Design.Of(2, 2, 1);
        var halves = new Model("((f_0 (/ 1 2)) (f_1 (/ 3 2)) (f_2 (/ 3 2)) (f_3 (/ 1 2)))");
        Assert.True(UnknownArray.OfReals(Case.Of(design)).Replay(halves, f => f is [1, 3, 3, 1]).Holds());
        Assert.Null(UnknownArray.OfReals(Case.OfArrays(4, design)).Replay(halves, _ => true));
        var uneven = new Model("((f_0 1) (f_1 1) (f_2 0) (f_3 0))");
        Assert.Null(UnknownArray.OfReals(Case.Of(design)).Replay(uneven, _ => true));
    }

    // With no repeated run, two factors of strength 1 have 2 or 4 runs. The point (1, 1/2, 1/2, 1) has 3.
    [Theory]
    [InlineData(true, Verdict.Undecided)]
    [InlineData(false, Verdict.Refuted)]
    public void A_multiple_of_a_model_refutes_only_if_it_meets_the_added_hypotheses(bool hasNoRepeat, Verdict verdict)
    {
        Step[] TwoOrFourRuns(Case at)
        {
            var f = UnknownArray.OfReals(at);
            var added = hasNoRepeat ? f[0].Is(1) & f[1] <= 1 : f[0].Is(2 * f[1]) & (f[0].Is(1) | f[0].Is(2));
            return
            [
                new Obligation("runs", f.Script)
                {
                    Hypotheses = f.Hypotheses & added,
                    Example = f[0].Is(1),
                    Conclusion = f.Total.IsOneOf(2, 4),
                    Replay = model => f.Replay(model, array => array.Sum() is 2 or 4),
                },
            ];
        }

        Assert.Equal(verdict, Made.Verify(Made.Proposition(TwoOrFourRuns, Case.Of(Design.Of(2, 2, 1))))["a"].Verdict);
    }

    [Fact]
    public void What_would_mean_something_else_is_refused()
    {
        var at = Case.Of(new([2, 3], 1));
        var f = UnknownArray.OfReals(at);
        Func<object>[] slips =
        [
            () => f[6], () => f[-1], () => f.J(Effect.Of(1)), () => f.J(Effect.Of(2)),
            () => f.Count(Margins.Of(new([3, 2], 1)).First()), () => f.Script.Ask(f[0].Mod(2).Is(0)),
            () => f[0].Mod(0), () => UnknownArray.OfIntegers(at, "h", beside: f), () => Case.OfArrays(0, at.Design),
        ];
        Assert.All(slips, slip => Assert.ThrowsAny<ArgumentException>(slip));
        Assert.Throws<InputException>(() => f.HasStrength(3));
        Assert.Throws<InputException>(() => UnknownArray.OfReals(Case.TwoLevel(13)));
    }

    [Fact]
    public void N_is_a_part_of_the_case()
    {
        var (eight, twelve) = (Case.OfArrays(8, Design.Of(3, 2, 2)), Case.OfArrays(12, Design.Of(3, 2, 2)));
        static Step[] AtMostEight(Case at)
        {
            var f = UnknownArray.OfIntegers(at);
            return
            [
                new Obligation("o", f.Script)
                {
                    Hypotheses = f.Hypotheses,
                    Conclusion = f.Total <= 8,
                    Replay = model => f.Replay(model, array => array.Sum() <= 8),
                },
            ];
        }

        string Doubt(params Claim[] claims) => Made.Verify(claims).Doubt;
        Assert.Contains(
            "is N=12 k=3 s=2 t=2, but 'o' is encoded for N=8",
            Doubt(Made.Proposition(_ => AtMostEight(eight), twelve)));
        Assert.Contains("is encoded for N=8", Doubt(Made.Proposition(_ => AtMostEight(eight), Case.Of(eight.Design))));

        var premise = Made.Proposition(AtMostEight, eight);
        Assert.Null(Doubt(premise, Made.Claim("b", [new(eight, () => [Made.True])], "a")));
        Assert.All([twelve, Case.Of(eight.Design)], other =>
            Assert.StartsWith("it rests on a", Doubt(premise, Made.Claim("b", [new(other, () => [Made.True])], "a"))));
    }
}
