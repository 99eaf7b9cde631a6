using OaProofs.Claims;
using OaProofs.Claims.Encodings;
using OaProofs.Core;
using OaProofs.Smt;
using OaProofs.Verification;
using static OaProofs.Tests.Verification.Made;

namespace OaProofs.Tests.Verification;

/// <summary>False claims as a new user might write them, by an honest slip. None may be reported as proved.</summary>
public class SlipTests
{
    private static readonly Effect X1 = Effect.Of(0);

    [Fact]
    public void A_lambda_captures_the_variable_of_a_nested_for_loop()
    {
        List<Check> checks = [];
        for (var k = 1; k <= 8; k++)
        {
            for (var t = 1; t <= 1; t++)
            {
                checks.Add(new(Case.Of(Design.Of(k, 2, t)), () => [new Fact("2^k > 100 t", 1 << k > 100 * t)]));
            }
        }

        AssertUndecided("'t' changed from 1 to 2 and 'k' changed from 1 to 9", Claim("a", [.. checks]));
    }

    [Theory]
    [InlineData("local")]
    [InlineData("function")]
    [InlineData("query")]
    [InlineData("lazy")]
    public void A_lambda_reaches_the_variable_of_a_for_loop_through_another_local(string way)
    {
        List<Check> checks = [];
        for (var k = 1; k <= 8; k++)
        {
            var words = $"2^{k} > 100";
            Func<int> runs = () => 1 << k;
            var lazy = new Lazy<int>(() => 1 << k);
            var powers = Enumerable.Repeat(1, 1).Select(one => one << k);
            checks.Add(new(Case.TwoLevel(k), way switch
            {
                "local" => () => [new Fact(words, 1 << k > 100)],
                "function" => () => [new Fact(words, runs() > 100)],
                "lazy" => () => [new Fact(words, lazy.Value > 100)],
                _ => () => [Fact.ForAll(words, powers, n => n > 100)],
            }));
        }

        AssertUndecided("a lambda captured a variable, as of a for loop", Claim("a", [.. checks]));
    }

    [Fact]
    public void A_variable_that_changes_but_decides_nothing_is_no_slip()
    {
        List<Check> checks = [];
        for (var k = 1; k <= 3; k++)
        {
            var own = k;
            Assert.Contains(Enumerable.Range(1, 3), other => other == k && other == own);
            checks.Add(new(Case.TwoLevel(k), () => [new Fact("k < 4", own < 4)]));
        }

        Assert.True(Made.Verify(Claim("a", [.. checks])).IsAsExpected);
    }

    [Fact]
    public void A_for_all_captures_the_variable_of_a_for_loop()
    {
        static IEnumerable<Step> Steps(Case at)
        {
            List<Step> steps = [];
            for (var order = 1; order < at.Factors; order++)
            {
                steps.Add(Fact.ForAll("no effect is higher", Effect.Basis(at.Factors, 3), x => x.Order <= order));
            }

            return steps;
        }

        AssertUndecided("'order' changed from 1 to 3", Proposition(Steps, Case.TwoLevel(3)));
        AssertUndecided("'order' changed from 1 to 3", Claim("a", [At(3, [.. Steps(Case.TwoLevel(3))])]));
    }

    [Fact]
    public void Steps_that_count_as_they_go_are_no_slip()
    {
        var (count, seen) = (0, new HashSet<int>());
        Check counting = new(Every, () => [new Fact("it is new", seen.Add(1) && ++count == 1)]);
        Assert.True(Made.Verify(Claim("a", [counting])).IsAsExpected);
    }

    [Fact]
    public void A_step_lacks_its_yield_return()
    {
        static IEnumerable<Step> Steps(int bound)
        {
            Fact[] constants = [new("never", false), True];
            yield return constants[1];
            SideCondition.ForAll("each is small", [1, 2, 3], n => n <= bound);
        }

        AssertUndecided("'each is small' does not hold, and was made but not", Proposition(_ => Steps(2), Every));
        AssertUndecided("was made but not returned", Claim("a", [new(Every, () => Steps(2))]));
        Assert.Equal(Verdict.Proved, Decide(Steps(3)).Verdict);
    }

    [Fact]
    public void A_field_keeps_a_value_from_another_case() =>
        Assert.Equal(Verdict.Refuted, Result(new Caching()).Verdict);

    [Fact]
    public void Two_equal_permutations_or_images_are_compared_as_objects()
    {
        var (a, b) = (FullFactorial.TwoLevel(2).SignChange(0), FullFactorial.TwoLevel(2).SignChange(1));
        Assert.False(a.Then(b) != b.Then(a) || a == b);
        Assert.False(TwoLevel.Image(a, X1) != TwoLevel.Image(a, X1) || TwoLevel.Image(a, X1) == TwoLevel.Image(b, X1));
    }

    [Fact]
    public void A_converse_assumes_its_conclusion()
    {
        static Step[] Steps(Case at)
        {
            var f = UnknownArray.OfReals(at);
            return
            [
                new Obligation("converse", f.Script)
                {
                    Hypotheses = f.Hypotheses & f.J(Effect.Of(0, 1)).Is(0),
                    Conclusion = f.HasStrength(at.Strength),
                    Replay = model => f.Replay(model, array => Interactions.Strength(f.Factorial, array) >= 2),
                },
            ];
        }

        AssertUndecided("'converse' is among its hypotheses", Proposition(Steps, Case.TwoLevel(2, 2)));
    }

    [Fact]
    public void The_steps_ignore_a_parameter_of_their_case()
    {
        Case[] cases = [Case.Of(Design.Of(4, 2, 1)), Case.Of(Design.Of(4, 2, 2)), Case.Of(Design.Of(5, 2, 1))];
        static Step[] RowsOfM(int k, int t) => [new Fact("M has k + 1 rows", Effect.Basis(k, t).Length == k + 1)];
        AssertUndecided(
            "never look at what sets k=4 s=2 t=1 apart from k=4 s=2 t=2",
            Proposition(at => RowsOfM(at.Factors, t: 1), cases));
        AssertUndecided("never look at", Proposition(at => [new SideCondition($"{at}", at.Factors > 0)], cases));
        AssertUndecided("never look at", Proposition(_ => RowsOfM(4, 1), Case.Example("one"), Case.Example("two")));
        Assert.Equal(Verdict.Refuted, Result(Proposition(at => RowsOfM(at.Factors, at.Strength), cases)).Verdict);
    }

    [Theory]
    [InlineData(6, 2, 3)]
    [InlineData(5, 3, 3)]
    [InlineData(5, 2, 2)]
    public void The_encoding_is_made_for_another_case(int k, int s, int t)
    {
        var at = Case.Of(Design.Of(k, s, t));
        var both = $"the case is k={k} s={s} t={t}, but 'main' is encoded for k=5 s=2 t=3";
        AssertUndecided(both, Claim("a", [new(at, () => [StaysMain(new(5, 3))])]));
        AssertUndecided(both, Proposition(_ => [StaysMain(new(Case.TwoLevel(5, 3)))], at));
    }

    [Fact]
    public void Other_ways_for_an_encoding_to_differ_from_its_case()
    {
        var mixed = Case.Of(new([2, 2, 2, 2, 3], 3));
        AssertUndecided("the case is 2^4,3, t=3, but", Proposition(_ => [StaysMain(new(5, 3))], mixed));
        AssertUndecided("for two levels, but the case is 2^4,3", Proposition(at => [StaysMain(new(at))], mixed));
        AssertUndecided("does not fix t", Proposition(at => [StaysMain(new(at))], Case.TwoLevel(5)));

        var anyT = Case.Factorial(5, 2);
        AssertUndecided("is k=5 s=2, but 'main' is encoded for", Proposition(_ => [StaysMain(new(5, 1))], anyT));

        var everyK = Case.EveryK("as at k = 5", s: 2, t: 2);
        AssertUndecided("the case is s=2 t=2, but", Proposition(_ => [StaysMain(new(5, 3))], everyK));

        var five = Case.TwoLevel(5, 3);
        AssertUndecided("encoded for k=5 s=2 t=1", Proposition(at => [StaysMain(new(5, 1, "h", new(at)))], five));
    }

    [Fact]
    public void A_stated_reduction_allows_another_case_and_is_shown()
    {
        var at = Case.Of(Design.Of(5, 2, 1)).WithReduction("Both strengths keep the cube.");
        var claim = Proposition(_ => [StaysMain(new(Case.TwoLevel(5, 3)))], at);
        Assert.Equal(Verdict.Proved, Result(claim).Verdict);
        Assert.Equal(["Both strengths keep the cube."], Prover(claim).Outline("a").Reductions);
    }

    [Fact]
    public void Factors_are_counted_from_1()
    {
        static Obligation NeverLast(UnknownPermutation g, params Effect[] targets) => new("never-last", g.Script)
        {
            Hypotheses = g.Hypotheses,
            Conclusion = !g.Sends(X1, targets),
            Replay = model => g.Replay(model, found => !targets.Contains(TwoLevel.Image(found, X1).Factors)),
        };
        var at = Case.TwoLevel(5, 3);
        AssertUndecided(
            "x6 is out of range: there are 5 factors, and Effect.Of counts them from 0",
            Claim("a", [new(at, () => [NeverLast(new(5, 3), Effect.Of(5))])]));
        AssertUndecided("no target is given", Proposition(at => [NeverLast(new(at), Effect.OfOrder(5, 6))], at));
    }

    [Fact]
    public void Any_value_out_of_range_is_an_error()
    {
        var y = new UnknownVector(Case.TwoLevel(3, 1));
        var factorial = new FullFactorial([2, 3]);
        Func<object>[] slips =
        [
            () => new UnknownPermutation(Case.TwoLevel(3, 1)).Sends(Effect.Of(3), X1),
            () => y[Effect.Of(3)], () => y.At(8), () => y.At(-1), () => y.IsSignAt([8]),
            () => X1.At(3, 8), () => Effect.LowIn(3, 8), () => Permutation.Transposition(3, 3, 3),
            () => factorial.Level(6, 0), () => factorial.With(0, 1, 3), () => factorial.Run(_ => 2),
            () => factorial.Distance(0, 6),
        ];
        Assert.All(slips, slip => Assert.Matches("counts? (them )?from 0", Assert.ThrowsAny<Exception>(slip).Message));
        Assert.Contains("above the strength", Assert.Throws<KeyNotFoundException>(() => y[Effect.Of(0, 1)]).Message);
    }

    [Fact]
    public void A_statement_about_reals_is_put_to_the_integers()
    {
        // "A real number that is at least 0 is 0 or at least 1."
        static Obligation Gap(Func<Script, Number> declare)
        {
            var script = new Script(Logic.Integers);
            var x = declare(script);
            return new("gap", script)
            {
                Hypotheses = x >= 0,
                Conclusion = x.Is(0) | x >= 1,
                Replay = model => new("it is outside the gap", model[x].IsZero || model[x] >= 1),
            };
        }

        AssertUndecided(
            "'x' is a real number, but the script's logic is Integers",
            Proposition(_ => [Gap(s => s.Real("x"))], Every));
        AssertUndecided("'x' is not said to be real or whole", Proposition(_ => [Gap(s => s.Number("x"))], Every));
        Assert.Equal(Verdict.Proved, Decide(Gap(script => script.Number("x"))).Verdict);
        Assert.Throws<ArgumentException>(() => new Script(Logic.Reals).Integer("n"));
    }

    [Fact]
    public void An_encoding_brings_the_premises_that_its_claim_leaves_out()
    {
        var claim = Claim("a", [new(Case.TwoLevel(5, 3), () => [StaysMain(new(5, 3))])]);
        var report = Prover(claim).Verify(["a"]);
        Assert.True(report.IsAsExpected);
        Assert.Empty(UnknownPermutation.Premises.Except(report.Premises.Select(result => result.Claim.Id)));
        Assert.Contains(Prover(claim).Queries(["a"]), file => file.Name == "opposite-edges.k5.cube.smt2");

        var alone = Made.Verify(claim)["a"].FirstUndecided;
        Assert.Equal("it rests on same-row-space, which is not proved for this case", alone.Detail);
    }

    [Fact]
    public void An_encoding_rests_on_the_claim_that_uses_it()
    {
        static Obligation Circular(Case at)
        {
            var script = at.Bind(new(Logic.Integers), "a");
            var x = script.Integer("x");
            return new("o", script) { Hypotheses = x >= 1, Conclusion = x >= 0, Replay = m => new("", m[x] >= 0) };
        }

        AssertUndecided("it rests on a, which is not proved", Proposition(at => [Circular(at)], Every));
    }

    [Fact]
    public void The_condition_of_an_implication_is_impossible()
    {
        Func<Script, Number, Formula>[] vacuous =
        [
            (_, x) => (x <= 0).Implies(x.Is(7)),
            (_, x) => x >= 1 & (x <= 0).Implies(x.Is(7)),
            (_, x) => x.Is(7) | (x <= 0).Implies(x.Is(7)),
            (_, x) => (x >= 5).Implies((x <= 4).Implies(x.Is(7))),
            (_, x) => Formula.All((x <= 0).Implies(x.Is(7)), (x <= -1).Implies(x.Is(7))),
            (script, x) => script.Define("named", (x <= 0).Implies(x.Is(7))),
        ];
        Assert.All(vacuous, conclusion =>
            Assert.EndsWith("an implication whose condition is impossible", Decide(Positive(conclusion)).Detail));

        // One of a family may be idle only where the steps are not handed their case, as older programs rely on that.
        Formula Family(Script _, Number x) => Formula.All((x <= 0).Implies(x.Is(7)), (x >= 3).Implies(x >= 2));
        Assert.Equal(Verdict.Proved, Decide(Positive(Family)).Verdict);
        AssertUndecided("condition is impossible", Proposition(_ => [Positive(Family)], Every));

        var sound = Proposition(_ => [Positive((_, x) => (x >= 3).Implies(x >= 2))], Every);
        Assert.Equal(Verdict.Proved, Result(sound).Verdict);
        Assert.Contains(Prover(sound).Queries(["a"]), file => file.Name == "a.every-k.o-condition-1.smt2");
    }

    [Fact]
    public void A_fact_is_asserted_and_borrows_the_evidence_of_a_premise()
    {
        Step[] asserted = [new Fact("G^LP is trivial", true), new SideCondition("it is", holds: true)];
        Assert.All(asserted, step =>
        {
            AssertUndecided("only asserted", Claim("a", [new(Case.TwoLevel(2, 1), () => [step])], "lemma-6"));
            AssertUndecided("only asserted", Proposition(_ => [True, step], Every));
        });
        AssertUndecided("only asserted", Proposition(_ => [False], Every));

        var script = new Script(Logic.Integers);
        var x = script.Integer("x");
        Obligation blind = new("o", script) { Hypotheses = x >= 1, Conclusion = x >= 0, Replay = _ => new("", true) };
        AssertUndecided("the replay of 'o' is only asserted", Proposition(_ => [blind], Every));
    }

    [Fact]
    public void A_report_says_when_evidence_is_only_that_of_a_premise()
    {
        var report = Prover(Claim("a", [new(Case.TwoLevel(2, 1), () => [True])], "lemma-6")).Verify(["a"]);
        var check = report["a"].Checks.Single();
        Assert.Equal((Evidence.Solver, Evidence.Exhaustive), (check.Evidence, check.OwnEvidence));
        Assert.Contains("comes from their premises, not from their own steps: a.", $"{report}");
    }

    [Theory]
    [InlineData(0, 0, "the hypotheses of 'o' are contradictory")]
    [InlineData(5, 9, "the example of 'o' contradicts its hypotheses")]
    public void The_hypotheses_are_contradictory(int greatest, int example, string detail)
    {
        var script = new Script(Logic.Integers);
        var x = script.Integer("x");
        var result = Decide(new Obligation("o", script)
        {
            Hypotheses = x >= 1 & x <= greatest,
            Conclusion = x >= 0,
            Example = x.Is(example),
            Replay = model => new("x is not negative", model[x] >= 0),
        });
        Assert.Equal((Verdict.Undecided, detail), (result.Verdict, result.Detail));
    }

    // True at odd strength, and false at even.
    private static Obligation StaysMain(UnknownPermutation g) => new("main", g.Script)
    {
        Hypotheses = g.Hypotheses,
        Conclusion = g.Sends(X1, Effect.OfOrder(5, 1)),
        Replay = model => g.Replay(model, found => TwoLevel.Image(found, X1).Factors.Order == 1),
    };

    private static Obligation Positive(Func<Script, Number, Formula> conclusion)
    {
        var script = new Script(Logic.Integers);
        var x = script.Integer("x");
        return new("o", script)
        {
            Hypotheses = x >= 1,
            Conclusion = conclusion(script, x),
            Replay = model => new("x is positive", model[x] >= 1),
        };
    }

    private static Prover Prover(Claim claim) => new(ShippedClaims.Catalogue.With(claim)) { Scope = new(6) };

    private static ClaimResult Result(Claim claim) => Prover(claim).Verify(["a"])["a"];

    private static void AssertUndecided(string cause, Claim claim)
    {
        var result = Result(claim);
        Assert.Contains(cause, result.FirstUndecided?.Detail);
        Assert.NotEqual(Verdict.Proved, result.Verdict);
    }

    // The largest case is decided first.
    private sealed class Caching : Proposition
    {
        private int? runs;

        public override string Id => "a";

        public override string Statement => "2^k > 10.";

        public override string Method => "Works it out.";

        public override IEnumerable<Case> Cases(Scope scope) => scope.Factors(1).Select(k => Case.TwoLevel(k));

        public override IEnumerable<Step> Steps(Case at)
        {
            var k = at.Factors;
            runs ??= 1 << k;
            return [new Fact("2^k > 10", runs > 10)];
        }
    }
}
